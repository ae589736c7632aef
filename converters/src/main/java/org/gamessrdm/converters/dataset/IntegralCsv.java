package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.converters.export.IntegralList;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;

/** {@code integrals.csv}: one non-zero, permutationally unique integral a row. */
final class IntegralCsv {
  static final String NAME = "integrals.csv";

  private IntegralCsv() {}

  /** The number of rows that {@link #write} gives. */
  static long rows(Hamiltonian hamiltonian) {
    return DoubleStream.concat(
            Arrays.stream(hamiltonian.oneElectron()), Arrays.stream(hamiltonian.twoElectron()))
        .filter(value -> value != 0)
        .count();
  }

  static void write(Hamiltonian hamiltonian, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, List.of("i", "j", "k", "l", "value"));
    IntegralList.forEach(
        hamiltonian, (i, j, k, l, value) -> csv.printRecord(i, j, k, l, Cells.number(value)));
  }

  static Hamiltonian read(Path file, int orbitals, Manifest.IntegralFile declared)
      throws IOException {
    double[] two = Hamiltonian.newTwoElectron(orbitals);
    double[] one = new double[Combinatorics.triangle(orbitals, 0)];
    try (CsvInput csv = CsvInput.open(file, "value")) {
      int[] columns = Stream.of("i", "j", "k", "l", "value").mapToInt(csv::column).toArray();
      while (csv.next()) {
        int i = csv.integer(columns[0], 1, orbitals) - 1;
        int j = csv.integer(columns[1], 1, orbitals) - 1;
        int k = csv.integer(columns[2], 0, orbitals) - 1;
        int l = csv.integer(columns[3], k < 0 ? 0 : 1, k < 0 ? 0 : orbitals) - 1;
        if (k < 0) {
          one[Combinatorics.triangle(i, j)] = csv.number(columns[4]);
        } else {
          two[Hamiltonian.index(i, j, k, l)] = csv.number(columns[4]);
        }
      }
    }
    Hamiltonian hamiltonian = new Hamiltonian(orbitals, declared.constant(), one, two);
    if (rows(hamiltonian) != declared.rows()) {
      throw Manifest.contradicted(
          file,
          declared.rows() + " non-zero integrals",
          rows(hamiltonian),
          "rows were lost or rounded, so ");
    }
    return hamiltonian;
  }
}
