package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.batch.Archive;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.reports.csv.InspectCsv;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Inventory;
import org.gamessrdm.workflow.input.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm inspect}. */
@Command(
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

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "Where else to look for the job's other files.")
  private List<Path> scratch = new ArrayList<>();

  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    run.context(screen);
    InspectCsv rows = csv ? new InspectCsv(screen.out()) : null;
    ExitCode code = ExitCode.DONE;
    List<Input> inputs = inputs();
    for (Input input : inputs) {
      try {
        InventoryView view = new InventoryView(input.name(), screen);
        Inventory inventory =
            Inventory.of(
                input,
                scratch,
                rows == null ? view::show : block -> rows.write(input.name(), block));
        if (rows == null) {
          view.show(inventory);
          if (inputs.size() > 1) {
            screen.say("");
          }
        } else if (inventory instanceof Inventory.OfDataset found) {
          rows.write(input.name(), found.dataset());
        }
        if (inventory instanceof Inventory.OfLog found) {
          found.log().warnings().forEach(screen::warn);
        }
      } catch (InputException | TooLargeException failure) {
        screen.error(Failures.describe(failure, input.name()));
        code = ExitCode.UNUSABLE;
      }
    }
    return code;
  }

  private List<Input> inputs() throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      if (Archive.isBatch(List.of(path))) {
        Archive.of(List.of(path), null).jobs().forEach(entry -> inputs.add(entry.input()));
      } else {
        inputs.add(Input.of(path));
      }
    }
    return inputs;
  }

  @Override
  public String subject() {
    return paths.size() == 1 ? Input.of(paths.get(0)).name() : "";
  }
}
