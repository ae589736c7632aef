package org.gamessrdm.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.parsers.text.Numbers;
import org.gamessrdm.workflow.input.Checksum;

/**
 * Sets up what the analysis of a log needs later and is slow at its first use: the checksums, the
 * tables of the integrals, and the formats of numbers. It changes no result.
 */
public final class Preloading {
  private Preloading() {}

  /** Does it on another processor, if there is one, while the caller begins its job. */
  public static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(Preloading::run, "gamess-rdm-preloading");
      thread.setDaemon(true);
      // Whatever fails here fails again in the job, which explains it.
      thread.setUncaughtExceptionHandler((unused, failure) -> {});
      thread.start();
    }
  }

  private static void run() {
    Numbers.eightBytes(new byte[Long.BYTES], 0);
    Checksum.start().update(new byte[1 << 12]);
    ActiveHamiltonian.makeTables();
    String numbers = String.format(Locale.ROOT, "%d %.3f %s", 1, 0.5, new Reading(1e-9, false, 2));
    try {
      Cells.printer(Writer.nullWriter(), List.of(numbers, Cells.number(0.1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    new CRC32C().update(0);
  }
}
