package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.OrbitalSet;

/** {@code orbitals-N.csv}: one molecular orbital a row. */
final class OrbitalCsv {
  private OrbitalCsv() {}

  static String name(int set) {
    return "orbitals-" + set + ".csv";
  }

  static void write(OrbitalSet set, Writer out) throws IOException {
    IntStream columns = IntStream.rangeClosed(0, set.functions());
    CSVPrinter csv =
        Cells.printer(out, columns.mapToObj(n -> n == 0 ? "orbital" : "ao_" + n).toList());
    for (int orbital = 0; orbital < set.count(); orbital++) {
      csv.print(orbital + 1);
      for (int function = 0; function < set.functions(); function++) {
        csv.print(Cells.number(set.coefficient(orbital, function)));
      }
      csv.println();
    }
  }

  static double[] read(Path file, Manifest.OrbitalFile declared) throws IOException {
    int functions = declared.functions();
    DoubleStream.Builder coefficients = DoubleStream.builder();
    int rows = 0;
    try (CsvInput csv = CsvInput.open(file, "orbital")) {
      int number = csv.column("orbital");
      int[] columns = IntStream.rangeClosed(1, functions).map(n -> csv.column("ao_" + n)).toArray();
      while (csv.next()) {
        rows++;
        csv.integer(number, rows, rows);
        Arrays.stream(columns).mapToDouble(csv::number).forEach(coefficients);
      }
    }
    if (rows != declared.orbitals() || functions < 1) {
      throw Manifest.contradicted(file, declared.orbitals() + " orbitals", rows, "");
    }
    return coefficients.build().toArray();
  }
}
