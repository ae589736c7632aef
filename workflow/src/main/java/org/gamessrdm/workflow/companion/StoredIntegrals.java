package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.recovery.Candidate.Authority;
import org.gamessrdm.workflow.recovery.Candidate.Plan;
import org.jspecify.annotations.Nullable;

/** The integrals that a job has left in its files or printed in its log, best first. */
record StoredIntegrals(ScratchData run, ActiveSpace space) {
  /** Each set of orbitals costs a transformation, and the right one is among the latest. */
  private static final int MAX_ORBITAL_SETS = 4;

  /** A larger basis needs the wide labels, which no real file has confirmed. */
  private static final int MAX_NARROW_LABEL = 255;

  /** The plan for a file that the user has named. */
  Plan named(Path file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case FCIDUMP -> new Plan(0, true, () -> fcidump(file, Authority.AUTHORITATIVE));
      case MO_INTEGRALS -> {
        requireOfSerialCi(file);
        yield new Plan(0, true, () -> moIntegrals(file, true));
      }
      case AO_INTEGRALS -> new Plan(0, true, () -> namedAoIntegrals(file));
      default ->
          throw new InputException(
              file.toString(),
              "expected integrals (an FCIDUMP, or GAMESS's F09 or F08), found "
                  + kind.description());
    };
  }

  /** The plans for the files that bear the log's name, and for what the log itself prints. */
  List<Plan> found() {
    List<Plan> plans = new ArrayList<>();

    // A run that stopped early may have overwritten its files after the last table.
    boolean certain = run.ownsScratch() && run.log.finished();
    Path f09 = run.companions.get(Companion.MO_INTEGRALS);
    if (f09 != null
        && run.isLastBlock()
        && run.attempt(f09, () -> requireOfSerialCi(f09)) != null) {
      plans.add(plan(f09, certain, () -> moIntegrals(f09, certain && !run.dictionaryIsAmiss)));
    }
    Path fcidump = run.companions.get(Companion.FCIDUMP);
    if (fcidump != null) {
      Authority authority = run.ownsScratch() ? Authority.UP_TO_SIGNS : Authority.TENTATIVE;
      plans.add(plan(fcidump, run.ownsScratch(), () -> fcidump(fcidump, authority)));
    }
    if (run.printsIntegrals()) {
      plans.add(plan(Path.of(run.logName()), false, this::printedMoIntegrals));
    }
    Path aoIntegrals = run.companions.get(Companion.AO_INTEGRALS);
    if (aoIntegrals != null && run.isLastBlock() && run.log.processes() == 1) {
      plans.addAll(transformed(aoIntegrals));
    }
    if (run.printsIntegrals()) {
      plans.addAll(transformed(null));
    }
    return plans;
  }

  /** A file that nobody named gives only a warning if it cannot be used. */
  private Plan plan(Path file, boolean certain, Supplier<@Nullable Candidate> work) {
    return new Plan(0, certain, () -> run.attempt(file, work));
  }

  private Path requireOfSerialCi(Path file) {
    if (run.block.setup().mcscf()) {
      throw new InputException(file.toString(), ScratchData.AFTER_MCSCF);
    } else if (run.log.processes() > 1) {
      throw new InputException(
          file.toString(),
          "it is from a parallel run, which leaves only a part of the integrals there; rerun GAMESS"
              + " on one process");
    }
    IntegralFiles.requireOrbitals(file, space.orbitals() + run.block.setup().externalOrbitals());
    return file;
  }

  private Candidate fcidump(Path file, Authority authority) {
    return new Candidate(IntegralFiles.fitFcidump(file, space), null, authority);
  }

  private Candidate moIntegrals(Path file, boolean certain) {
    MoIntegralFile read = MoIntegralFile.read(file);
    Integrals integrals =
        withConstant(read.hamiltonian(), file.toString(), IntegralFiles.name(file));
    OrbitalSet orbitals = ciOrbitals();
    DictionaryFile dictionary = run.dictionary;
    Path ao = run.companions.get(Companion.AO_INTEGRALS);
    if (space.core() > 0 && orbitals != null && dictionary != null && ao != null) {
      DiagonalSums sums = run.attempt(ao, () -> new AoSource(run, space, ao).withCore(dictionary));
      integrals = new Integrals(integrals.hamiltonian(), integrals.source(), sums);
    }
    return new Candidate(
        integrals,
        orbitals,
        certain && !read.wideLabels() ? Authority.AUTHORITATIVE : Authority.TENTATIVE);
  }

  private @Nullable Candidate printedMoIntegrals() {
    Hamiltonian active = run.printed().active();
    if (active == null || active.orbitals() != space.orbitals()) {
      return null;
    }
    Integrals integrals =
        withConstant(active, run.logName(), "MO integrals printed in " + run.logName());
    OrbitalSet orbitals = ciOrbitals();
    return new Candidate(
        integrals,
        orbitals == null && space.core() == 0 ? run.printed().activeOrbitals() : orbitals,
        Authority.TENTATIVE);
  }

  /** GAMESS's integrals over the active orbitals lack the nuclear repulsion and the core energy. */
  private Integrals withConstant(Hamiltonian active, String file, String source) {
    Hamiltonian whole = active.with(run.constant(space, file), active.oneElectron());
    return IntegralFiles.fold(whole, 0, space, source);
  }

  private Candidate namedAoIntegrals(Path file) {
    OrbitalSet orbitals = run.dictionaryOrbitals();
    if (run.log.processes() > 1) {
      throw new InputException(
          file.toString(),
          "it is one process's share of a parallel run; rerun GAMESS on one process");
    }
    Candidate loaded =
        orbitals == null
            ? null
            : new AoSource(run, space, file)
                .over(orbitals, false, orbitals.functions() <= MAX_NARROW_LABEL);
    if (loaded == null) {
      throw new InputException(
          file.toString(),
          "an F08 has only two-electron integrals over atomic orbitals; put the F10 of the same run"
              + " beside it, under the same name");
    }
    return loaded;
  }

  private @Nullable OrbitalSet ciOrbitals() {
    OrbitalSet set = run.dictionaryOrbitals();
    return set != null && set.kind() == OrbitalSet.Kind.CI ? set : null;
  }

  /** One plan for F10's orbitals, and, unless those are the CI's own, one for each other set. */
  private List<Plan> transformed(@Nullable Path file) {
    AoSource source = new AoSource(run, space, file);
    Path name = file != null ? file : Path.of(run.logName());
    return IntStream.rangeClosed(0, run.printsIntegrals() ? MAX_ORBITAL_SETS : 0)
        .mapToObj(place -> plan(name, false, () -> over(source, place)))
        .toList();
  }

  /** Place 0 is that of F10's orbitals. */
  private @Nullable Candidate over(AoSource source, int place) {
    OrbitalSet set =
        place == 0
            ? run.dictionaryOrbitals()
            : ciOrbitals() != null
                ? null
                : otherSets().stream().skip(place - 1).findFirst().orElse(null);
    return set == null ? null : source.over(set, place > 0 && !run.punched().contains(set), false);
  }

  /** The transformation's own vectors, then punched sets, then printed ones; later ones first. */
  private List<OrbitalSet> otherSets() {
    List<OrbitalSet> sets = new ArrayList<>(run.log.orbitalSets());
    sets.addAll(run.punched());
    sets.removeIf(
        set ->
            set.count() < space.core() + space.orbitals()
                || (set.kind() == OrbitalSet.Kind.NATURAL && !run.block.setup().mcscf()));
    Collections.reverse(sets);
    OrbitalSet active = run.printed().activeOrbitals();
    if (active != null && space.core() == 0) {
      sets.add(0, active);
    } else if (active != null && !sets.isEmpty() && sets.get(0).functions() == active.functions()) {
      // The vectors leave out the core, whose signs do not matter.
      OrbitalSet latest = sets.get(0);
      int functions = active.functions();
      DoubleStream core = Arrays.stream(latest.coefficients(), 0, space.core() * functions);
      double[] both = DoubleStream.concat(core, Arrays.stream(active.coefficients())).toArray();
      sets.add(
          0,
          new OrbitalSet(active.source(), OrbitalSet.Kind.OTHER, functions, both, latest.irreps()));
    }
    return sets;
  }
}
