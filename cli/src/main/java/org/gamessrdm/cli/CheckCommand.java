package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.reports.csv.CheckCsv;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gamess-rdm check}. */
@Command(
    description = "Test whether a 2-RDM meets the conditions that every real state meets.",
    footer = {
      "  gamess-rdm check rdm.npz                         exit code 0 or 5",
      "  gamess-rdm check rdm.npz --conditions PQGT1T2 -o out",
      "  gamess-rdm check rdm.txt --spin interleaved --index-order openfermion"
    })
final class CheckCommand implements Subcommand {
  @Mixin private RdmOptions rdm;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The error allowed in each trace, element and eigenvalue (default: 1e-6).")
  private double tolerance = 1e-6;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also write the results to DIR/check.csv.")
  private @Nullable Path output;

  @Mixin private BlockLimitOption limit;

  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    Context context = run.context(screen);
    UsageException.unless(
        tolerance >= 0 && Double.isFinite(tolerance), "--tolerance must be a number from 0 up");
    ConditionSpectra spectra = limit.spectra();
    CheckResult result =
        Inspection.of(
            rdm.load(screen),
            new Inspection.Demands(rdm.conditions(), rdm.lowestSpin(), tolerance),
            spectra,
            context.workers(),
            context.progress());
    if (output != null) {
      try (OutputFolder out =
          ResultFiles.check(output, ResultFiles.author("check", rdm.input(), context))) {
        out.text(CheckCsv.NAME, text -> CheckCsv.write(result, text));
        out.commit();
      }
    }
    ConditionView.show(result, screen);
    return result.passes() ? ExitCode.DONE : ExitCode.REJECTED;
  }

  @Override
  public String subject() {
    return rdm.input().name();
  }
}
