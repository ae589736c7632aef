package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.StringTable;

/** {@code state-N.csv}: one determinant a row. */
final class StateCsv {
  /** Σc² may move this much when a spreadsheet keeps only nine or ten decimals. */
  private static final double WEIGHT_TOLERANCE = 1e-7;

  private StateCsv() {}

  static String name(int state) {
    return "state-" + state + ".csv";
  }

  static void write(CiVector vector, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, List.of("alpha", "beta", "coefficient"));
    String[] betas = new String[vector.beta().size()];
    Arrays.setAll(betas, vector.beta()::text);
    for (int a = 0; a < vector.alpha().size(); a++) {
      String alpha = vector.alpha().text(a);
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        csv.print(alpha);
        csv.print(betas[vector.betaIndex()[at]]);
        csv.print(Cells.number(vector.coefficients()[at]));
        csv.println();
      }
    }
  }

  /** Reads the vector, and checks it against what the manifest says of it. */
  static CiVector read(Path file, ActiveSpace space, Manifest.State declared) throws IOException {
    CiVectorBuilder builder = new CiVectorBuilder(space);
    long[] alpha = StringTable.stringOf(space.orbitals());
    long[] beta = alpha.clone();
    try (CsvInput csv = CsvInput.open(file, "alpha")) {
      int alphaColumn = csv.column("alpha");
      int betaColumn = csv.column("beta");
      int coefficientColumn = csv.column("coefficient");
      while (csv.next()) {
        parse(csv, alphaColumn, space.orbitals(), space.alpha(), alpha);
        parse(csv, betaColumn, space.orbitals(), space.beta(), beta);
        builder.add(alpha, beta, csv.number(coefficientColumn));
      }
    }
    CiVector vector;
    try {
      vector = builder.build();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file.toString(), e.getMessage() + "; restore the file or convert the log again");
    }
    if (vector.size() != declared.determinants()) {
      throw Manifest.contradicted(
          file,
          declared.determinants() + " determinants",
          vector.size(),
          "rows were lost or added, so ");
    }
    if (!(Math.abs(vector.weight() - declared.sumOfSquares()) <= WEIGHT_TOLERANCE)
        || vector.weight() == 0) {
      String sum = "the squared coefficients to sum to " + declared.sumOfSquares();
      throw Manifest.contradicted(file, sum, vector.weight(), "they were rounded or changed, so ");
    }
    return vector;
  }

  private static void parse(CsvInput csv, int column, int orbitals, int electrons, long[] string) {
    String text = Cells.unguarded(csv.text(column));
    Arrays.fill(string, 0);
    int ones = 0;
    boolean binary = text.length() == orbitals;
    for (int i = 0; binary && i < orbitals; i++) {
      long bit = text.charAt(i) - (long) '0';
      binary = bit == 0 || bit == 1;
      string[i >> 6] |= bit << i;
      ones += (int) bit;
    }
    if (!binary || ones != electrons) {
      throw csv.error(
          String.format(
              "expected a string of %s digits 0 or 1 with %s ones, found '%s'; a spreadsheet"
                  + " damages strings by taking them for numbers, so import these columns as text"
                  + " or convert the log again",
              orbitals, electrons, text));
    }
  }
}
