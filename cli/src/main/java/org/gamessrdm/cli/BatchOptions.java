package org.gamessrdm.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.batch.Archive;
import org.gamessrdm.batch.Batch;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.batch.Shard;
import org.gamessrdm.batch.Task;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.FileSet;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of a run over many jobs, and that run. */
final class BatchOptions {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = ShardText.class,
      description =
          "Do only part I of N (from 1) of the jobs. A last run without it merges the parts.")
  private @Nullable Shard shard;

  @Option(names = "--force", description = "In a batch, redo the jobs that are unchanged too.")
  private boolean force;

  boolean isBatch(List<Path> paths) {
    return shard != null || Archive.isBatch(paths);
  }

  /** Writes what gathers all the jobs of a batch. */
  @FunctionalInterface
  interface Merge {
    void write(List<Batch.Done> jobs, Path output, Author author) throws IOException;
  }

  /** Runs the batch and shows its end. Only a run over all the jobs merges their results. */
  ExitCode run(
      Task task,
      List<Path> paths,
      @Nullable Path output,
      Merge merge,
      Context context,
      Screen screen)
      throws IOException {
    UsageException.unless(
        paths.stream().allMatch(path -> Input.of(path).path() != null),
        "standard input cannot be part of a batch");
    Archive.Contents found = Archive.of(paths, output);
    Batch batch = new Batch(task, found.jobs(), context, force);
    Shard part = requireNonNullElse(shard, Shard.WHOLE);
    List<Entry> passed = found.passedOver().stream().filter(part::holds).toList();
    if (output == null) {
      return BatchView.show(batch.run(part), passed, "JOB.rdm beside each log", screen);
    }
    try (OutputFolder turn = new OutputFolder(output, batch.author(), FileSet.of("batch"))) {
      turn.reserve(shard == null ? "" : shard.index() + "of" + shard.count());
      List<Batch.Done> jobs = batch.run(part);
      if (shard == null) {
        merge.write(jobs, output, batch.author());
      }
      return BatchView.show(jobs, passed, output.toString(), screen);
    }
  }

  /** Reads {@code I/N}. */
  static final class ShardText implements CommandLine.ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      try {
        return Shard.parse(text);
      } catch (IllegalArgumentException wrong) {
        throw new CommandLine.TypeConversionException(wrong.getMessage());
      }
    }
  }
}
