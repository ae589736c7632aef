package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn a file of integrals into a problem. */
final class ElectronOptions implements Flags.Group {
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

  @Override
  public void addTo(Flags flags) {
    flags.value(core, Options::frozenCore);
    flags.value(electrons, Options::electrons);
    flags.value(ms2, Options::ms2);
  }
}
