package org.gamessrdm.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.tables.CommandTables;
import org.gamessrdm.workflow.ResultFiles;

/** The 2-RDM of least energy under some conditions. Its energy lies below that of full CI. */
public final class EnergyMinimum {
  private final Call call;
  private final MinimumResult result;
  private final double estimatedSeconds;
  private final Optional<Path> output;

  EnergyMinimum(Call call, MinimumResult result, double estimatedSeconds)
      throws GamessRdmException {
    this.call = call;
    this.result = result;
    this.estimatedSeconds = estimatedSeconds;
    output = call.atOutput(this::write);
  }

  /** {@link Status#MINIMIZED}, or {@link Status#UNCONVERGED}. */
  public Status typedStatus() {
    return verdict().status();
  }

  /** What must be known of the result. */
  public List<Note> notes() {
    return verdict().notes();
  }

  /** The total energy, in hartree. */
  public double energy() {
    return result.minimum().energy();
  }

  /** An energy that is proven to lie below the minimum; empty if the method gives none. */
  public OptionalDouble lowerBound() {
    return State.optional(result.minimum().lowerBound());
  }

  /** The method that found it, which is never {@link MinimumMethod#AUTO}. */
  public MinimumMethod method() {
    return result.method();
  }

  /** The seconds of one core that were expected, and held against the budget. */
  public double estimatedSeconds() {
    return estimatedSeconds;
  }

  /** The density matrices that have this energy. */
  public DensityMatrices density() {
    return new DensityMatrices(result.minimum().density());
  }

  /** What the command would have printed on standard error. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Writes {@code minimum.csv}, {@code minimum.npz} and the reports into a folder. */
  public void writeReports(Path folder) throws GamessRdmException {
    call.write(folder, this::write);
  }

  /** The folder that was written, if the options asked for one. */
  public Optional<Path> output() {
    return output;
  }

  /** The values that the reports are made from. */
  public MinimumResult result() {
    return result;
  }

  /** Writes the results, in place of those of an earlier minimisation. */
  private void write(ResultFiles files) throws IOException {
    Map<String, Status> findings =
        Map.of(result.conditions() + " " + result.analysis().dataset().space(), typedStatus());
    files.writeFolder(
        findings,
        out -> {
          CommandTables.minimum(result, out);
          out.bytes(MinimumResult.NPZ, this::writeArrays);
        });
    files.writeReports(
        files.contents(ResultFiles.RESULTS, findings),
        out -> Reports.ofJob(result.analysis(), call.context.workers()::forEach, out));
  }

  private void writeArrays(OutputStream bytes) throws IOException {
    try (NpzWriter npz = new NpzWriter(bytes)) {
      DensityArrays.write(List.of(result.minimum().density()), npz);
      IntegralArrays.write(
          requireNonNull(result.analysis().dataset().integrals()).hamiltonian(), npz);
      npz.text("status", typedStatus().label());
      npz.text("note", verdict().note());
    }
  }

  private Verdict verdict() {
    return result.analysis().states().get(0).verdict();
  }
}
