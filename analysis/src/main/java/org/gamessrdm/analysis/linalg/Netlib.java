package org.gamessrdm.analysis.linalg;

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
    LOG.setLevel(Level.OFF);
    try {
      return Optional.of(library.get());
    } catch (RuntimeException | LinkageError notInstalled) {
      return Optional.empty();
    }
  }
}
