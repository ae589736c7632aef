package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/** Writes a log with one table of bit strings. */
final class TableLog {
  private static final long TEN_DECIMALS = 10_000_000_000L;

  private static final String HEAD =
      """
      ! GAMESS did not write this file.
       EXECUTION OF GAMESS BEGUN
       NUMBER OF CORE ORBITALS          =    0
       NUMBER OF ACTIVE ORBITALS        = %1$4d
       NUMBER OF ALPHA ELECTRONS        = %2$4d (%2$4d ACTIVE)
       NUMBER OF BETA ELECTRONS         = %3$4d (%3$4d ACTIVE)

       STATE   1  ENERGY=        -8.0000000000  S=  %4$.2f  SZ=  %4$.2f  SPACE SYM=A

            ALPHA       |       BETA       | CI COEFFICIENT
      ------------------|------------------|---------------
      """;

  private TableLog() {}

  /**
   * Writes a full vector by falling size, as GAMESS does, so its strings are in no useful order.
   */
  static void write(CiVector vector, Path file) throws IOException {
    double[] coefficients = vector.coefficients();
    long[] order = new long[coefficients.length];
    Arrays.setAll(
        order, i -> (long) Float.floatToIntBits((float) Math.abs(coefficients[i])) << 32 | i);
    Arrays.sort(order);
    List<String> alpha = texts(vector.alpha());
    List<String> beta = texts(vector.beta());
    int up = vector.alpha().electrons();
    int down = vector.beta().electrons();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.format(Locale.ROOT, HEAD, vector.orbitals(), up, down, (up - down) / 2.0));
      for (int i = order.length - 1; i >= 0; i--) {
        int at = (int) order[i];
        long digits = TEN_DECIMALS + Math.round(Math.abs(coefficients[at]) * TEN_DECIMALS);
        out.write(" " + alpha.get(at / beta.size()) + " | " + beta.get(at % beta.size()));
        out.write(
            (coefficients[at] < 0 ? " |  -0." : " |   0.")
                + Long.toString(digits).substring(1)
                + "\n");
      }
      out.write(" ..... DONE WITH DETERMINANT CI COMPUTATION .....\n");
      out.write(" EXECUTION OF GAMESS TERMINATED NORMALLY\n");
    }
  }

  private static List<String> texts(StringTable strings) {
    return IntStream.range(0, strings.size()).mapToObj(strings::text).toList();
  }
}
