package org.gamessrdm.cli;

import java.nio.file.Path;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.SpinLayout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of {@code check} and {@code purify}, how to read it, and what to ask of it. */
final class RdmOptions implements Flags.Group {
  @Parameters(
      paramLabel = "RDM",
      description = "An npz or npy in PySCF's conventions, or lines of 'i j k l value'.")
  private Path path;

  @Option(
      names = "--conditions",
      paramLabel = "C",
      description = "What the 2-RDM must meet: paper, PQ, PQG (default), PQGT1 or PQGT1T2.")
  private Options.@Nullable Conditions conditions;

  @Option(
      names = "--lowest-spin",
      description = "It must also have <S^2> = S(S+1) with S = |M|, as in minimize.")
  private boolean lowestSpin;

  @Option(
      names = "--nelec",
      paramLabel = "N",
      description = "Electrons (default: the file's, or from the trace).")
  private @Nullable Integer electrons;

  @Option(
      names = "--ms2",
      paramLabel = "N",
      description = "Alpha less beta electrons (default: the same).")
  private @Nullable Integer ms2;

  @Option(
      names = "--spin",
      paramLabel = "LAYOUT",
      description =
          "Of text or a lone dm2: summed (default), or over spin orbitals that are interleaved (1a"
              + " 1b 2a 2b) or blocked (1a 2a 1b 2b).")
  private @Nullable SpinLayout spin;

  @Option(
      names = "--index-order",
      paramLabel = "ORDER",
      description =
          "What [i,j,k,l] holds: pyscf <i+ k+ l j> (default), physicist <i+ j+ l k>, or openfermion"
              + " <i+ j+ k l>.")
  private @Nullable IndexOrder order;

  @Option(
      names = "--base",
      paramLabel = "0|1",
      description = "Of text: the first index (default: 0 if one is 0, else 1).")
  private @Nullable Integer base;

  @Option(
      names = "--norb",
      paramLabel = "N",
      description = "Of text: spatial orbitals (default: from the highest index).")
  private @Nullable Integer orbitals;

  @Option(names = "--unique", description = "Of text: elements that symmetry gives are left out.")
  private boolean unique;

  Path path() {
    return path;
  }

  @Override
  public void addTo(Flags flags) {
    flags.value(conditions, Options::conditions);
    flags.flag(lowestSpin, Options::lowestSpin);
    flags.value(electrons, Options::electrons);
    flags.value(ms2, Options::ms2);
    flags.value(spin, Options::spin);
    flags.value(order, Options::indexOrder);
    flags.value(base, Options::base);
    flags.value(orbitals, Options::orbitals);
    flags.flag(unique, Options::unique);
  }
}
