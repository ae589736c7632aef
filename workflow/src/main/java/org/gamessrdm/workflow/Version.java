package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.apache.commons.io.function.Uncheck;

/** The release that is running. */
public final class Version {
  private static final Properties PROPERTIES = Uncheck.get(Version::load);

  private Version() {}

  /** The number of the release, such as {@code 1.0.0}. */
  public static String number() {
    return requireNonNull(PROPERTIES.getProperty("version"));
  }

  /** Differs between two builds, so that results of an older one are not taken as current. */
  public static String build() {
    return number() + " " + PROPERTIES.getProperty("built");
  }

  private static Properties load() throws IOException {
    try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    }
  }
}
