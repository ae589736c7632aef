package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.gamessrdm.model.result.Centre;
import picocli.CommandLine.Option;

/** The options that say which convex set is measured, and from where. */
final class CentreOptions implements Flags.Group {
  @Option(
      names = "--center",
      paramLabel = "identity|spin",
      description = "The central point from which epsilon is measured (default: identity).")
  private Centre centre = Centre.IDENTITY;

  @Option(
      names = "--include-core",
      description = "Count the core orbitals in m and p, as Panin's tables do.")
  private boolean includeCore;

  @Override
  public void addTo(Flags flags) {
    flags.flag(centre == Centre.SPIN, Options::spinCenter);
    flags.flag(includeCore, Options::includeCore);
  }
}
