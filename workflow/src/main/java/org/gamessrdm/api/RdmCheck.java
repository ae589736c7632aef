package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.NpyArray;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.rdm.ListingReader;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.LineCursor;
import org.gamessrdm.reports.tables.CommandTables;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;

/** How a 2-RDM stands to the conditions that every real state meets. */
public final class RdmCheck {
  private record Tested(String name, double deviation, double tolerance) implements Check {}

  private final List<String> reading;
  private final CheckResult result;

  /** Runs the tests. */
  RdmCheck(Call call, Inspection.Demands demands, GivenDensity given) throws IOException {
    Options options = call.options;
    Context context = call.context;
    reading = given.description();
    String file = call.input.label();
    result =
        Inspection.of(file, given, demands, options.spectra, context.workers(), context.progress());
    if (options.output != null) {
      call.files(options.output).writeFolder(Map.of(), out -> CommandTables.check(result, out));
    }
  }

  /** Reads the 2-RDM of a call, and says how. */
  static GivenDensity read(Call call) throws IOException {
    GivenDensity given = read(call.input, call.options.conventions());
    call.options.listener.remark(given.file() + "\n" + String.join(" ", given.description()));
    return given;
  }

  /** Reads an npz archive, an npy array or a listing, which are told apart by their content. */
  static GivenDensity read(Input input, Conventions given) throws IOException {
    Path path = input.path();
    boolean npy = path != null && input.isFile() && NpyArray.isNpy(() -> Inputs.open(path));
    if (path != null && (npy || input.isNpz())) {
      if (given.base() != null) {
        throw new InputException(
            input.name(), "expected text for --base, found NumPy's arrays; leave the option out");
      }
      return new GivenDensity(
          npy
              ? DensityArrays.read(input.name(), () -> Inputs.open(path), given)
              : DensityArrays.read(path, given));
    } else if (input.isFile() && input.kind() != FileKind.OTHER) {
      throw new InputException(
          input.name(),
          "expected a 2-RDM as an npz, an npy or text, found "
              + input.kind().description()
              + "; for a CI job, use analyze --conditions");
    }
    try (LineCursor lines = new LineCursor(input.open(), input.name())) {
      return new GivenDensity(ListingReader.read(lines, given));
    }
  }

  /** The values that {@code check.csv} is made from. */
  public CheckResult result() {
    return result;
  }

  /** Whether it meets all that was asked. */
  public boolean passes() {
    return result.passes();
  }

  /** The tests that count for {@link #passes}. */
  public List<Check> checks() {
    return result.findings().stream()
        .filter(finding -> finding.required() && finding.isTested())
        .<Check>map(finding -> new Tested(finding.name(), finding.violation(), result.tolerance()))
        .toList();
  }

  /**
   * A number by its name in {@code check.csv}, such as {@code s2} or {@code min_t2}; empty if it
   * was left out.
   */
  public OptionalDouble value(String name) {
    return result.findings().stream()
        .filter(finding -> finding.name().equals(name) && finding.value() != null)
        .mapToDouble(Finding::value)
        .findAny();
  }

  /** What the result means and what to do about it, as the command says it. */
  public String conclusion() {
    return result.conclusion();
  }

  /** How the 2-RDM was read, and what was left out. */
  public String note() {
    return (String.join(" ", reading) + " " + result.note()).strip();
  }
}
