package org.gamessrdm.cli;

import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick states. */
final class StateOptions {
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

  StateFilter filter() {
    UsageException.unless(
        multiplicity == null || multiplicity >= 1, "--multiplicity is 2S + 1, from 1 up");
    UsageException.unless(
        symmetry == null || !symmetry.isBlank(), "--symmetry takes an irrep such as B1u");
    return new StateFilter(
        state == null ? null : numbers("--state", state), multiplicity, symmetry);
  }

  /** The value of an option that takes a list. */
  static Numbers numbers(String option, String text) {
    try {
      return Numbers.parse(text);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(option + ": " + wrong.getMessage());
    }
  }
}
