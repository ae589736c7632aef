package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.RdmCheck;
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
    CheckView.show(check.result(), screen);
    return check.passes() ? ExitCode.DONE : ExitCode.REJECTED;
  }
}
