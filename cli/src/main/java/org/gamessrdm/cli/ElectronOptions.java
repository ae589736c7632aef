package org.gamessrdm.cli;

import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.Electrons;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn a file of integrals into a problem. */
final class ElectronOptions {
  @Option(
      names = "--ncore",
      paramLabel = "N",
      description = "Freeze the first N orbitals (default: 0).")
  private int core;

  @Option(
      names = "--nelec",
      paramLabel = "N",
      description = "Electrons, those that --ncore freezes included (default: the file's NELEC).")
  private @Nullable Integer electrons;

  @Option(
      names = "--ms2",
      paramLabel = "N",
      description = "Alpha less beta electrons (default: the file's MS2).")
  private @Nullable Integer ms2;

  Electrons electrons() {
    UsageException.unless(core >= 0, "--ncore cannot be negative");
    UsageException.unless(electrons == null || electrons >= 1, "--nelec must be at least 1");
    return new Electrons(core, electrons, ms2);
  }
}
