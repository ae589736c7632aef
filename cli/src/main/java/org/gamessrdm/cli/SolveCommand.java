package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.batch.AnalysisTask;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.FullCi;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm solve}. */
@Command(
    description = "Run a full CI on a file of integrals, and analyse its roots.",
    footer = {
      "  gamess-rdm solve water.FCIDUMP -o out --ncore 1 --states 3",
      "  gamess-rdm solve water-data -o triplet --ms2 2   from a dataset",
      "  gamess-rdm solve water.log --multiplicity 1 --symmetry B1"
    })
final class SolveCommand implements Subcommand {
  private static final int MAX_STATES = 100;

  @Parameters(paramLabel = "FCIDUMP", description = "An FCIDUMP or F09, a dataset, or a log.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: NAME.fci.rdm beside the input).")
  private @Nullable Path output;

  @Mixin private ElectronOptions electrons;

  @Option(
      names = "--states",
      paramLabel = "N",
      description =
          "How many of the lowest roots (default: 1). They are counted over all spins and"
              + " symmetries, or over those that --multiplicity and --symmetry seek. An FCIDUMP's"
              + " irreps are its ORBSYM numbers.")
  private int states = 1;

  @Mixin private StateOptions sought;

  @Mixin private AnalysisOptions analysis;

  @Option(
      names = "--save-dataset",
      description = "Also write the dataset, into dataset/ beside the reports.")
  private boolean saveDataset;

  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    Context context = run.context(screen);
    StateFilter filter = sought.filter();
    int last = filter.listed() == null ? states : filter.numbers().last();
    UsageException.unless(
        states >= 1 && last <= MAX_STATES, "--states and --state must be from 1 to " + MAX_STATES);
    AnalysisTask task =
        new AnalysisTask(Selection.DEFAULT, analysis.settings(), output, saveDataset);
    Input input = Input.of(path);
    Path folder = output == null ? Entry.alone(input, ".fci").resultsBeside() : output;
    Author author = ResultFiles.author("solve", input, task.selection(), context);
    task.spareInput(folder, author);
    IntegralJob problem = IntegralJob.load(input, electrons.electrons(), task.selection(), context);
    Job job = FullCi.solve(problem, filter.orLowest(states), task.admission(), context);
    if (output == null) {
      OutputFolder.makeRoom(folder, author);
    }
    return ResultView.show(task.write(job, folder, author), folder, screen);
  }

  @Override
  public String subject() {
    return Input.of(path).name();
  }
}
