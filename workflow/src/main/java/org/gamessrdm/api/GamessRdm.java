package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.batch.AnalysisTask;
import org.gamessrdm.batch.Archive;
import org.gamessrdm.batch.Batch;
import org.gamessrdm.batch.Tabulation;
import org.gamessrdm.batch.Task;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.rdm.RawDensity;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.workflow.FullCi;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.Version;
import org.gamessrdm.workflow.input.GrowingLog;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.Wants;
import org.jspecify.annotations.Nullable;

/**
 * The entry to the library, and all that the commands call. Each step does what the command of its
 * name does. One that gives its results as values writes nothing, unless {@link Options#write} or
 * {@link Options#output} asks for that. The path {@code -} is standard input. A step throws {@link
 * GamessRdmException} if its input cannot be used, or the heap is too small for it.
 */
public final class GamessRdm {
  /** What became of the states of several blocks, and the folder that has their results. */
  public record BlockResults(String file, List<Outcome> outcomes, List<Line> lines, Path folder) {
    /** The main figures of a state. A log may have too many blocks to keep all that is known. */
    public record Line(
        Outcome outcome, String method, @Nullable Double energyPrinted, Resolution resolution) {
      Line(JobState one) {
        this(one.outcome(), one.dataset().method(), one.state().energyPrinted(), one.resolution());
      }
    }
  }

  private GamessRdm() {}

  /** Lists what a file or a dataset holds. A log's blocks go to {@code blocks} as they are read. */
  public static Inventory inspect(Path input, Options options, Consumer<CiBlock> blocks)
      throws GamessRdmException {
    Call call = new Call("inspect", input, options);
    return call.run(() -> Inventory.of(call, blocks));
  }

  /** Loads all states of the default block of a log, or of a dataset. */
  public static Calculation load(Path input) throws GamessRdmException {
    return load(input, Options.defaults());
  }

  /** Reads a log, a dataset's folder or an npz, and recovers the whole vectors where it can. */
  public static Calculation load(Path input, Options options) throws GamessRdmException {
    Wants toAnalyse = options.analysis(false).wants();
    return load(input, options, Wants.of(toAnalyse.orbitalSeconds(), toAnalyse.lowerStates()));
  }

  private static Calculation load(Path input, Options options, Wants wants)
      throws GamessRdmException {
    Call call = new Call("analyze", input, options);
    Selection selection = options.ofOneBlock();
    prepare(call);
    return new Calculation(
        call, call.run(() -> Job.load(call.input, selection, wants, call.context)));
  }

  /** Analyses all states of the default block of a log, or of a dataset. */
  public static Analysis analyze(Path input) throws GamessRdmException {
    return analyze(input, Options.defaults());
  }

  /** Loads a log, a dataset's folder or an npz, and analyses its states. */
  public static Analysis analyze(Path input, Options options) throws GamessRdmException {
    return load(input, options, options.analysis(false).wants()).analyze();
  }

  /** Analyses the blocks of {@link Options#block(String)}, and writes the results of each. */
  public static BlockResults analyzeBlocks(Path log, Options options) throws GamessRdmException {
    Call call = new Call("analyze", log, options.write());
    prepare(call);
    ResultFiles files = call.run(() -> call.files(options.output));
    AnalysisTask task = analysisTask(options);
    List<BlockResults.Line> lines = new ArrayList<>();
    Consumer<JobState> keep = state -> lines.add(new BlockResults.Line(state));
    List<Outcome> outcomes =
        call.run(() -> task.analyseBlocks(call.input, files, call.context, keep));
    return new BlockResults(call.input.label(), outcomes, lines, files.path());
  }

  /** Analyses every job under some paths, writes their results, and merges those. */
  public static BatchResult analyzeAll(List<Path> paths, Options options)
      throws GamessRdmException {
    UsageException.unless(options.patience == null, "--follow takes one log");
    return batch(analysisTask(options), paths, options);
  }

  /**
   * Writes the dataset of an input, or exports a state of it.
   *
   * @param format one of {@link Conversion#formats}
   */
  public static Conversion convert(Path input, String format, Path output, Options options)
      throws GamessRdmException {
    Call call = new Call("convert", input, options);
    return call.run(() -> Conversion.of(call, format, output));
  }

  /** Converts every job under some paths, into the folder {@code output}. */
  public static BatchResult convertAll(
      List<Path> paths, String format, Path output, Options options) throws GamessRdmException {
    return batch(Conversion.task(format, output, options), paths, options);
  }

  private static BatchResult batch(Task task, List<Path> paths, Options options)
      throws GamessRdmException {
    UsageException.unless(
        paths.stream().allMatch(path -> Input.of(path).path() != null),
        "standard input cannot be part of a batch");
    Call call = new Call(task.command(), options);
    return call.run(() -> Batch.run(task, paths, options.shard, options.force, call.context));
  }

