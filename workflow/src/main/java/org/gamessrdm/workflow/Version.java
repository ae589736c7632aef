package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The release that is running. */
public final class Version {
  private static final Properties PROPERTIES = load();

  private Version() {}

  /** The number of the release, such as {@code 1.0.0}. */
  public static String number() {
    return property("version");
  }

  /** Differs between two builds, so that results of an older one are not taken as current. */
  public static String build() {
    return property("version") + " " + property("built");
  }

  private static String property(String name) {
    return requireNonNull(PROPERTIES.getProperty(name));
  }

  private static Properties load() {
    try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.properties"))) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
