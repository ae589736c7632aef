package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.IndexOrder;
import org.gamessrdm.model.rdm.SpinLayout;
import org.gamessrdm.workflow.RdmJob;
import org.gamessrdm.workflow.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of {@code check} and {@code purify}, how to read it, and what to ask of it. */
final class RdmOptions {
  @Parameters(
      paramLabel = "RDM",
      description = "An npz or npy in PySCF's conventions, or lines of 'i j k l value'.")
  private Path path;

  @Option(
      names = "--conditions",
      paramLabel = "C",
      description = "What the 2-RDM must meet: paper, PQ, PQG (default), PQGT1 or PQGT1T2.")
  private ConditionSet conditions = ConditionSet.PQG;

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

  Input input() {
    return Input.of(path);
  }

  ConditionSet conditions() {
    return conditions;
  }

  boolean lowestSpin() {
    return lowestSpin;
  }

  /** Reads the file, and says how. */
  GivenDensity load(Screen screen) throws IOException {
    int most = ActiveSpace.MAX_ORBITALS;
    UsageException.unless(
        !lowestSpin || conditions != ConditionSet.PAPER,
        "--lowest-spin needs --conditions PQ or tighter");
    UsageException.unless(base == null || base == 0 || base == 1, "--base must be 0 or 1");
    UsageException.unless(
        orbitals == null || (orbitals >= 1 && orbitals <= most),
        "--norb must be from 1 to " + most);
    UsageException.unless(
        electrons == null || (electrons >= 2 && electrons <= 2 * most),
        "--nelec must be from 2 to " + 2 * most);
    UsageException.unless(
        ms2 == null || (ms2 >= -most && ms2 <= most),
        "--ms2 must be from -" + most + " to " + most);
    GivenDensity given =
        RdmJob.load(input(), new Conventions(order, spin, base, orbitals, electrons, ms2, unique));
    screen.say(given.file() + "\n" + TextTable.wrap(String.join(" ", given.description())) + "\n");
    return given;
  }
}