  /** Whether some paths call for {@link #analyzeAll} or {@link #convertAll}. */
  public static boolean isBatch(List<Path> paths, Options options) {
    return options.shard != null || Archive.isBatch(paths);
  }

  /** The inputs that some paths stand for, as in a batch, each with its name in results. */
  public static Map<Path, String> inputs(List<Path> paths, Options options)
      throws GamessRdmException {
    Map<Path, String> labels = new LinkedHashMap<>();
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      if (Input.of(path).path() == null) {
        labels.put(path, Input.of(path).label());
      } else {
        files.add(path);
      }
    }
    if (!files.isEmpty()) {
      Call call = new Call("inspect", options);
      call.run(() -> Archive.of(files, null, call.context.workers()))
          .jobs()
          .forEach(job -> labels.put(job.input().path(), job.input().label()));
    }
    return labels;
  }

  /** Runs a full CI on an FCIDUMP or F09, or on the integrals of a log or a dataset. */
  public static Calculation solve(Path input, Options options) throws GamessRdmException {
    Call call = new Call("solve", input, options);
    StateFilter roots = options.roots();
    Selection selection = options.ofHamiltonian(null);
    prepare(call);
    IntegralJob problem =
        call.run(() -> IntegralJob.load(call.input, options.electrons(), selection, call.context));
    Wants wants = options.analysis(false).wants();
    return new Calculation(call, call.run(() -> FullCi.solve(problem, roots, wants, call.context)));
  }

  /** Finds the energy straight from the 2-RDM, for the same inputs as {@link #solve}. */
  public static EnergyMinimum minimize(Path input, Options options) throws GamessRdmException {
    Call call = new Call("minimize", input, options);
    UsageException.unless(
        options.output == null || !Files.isRegularFile(options.output),
        "-o must name a folder, and " + options.output + " is a file");

    return call.run(() -> new Minimisation(call).run());
  }

  /** Tests whether the 2-RDM in an npz, an npy or a text file meets the conditions of a state. */
  public static RdmCheck check(Path rdm, Options options) throws GamessRdmException {
    Call call = new Call("check", rdm, options);
    return call.run(() -> new RdmCheck(call, options.demands(), RdmCheck.read(call)));
  }

  /**
   * Tests a 2-RDM in an array, which is read as a lone {@code dm2} of an npz is.
   *
   * @throws IllegalArgumentException if its four axes differ in length, or a value is not finite
   */
  public static RdmCheck check(double[][][][] twoRdm, Options options) throws GamessRdmException {
    Call call = new Call("check", new Input("the array", null), options);
    RawDensity raw = RawDensity.of(call.input.name(), twoRdm, options.conventions());
    return call.run(() -> new RdmCheck(call, options.demands(), new GivenDensity(raw)));
  }

  /** Finds the nearest 2-RDM that passes {@link #check(Path, Options)}. */
  public static PurifiedRdm purify(Path rdm, Options options) throws GamessRdmException {
    Call call = new Call("purify", rdm, options);
    return call.run(() -> new PurifiedRdm(call));
  }

  /**
   * Merges the results of many jobs into one table, and gives the files that it wrote.
   *
   * @param results folders with results anywhere under them, or summaries
   * @param output a folder, or one of the files, whose name the others then take
   */
  public static List<Path> table(List<Path> results, Path output, Options options)
      throws GamessRdmException {
    Call call = new Call("table", options);
    Consumer<String> remarks = options.listener::remark;
    return call.run(() -> Tabulation.write(results, output, options.table(), call::warn, remarks));
  }

  /** The lines of {@code --version}: the release, and the kernels and eigensolver in use. */
  public static List<String> version() {
    return List.of(
        "gamess-rdm " + Version.number(),
        "kernels: " + Simd.describe(),
        "eigensolver: " + Eigensolver.describe());
  }

  private static AnalysisTask analysisTask(Options options) {
    return new AnalysisTask(
        options.selection(), options.analysis(true), options.output, options.saveDataset);
  }

  /** Waits for a log that is followed, and refuses an output that cannot take the results. */
  private static void prepare(Call call) throws GamessRdmException {
    Path log = call.input.path();
    Duration patience = call.options.patience;
    if (patience != null
        && log != null
        && !Files.isDirectory(log)
        && !call.run(() -> GrowingLog.await(log, patience))) {
      call.warn(
          log + ": it has not grown for " + patience.toSeconds() + " s, and GAMESS has not ended");
    }
    call.atOutput(files -> requireFolder(files, call.options));
  }

  private static void requireFolder(ResultFiles files, Options options) throws IOException {
    if (options.output != null && Files.isRegularFile(options.output)) {
      throw new InputException(options.output.toString(), "is a file, where a folder is needed");
    } else if (options.saveDataset) {
      files.savedDataset().requireDataset();
    }
  }
}
