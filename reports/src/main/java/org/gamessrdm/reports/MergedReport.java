package org.gamessrdm.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.CheckRow;
import org.gamessrdm.model.result.ConditionRow;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.ConditionsCsv;
import org.gamessrdm.reports.csv.EvidenceCsv;
import org.gamessrdm.reports.csv.GeometryCsv;
import org.gamessrdm.reports.csv.MutualInformationCsv;
import org.gamessrdm.reports.csv.OccupationsCsv;
import org.gamessrdm.reports.csv.OrdersCsv;
import org.gamessrdm.reports.csv.StatesCsv;
import org.gamessrdm.reports.csv.SummaryCsv;
import org.gamessrdm.reports.csv.SummaryReader;

/** The CSV files and the report of a batch, gathered from the folders of its jobs. */
public final class MergedReport {
  private final List<SummaryRow> rows = new ArrayList<>();
  private final List<Path> occupations = new ArrayList<>();
  private final List<Path> geometries = new ArrayList<>();
  private final List<Path> mutual = new ArrayList<>();
  private final List<StateRow> states = new ArrayList<>();
  private final List<OrderRow> orders = new ArrayList<>();
  private final List<ConditionRow> conditions = new ArrayList<>();
  private final List<CheckRow> checks = new ArrayList<>();

  /**
   * Adds the results of one job.
   *
   * @param isCurrent tells by a file's name whether the job's last run wrote it
   */
  public void add(Path folder, Predicate<String> isCurrent) throws IOException {
    List<SummaryRow> own = SummaryReader.read(folder.resolve(SummaryCsv.NAME));
    rows.addAll(own);
    if (isCurrent.test(OrdersCsv.NAME)) {
      orders.addAll(OrdersCsv.read(folder.resolve(OrdersCsv.NAME), own));
    }
    if (isCurrent.test(ConditionsCsv.NAME)) {
      conditions.addAll(ConditionsCsv.read(folder.resolve(ConditionsCsv.NAME), own));
    }
    if (isCurrent.test(EvidenceCsv.NAME)) {
      checks.addAll(EvidenceCsv.read(folder.resolve(EvidenceCsv.NAME), own));
    }
    occupations.add(folder.resolve(OccupationsCsv.NAME));
    if (isCurrent.test(GeometryCsv.NAME)) {
      geometries.add(folder.resolve(GeometryCsv.NAME));
    }
    if (isCurrent.test(StatesCsv.NAME)) {
      states.addAll(StatesCsv.read(folder.resolve(StatesCsv.NAME), own));
    }
    if (isCurrent.test(MutualInformationCsv.NAME)) {
      mutual.add(folder.resolve(MutualInformationCsv.NAME));
    }
  }

  /** Adds an input that could not be used. */
  public void addFailure(String file, String reason) {
    rows.add(new SummaryRow.Failed(file, reason));
  }

  /** Stages the files. */
  public void write(OutputFolder out) throws IOException {
    out.text(OccupationsCsv.NAME, text -> OccupationsCsv.concatenate(occupations, text));
    if (!mutual.isEmpty()) {
      out.text(MutualInformationCsv.NAME, text -> MutualInformationCsv.concatenate(mutual, text));
    }
    if (!geometries.isEmpty()) {
      out.text(GeometryCsv.NAME, text -> GeometryCsv.concatenate(geometries, text));
    }
    Reports.ofRows(rows, states, orders, conditions, checks, out);
  }
}
