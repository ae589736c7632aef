package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm analyze}. */
@Command(
    name = "analyze",
    description = "Contract CI vectors to 2-RDMs, check them and write the reports.",
    footer = {
      "  gamess-rdm analyze job.log                 results in job.rdm/",
      "  gamess-rdm analyze job.log --scratch $SCR  with the job's F09, F10 and F12",
      "  gamess-rdm analyze scan.log --block all    every geometry of a scan",
      "  gamess-rdm analyze archive -o out          every log under a folder",
      "  xzcat job.log.xz | gamess-rdm analyze - -o out"
    })
final class AnalyzeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A log, a dataset, a folder of them, or - for standard input.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: JOB.rdm beside each log).")
  private @Nullable Path output;

  @Option(names = "--follow", description = "Wait on a growing log until GAMESS ends.")
  private boolean follow;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      description =
          "With --follow, stop waiting when the log has not grown for so long (default: a day).")
  private long patience = Duration.ofDays(1).toSeconds();

  /** For the hook script: keeps the dataset, and takes a log with no CI for nothing to do. */
  @Option(names = "--hook", hidden = true)
  private boolean hook;

  @Override
  public List<List<Flag>> flags() {
    return List.of(
        Flags.STATES,
        Flags.RECOVERY,
        Flags.SCRATCH,
        Flags.CENTRE,
        Flags.ANALYSIS,
        Flags.LARGEST_BLOCK,
        Flags.BATCH,
        Flags.RUN);
  }

  @Override
  public ExitCode run(Options flags, Screen screen) throws IOException {
    Options options = output == null ? flags.write() : flags.output(output);
    options = follow ? options.follow(patience) : options;
    options = hook ? options.saveDataset() : options;
    if (GamessRdm.isBatch(paths, options)) {
      String where = Objects.toString(output, "JOB.rdm beside each log");
      return BatchView.show(GamessRdm.analyzeAll(paths, options), where, screen);
    }
    try {
      return options.hasSeveralBlocks()
          ? BatchView.show(GamessRdm.analyzeBlocks(paths.get(0), options), screen)
          : ResultView.show(GamessRdm.analyze(paths.get(0), options), screen);
    } catch (GamessRdmException failure) {
      if (hook && failure.isLogWithoutCi()) {
        return ExitCode.DONE;
      }
      throw failure;
    }
  }
}
