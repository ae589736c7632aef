package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.Minimisation;
import org.gamessrdm.workflow.MinimumMethod;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gamess-rdm minimize}. */
@Command(
    description = "Find the energy straight from the 2-RDM, with no wavefunction.",
    footer = {
      "  gamess-rdm minimize water.FCIDUMP -o out",
      "  gamess-rdm minimize job.log -o out --conditions PQGT1T2",
      "",
      "A --budget that is given also limits the minimization."
    })
final class MinimizeCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "An FCIDUMP or F09, a dataset, or a log.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: NAME.min.rdm beside the input).")
  private @Nullable Path output;

  @Option(
      names = "--conditions",
      paramLabel = "C",
      description =
          "What the 2-RDM must meet, from loose to tight: ${COMPLETION-CANDIDATES} (default: PQG,"
              + " but paper for lagrangian and box).")
  private @Nullable ConditionSet asked;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "One of: ${COMPLETION-CANDIDATES} (default: auto, which takes interior for a small"
              + " problem and boundary for a large one).")
  private MinimumMethod method = MinimumMethod.AUTO;

  @Option(
      names = "--tolerance",
      paramLabel = "EH",
      description =
          "The error that may be left in the energy (default: 1e-5; 5e-6 for lagrangian, 1e-3 for"
              + " box).")
  private @Nullable Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description =
          "Give up after so many, with exit code 4 (default: 20000; 200000 for lagrangian, 5000 for"
              + " box).")
  private @Nullable Integer iterations;

  @Option(
      names = "--export-sdpa",
      paramLabel = "FILE",
      description = "First write the problem for other solvers, in SDPA's sparse format.")
  private @Nullable Path sdpa;

  @Spec private CommandSpec spec;
  @Mixin private ElectronOptions electrons;
  @Mixin private SelectionOptions selection;
  @Mixin private CentreOptions centre;
  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    Context context = run.context(screen);
    Stopping stopping = stopping();
    ConditionSet conditions =
        Objects.requireNonNullElse(
            asked,
            method.minimiser().supports(ConditionSet.PQG) ? ConditionSet.PQG : ConditionSet.PAPER);
    UsageException.unless(
        method.minimiser().supports(conditions),
        "--method "
            + method
            + " needs --conditions "
            + Arrays.stream(ConditionSet.values())
                .filter(method.minimiser()::supports)
                .map(String::valueOf)
                .collect(Collectors.joining(" or ")));
    Input input = Input.of(path);
    Path folder = output == null ? Entry.alone(input, ".min").resultsBeside() : output;
    Author author = ResultFiles.author("minimize", input, selection.selection(), context);
    UsageException.unless(
        output == null || !Files.isRegularFile(folder),
        "-o must name a folder, and " + folder + " is a file");
    IntegralJob job =
        IntegralJob.load(input, electrons.electrons(), selection.ofOneBlock(), context);
    Minimisation minimisation = new Minimisation(job, conditions, context);
    if (sdpa != null) {
      UsageException.unless(!author.reads(sdpa), "--export-sdpa would overwrite the input " + sdpa);
      minimisation.exportSdpa(sdpa, author);
    }
    // The default budget is for recovering the integrals only.
    boolean limited = spec.commandLine().getParseResult().hasMatchedOption("--budget");
    Minimisation.Plan plan =
        minimisation.plan(
            method, stopping, limited ? selection.selection().budget() : Double.POSITIVE_INFINITY);
    screen.say(
        TextTable.wrap("Method: " + plan.method() + ". " + plan.forecast().description()) + "\n");
    MinimumResult result = minimisation.run(plan, centre.centre(), centre.includeCore());
    if (output == null) {
      OutputFolder.makeRoom(folder, author);
    }
    minimisation.write(result, folder, author);
    return MinimumView.show(result, folder, screen);
  }

  private Stopping stopping() {
    UsageException.unless(
        tolerance == null || (tolerance > 0 && tolerance < 1),
        "--tolerance must lie between 0 and 1");
    UsageException.unless(
        iterations == null || iterations >= 1, "--max-iterations must be at least 1");
    Stopping defaults = method.minimiser().defaults();
    return new Stopping(
        Objects.requireNonNullElse(tolerance, defaults.tolerance()),
        Objects.requireNonNullElse(iterations, defaults.iterations()));
  }

  @Override
  public String subject() {
    return Input.of(path).name();
  }
}
