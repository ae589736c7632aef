package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a run over many jobs. */
final class BatchOptions implements Flags.Group {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Do only part I of N (from 1) of the jobs. A last run without it merges the parts.")
  private @Nullable String shard;

  @Option(names = "--force", description = "In a batch, redo the jobs that are unchanged too.")
  private boolean force;

  @Override
  public void addTo(Flags flags) {
    flags.value(shard, Options::shard);
    flags.flag(force, Options::force);
  }
}
