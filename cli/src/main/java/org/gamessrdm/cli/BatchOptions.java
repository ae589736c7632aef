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

  /** Whether the run covers all the jobs, and so can write their merged results. */
  boolean isWhole() {
    return shard == null;
  }

  List<Batch.Done> run(Task task, List<Path> paths, @Nullable Path output, Context context)
      throws IOException {
    UsageException.unless(
        paths.stream().allMatch(path -> Input.of(path).path() != null),
        "standard input cannot be part of a batch");
    List<Entry> entries =
        Archive.jobs(paths, output).stream()
            .filter(requireNonNullElse(shard, Shard.WHOLE)::holds)
            .toList();
    return new Batch(task, context, force).run(entries);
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
