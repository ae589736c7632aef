package org.gamessrdm.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/** Writes a log with one table of bit strings, for n electrons in n orbitals. */
final class TableLog implements Closeable {
  private static final long TEN_DECIMALS = 10_000_000_000L;

  private final Writer out;
  private final String[] strings;

  private TableLog(Path file, int orbitals) throws IOException {
    StringTable table = StringTable.complete(orbitals, orbitals / 2);
    strings = IntStream.range(0, table.size()).mapToObj(table::text).toArray(String[]::new);
    out = Files.newBufferedWriter(file);
    out.write(
        String.format(
            Locale.ROOT,
            """
            ! GAMESS did not write this file.
             EXECUTION OF GAMESS BEGUN
             NUMBER OF CORE ORBITALS          =    0
             NUMBER OF ACTIVE ORBITALS        = %1$4d
             NUMBER OF ALPHA ELECTRONS        = %2$4d (%2$4d ACTIVE)
             NUMBER OF BETA ELECTRONS         = %2$4d (%2$4d ACTIVE)

             STATE   1  ENERGY=        -8.0000000000  S=  0.00  SZ=  0.00  SPACE SYM=A

                  ALPHA       |       BETA       | CI COEFFICIENT
            ------------------|------------------|---------------
            """,
            orbitals,
            orbitals / 2));
  }

  /**
   * Writes a full vector by falling size, as GAMESS does, so its strings are in no useful order.
   */
  static void write(CiVector vector, Path file) throws IOException {
    double[] coefficients = vector.coefficients();
    long[] order = new long[coefficients.length];
    Arrays.setAll(
        order, i -> (long) Float.floatToIntBits((float) Math.abs(coefficients[i])) << 32 | i);
    Arrays.sort(order);
    try (TableLog log = new TableLog(file, vector.orbitals())) {
      for (int i = order.length - 1; i >= 0; i--) {
        log.row((int) order[i], coefficients[(int) order[i]]);
      }
    }
  }

  /** Writes so many bytes of a CAS(16,16) with falling coefficients, and counts the rows. */
  static long writeBytes(long bytes, Path file) throws IOException {
    int rows = 0;
    try (TableLog log = new TableLog(file, 16)) {
      for (long written = 0; written < bytes; rows++) {
        written += log.row(rows, (rows % 2 == 0 ? 3e-13 : -3e-13) * (double) (bytes - written));
      }
    }
    return rows;
  }

  /** Writes a determinant, numbered as in a full vector, and gives the length of its row. */
  private int row(int determinant, double coefficient) throws IOException {
    String row =
        " "
            + strings[determinant / strings.length]
            + " | "
            + strings[determinant % strings.length]
            + (coefficient < 0 ? " |  -0." : " |   0.")
            + Long.toString(TEN_DECIMALS + Math.round(Math.abs(coefficient) * TEN_DECIMALS))
                .substring(1)
            + "\n";
    out.write(row);
    return row.length();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      out.write(" ..... DONE WITH DETERMINANT CI COMPUTATION .....\n");
      out.write(" EXECUTION OF GAMESS TERMINATED NORMALLY\n");
    }
  }
}
