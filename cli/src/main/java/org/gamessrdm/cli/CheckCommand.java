package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.RdmCheck;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm check}. */
@Command(
    name = "check",
    description = "Test whether a 2-RDM meets the conditions that every real state meets.",
    footer = {
      "  gamess-rdm check rdm.npz                         exit code 0 or 5",
      "  gamess-rdm check rdm.npz --conditions PQGT1T2 -o out",
      "  gamess-rdm check rdm.txt --spin interleaved --index-order openfermion"
    })
final class CheckCommand implements Subcommand {
  @Parameters(
      paramLabel = "RDM",
      description = "An npz or npy in PySCF's conventions, or lines of 'i j k l value'.")
  private Path path;

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("-o --output DIR", Path.class, Options::output)
                .help("Also write the results to DIR/check.csv."),
            value("--tolerance T", Double.class, Options::tolerance)
                .help("The error allowed in each trace, element and eigenvalue (default: 1e-6)."));
    return List.of(own, Flags.RDM, Flags.LARGEST_BLOCK, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    RdmCheck check = GamessRdm.check(path, options);
    show(check.result(), screen);
    return check.passes() ? ExitCode.DONE : ExitCode.REJECTED;
  }

  /** Shows the findings. The last line is the verdict. */
  private static void show(CheckResult result, Screen screen) {
    new TextTable<>(result.findings())
        .left("", Finding::label)
        .right("found", CheckCommand::found)
        .right("expected", CheckCommand::expected)
        .left("", finding -> outcome(finding, result))
        .show(screen);
    screen.paragraph(result.note());
    screen.paragraph(result.conclusion());
    screen.say("verdict: " + (result.passes() ? "pass" : "fail"));
  }

  private static String found(Finding finding) {
    boolean small = !finding.name().startsWith("trace") && !finding.name().equals("s2");
    return TextTable.number(small ? "%.3e" : "%.8f", finding.value());
  }

  private static String expected(Finding finding) {
    Double target = finding.target();
    return target == null
        ? ""
        : (finding.atLeast() ? ">= " : "")
            + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
  }

  private static String outcome(Finding finding, CheckResult result) {
    if (!finding.isTested()) {
      return "";
    }
    boolean holds = finding.holds(result.tolerance());
    return finding.required()
        ? (holds ? "ok" : "FAILS")
        : (holds ? "ok" : "fails") + " (not in " + result.conditions() + ")";
  }
}
