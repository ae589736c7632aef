package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Inventory;
import org.gamessrdm.api.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm inspect}. */
@Command(
    name = "inspect",
    description = "List the blocks and states of a file, and the integrals and orbitals at hand.",
    footer = {"  gamess-rdm inspect job.log", "  gamess-rdm inspect --csv *.log > states.csv"})
final class InspectCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A log, a dataset, a folder of them, or - for standard input.")
  private List<Path> paths;

  @Option(names = "--csv", description = "Print one CSV row for each printed state.")
  private boolean csv;

  @Override
  public List<List<Flag>> flags() {
    return List.of(Flags.SCRATCH, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    Inventory.Csv rows = csv ? new Inventory.Csv(screen.out()) : null;
    ExitCode code = ExitCode.DONE;
    List<Path> inputs = GamessRdm.inputs(paths);
    for (Path input : inputs) {
      try {
        if (screen.out().checkError()) {
          break;
        } else if (rows != null) {
          rows.add(input, options);
        } else {
          InventoryView view = new InventoryView(Inventory.nameOf(input), screen);
          view.show(GamessRdm.inspect(input, options, view::show));
          if (inputs.size() > 1) {
            screen.say("");
          }
        }
      } catch (GamessRdmException failure) {
        screen.error(String.valueOf(failure.getMessage()));
        code = ExitCode.UNUSABLE;
      }
    }
    return code;
  }
}
