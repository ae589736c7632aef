package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick states. */
final class StateOptions implements Flags.Group {
  @Option(
      names = "--state",
      paramLabel = "LIST",
      description = "Only these states, such as 2, 1,3-5 or all.")
  private @Nullable String state;

  @Option(
      names = "--multiplicity",
      paramLabel = "M",
      description = "Only states of this 2S + 1: 1 for singlets, 3 for triplets.")
  private @Nullable Integer multiplicity;

  @Option(
      names = "--symmetry",
      paramLabel = "IRREP",
      description = "Only states of this irrep, such as B1u; Ap and App stand for A' and A''.")
  private @Nullable String symmetry;

  @Override
  public void addTo(Flags flags) {
    flags.value(state, Options::state);
    flags.value(multiplicity, Options::multiplicity);
    flags.value(symmetry, Options::symmetry);
  }
}
