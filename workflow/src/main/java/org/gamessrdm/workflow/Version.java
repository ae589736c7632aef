package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The release that is running. */
public final class Version {
  private Version() {}

  /** Such as {@code 1.0.0}. */
  public static String number() {
    return property("version");
  }

  /** Differs between two builds, so that results of an older one are not taken as current. */
  public static String build() {
    return property("version") + " " + property("built");
  }

  private static String property(String name) {
    try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return requireNonNull(properties.getProperty(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
