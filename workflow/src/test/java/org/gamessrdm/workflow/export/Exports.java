package org.gamessrdm.workflow.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.Calculation;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;

/** Calls of the library that the tests of exports share. */
final class Exports {
  static final Options PLAIN = Options.defaults().threads(1);

  /** A file that was written, and the warnings on it, one on each line. */
  record Written(Path file, String warnings) {}

  private Exports() {}

  /** Exports an input into a new folder inside {@code folder}. */
  static Written write(Path folder, Path input, String format, Options options) throws IOException {
    Path file = Files.createTempDirectory(folder, format).resolve("exported");
    Calculation calculation = GamessRdm.load(input, options);
    calculation.export(format, file);
    return new Written(file, String.join("\n", calculation.warnings()));
  }

  static Path export(Path folder, Path input, String format, Options options) throws IOException {
    return write(folder, input, format, options).file();
  }

  static Path export(Path folder, Path input, String format) throws IOException {
    return export(folder, input, format, PLAIN);
  }

  static Path sample(String name) {
    return RealFiles.project().resolve("gamess-samples").resolve(name);
  }

  static AnalyzedState analyzed(Path input, int state) throws IOException {
    return GamessRdm.analyze(input, PLAIN.state(state)).states().get(0);
  }

  static double printedEnergy(Path input, int state) throws IOException {
    return GamessRdm.load(input, PLAIN.state(state)).states().get(0).energyPrinted().orElseThrow();
  }

  /** The rows of an input's {@code summary.csv}. */
  static List<ExpectedRow> summary(Path folder, Path input, Options options) throws IOException {
    Path out = Files.createTempDirectory(folder, "results");
    GamessRdm.analyze(input, options).writeReports(out);
    List<CSVRecord> records =
        CSVParser.parse(Files.readString(out.resolve("summary.csv")), CSVFormat.RFC4180)
            .getRecords();
    return records.stream()
        .skip(1)
        .map(record -> new ExpectedRow(records.get(0).toList(), record.toList()))
        .toList();
  }
}
