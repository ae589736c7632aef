package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Simd;

/** The release that is running. */
public final class Version {
  private Version() {}

  /** Such as {@code 1.0.0}. */
  public static String number() {
    return property("version");
  }

  /** Those that large jobs use here, such as {@code vector, 256 bits}. */
  public static String kernels() {
    return Simd.describe();
  }

  /** The one that large matrices get here. */
  public static String eigensolver() {
    return Eigensolver.describe();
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
