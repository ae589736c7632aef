package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.RdmCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
  @Mixin private RdmOptions rdm;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The error allowed in each trace, element and eigenvalue (default: 1e-6).")
  private @Nullable Double tolerance;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also write the results to DIR/check.csv.")
  private @Nullable Path output;

  @Mixin private BlockLimitOption limit;

  @Mixin private RunOptions run;

  @Override
  public void addTo(Flags flags) {
    flags.add(rdm, limit, run);
    flags.value(tolerance, Options::tolerance);
    flags.value(output, Options::output);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    RdmCheck check = GamessRdm.check(rdm.path(), options);
    ConditionView.show(check.result(), screen);
    return check.passes() ? ExitCode.DONE : ExitCode.REJECTED;
  }
}
