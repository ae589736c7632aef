package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** Writes and reads {@code states.csv}: the excitation, moments and character of each state. */
public final class StatesCsv {
  public static final String NAME = "states.csv";

  private static final String CONFIGURATION = " *([012]+) *\\((\\d{1,3}(?:\\.\\d+)?) *%\\) *";

  private StatesCsv() {}

  public static void write(List<StateRow> rows, Writer out) throws IOException {
    List<String> header = new ArrayList<>();
    for (StatesColumn column : StatesColumn.values()) {
      header.add(column.label());
    }
    CSVPrinter csv = Cells.printer(out, header);
    for (StateRow row : rows) {
      for (StatesColumn column : StatesColumn.values()) {
        csv.print(column.cell(row));
      }
      csv.println();
    }
  }

  /** The rows of one job's file, given the rows of its summary. */
  public static List<StateRow> read(Path file, List<SummaryRow> summary) throws IOException {
    List<StateRow> rows = new ArrayList<>();

    Pattern configuration = Pattern.compile(CONFIGURATION);
    SummaryIndex index = new SummaryIndex(summary);
    try (CsvInput in = CsvInput.open(file, StatesColumn.EXCITATION_EV.label())) {
      while (in.next()) {
        SummaryRow.Analysed state = index.state(in);
        if (state == null) {
          continue;
        }
        rows.add(
            new StateRow(
                state,
                new StateProperties(
                    optional(in, StatesColumn.ENERGY),
                    optional(in, StatesColumn.EXCITATION_EV),
                    optional(in, StatesColumn.OSCILLATOR_STRENGTH),
                    optional(in, StatesColumn.DIPOLE_DEBYE),
                    in.number(in.column(StatesColumn.UNPAIRED_ELECTRONS.label())),
                    configurations(in, configuration, state.origin().space().orbitals()),
                    optional(in, StatesColumn.AVERAGING_WEIGHT))));
      }
    }
    return rows;
  }

  private static List<Configuration> configurations(CsvInput in, Pattern pattern, int orbitals) {
    List<Configuration> configurations = new ArrayList<>();
    for (String one : in.text(in.column(StatesColumn.CONFIGURATIONS.label())).split(";", -1)) {
      Matcher parts = pattern.matcher(one);
      if (!parts.matches() || parts.group(1).length() != orbitals) {
        throw in.error(
            "expected a configuration of "
                + orbitals
                + " digits with its weight in brackets, found '"
                + one.strip()
                + "'; analyze the job again");
      }
      configurations.add(
          new Configuration(parts.group(1), Double.parseDouble(parts.group(2)) / 100));
    }
    return configurations;
  }

  private static @Nullable Double optional(CsvInput in, StatesColumn column) {
    return OrdersCsv.optional(in, column.label());
  }
}
