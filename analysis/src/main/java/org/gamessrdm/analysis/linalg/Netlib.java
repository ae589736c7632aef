package org.gamessrdm.analysis.linalg;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Loads the system's BLAS or LAPACK, and is silent if there is none. */
final class Netlib {
  /** Held here because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger LOG = Logger.getLogger("dev.ludovic.netlib");

  private Netlib() {}

  static <T> Optional<T> load(Supplier<T> library) {
    return load(library, System.getenv());
  }

  static <T> Optional<T> load(Supplier<T> library, Map<String, String> environment) {
    // MKL would read our 32-bit integers as 64-bit ones, and crash the JVM.
    if (environment.getOrDefault("MKL_INTERFACE_LAYER", "").matches("(?i).*ILP64.*")) {
      return Optional.empty();
    }
    LOG.setLevel(Level.OFF);
    try {
      return Optional.of(library.get());
    } catch (RuntimeException | LinkageError notInstalled) {
      return Optional.empty();
    }
  }
}
