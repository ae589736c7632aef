package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.transform.AoSums;
import org.gamessrdm.analysis.transform.AoTransform;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.AoIntegrals;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.binary.AoIntegralFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.workflow.companion.Companions.Companion;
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

  private static final double ON_AXIS = 1e-8;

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
      plans.addAll(overEachSet(aoIntegrals));
    }
    if (run.printsIntegrals()) {
      plans.addAll(overEachSet(null));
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
    }
    requireOneProcess(file);
    IntegralFiles.requireOrbitals(file, space.orbitals() + run.block.setup().externalOrbitals());
    return file;
  }

  private void requireOneProcess(Path file) {
    if (run.log.processes() > 1) {
      throw new InputException(
          file.toString(),
          "it is from a parallel run, which leaves only a part of the integrals there; rerun GAMESS"
              + " on one process");
    }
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
      DiagonalSums sums = run.attempt(ao, () -> withCore(ao, dictionary));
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
    requireOneProcess(file);
    Candidate loaded =
        orbitals == null
            ? null
            : transformed(file, orbitals, false, orbitals.functions() <= MAX_NARROW_LABEL);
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

  /**
   * One plan for F10's orbitals, and, unless those are the CI's own, one for each other set.
   *
   * @param file F08; null to take the AO integrals that the log prints
   */
  private List<Plan> overEachSet(@Nullable Path file) {
    Path name = file != null ? file : Path.of(run.logName());
    return IntStream.rangeClosed(0, run.printsIntegrals() ? MAX_ORBITAL_SETS : 0)
        .mapToObj(place -> plan(name, false, () -> overSet(file, place)))
        .toList();
  }

  private @Nullable Candidate overSet(@Nullable Path file, int place) {
    List<@Nullable OrbitalSet> sets = new ArrayList<>();
    sets.add(run.dictionaryOrbitals());
    sets.addAll(place > 0 && ciOrbitals() == null ? otherSets() : List.of());
    OrbitalSet set = place < sets.size() ? sets.get(place) : null;
    return set == null
        ? null
        : transformed(file, set, place > 0 && !run.punched().contains(set), false);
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

  /**
   * AO integrals taken to a set of orbitals; null if something needed is not at hand.
   *
   * @param rounded whether the set has only the few decimals of a printed table
   */
  private @Nullable Candidate transformed(
      @Nullable Path file, OrbitalSet set, boolean rounded, boolean certain) {
    DictionaryFile dictionary = run.dictionary;
    double[] one = dictionary != null ? dictionary.oneElectron() : run.printed().oneElectron();
    double[] overlap = dictionary != null ? dictionary.overlap() : run.printed().overlap();
    int count = space.core() + space.orbitals();
    if (one == null
        || overlap == null
        || one.length != Combinatorics.triangle(set.functions(), 0)
        || set.count() < count) {
      return null;
    }
    Orthonormal orthonormal =
        Orthonormal.of(set, count, new SymmetricMatrix(set.functions(), overlap));
    if (orthonormal.deviation() > Tolerances.ORTHONORMAL) {
      return null;
    }
    // A printed overlap has too few decimals to improve punched orbitals.
    OrbitalSet orbitals = dictionary != null || rounded ? orthonormal.orbitals() : set;
    String name = file == null ? run.logName() : file.toString();
    // Only weights of 1 are read from a printed list, and those make a whole list.
    OrbitalSymmetry symmetry =
        file != null && isReduced() ? symmetry(set, count, name) : OrbitalSymmetry.none(count);
    double[] two =
        file == null ? run.printed().twoElectron() : AoIntegralFile.read(file, set.functions());
    if (two == null || two.length != Combinatorics.triangle(one.length, 0)) {
      return null;
    }
    AoIntegrals ao = new AoIntegrals(set.functions(), one, two);
    Hamiltonian whole =
        AoTransform.toOrbitals(ao, orbitals, symmetry, run.nuclearRepulsion(name), run.workers);
    String source =
        (file == null ? "AO integrals printed in " + name : IntegralFiles.name(file))
            + " in the orbitals of "
            + set.source();
    return new Candidate(
        IntegralFiles.fold(whole, space.core(), space, source),
        dictionary != null && set.kind() == OrbitalSet.Kind.CI && !rounded
            ? set
            : orbitals.as(OrbitalSet.Kind.CI),
        certain ? Authority.AUTHORITATIVE : Authority.TENTATIVE,
        rounded ? orthonormal.deviation() : 0,
        0,
        null);
  }

  /**
   * The sums over core and active orbitals, which F09 lacks. No energy check covers them, so they
   * are given only if the same pass reproduces the core energy.
   */
  private @Nullable DiagonalSums withCore(Path file, DictionaryFile dictionary) {
    OrbitalSet set = dictionary.orbitals();
    int count = space.core() + space.orbitals();
    if (set.count() < count || (isReduced() && group() == null)) {
      return null;
    }
    AoSums core = new AoSums(set, space.core());
    AoSums all = new AoSums(set, count);
    AoIntegralFile.forEach(
        file,
        set.functions(),
        (i, j, k, l, value) -> {
          core.add(i, j, k, l, value);
          all.add(i, j, k, l, value);
        });
    DiagonalSums closed = core.sums(0, dictionary.oneElectron());
    double energy = 2 * closed.oneElectron() + 2 * closed.coulomb() - closed.exchange();
    return Math.abs(energy - dictionary.frozenCoreEnergy()) < GamessLog.SAME_ENERGY
        ? all.sums(dictionary.nuclearRepulsion(), dictionary.oneElectron())
        : null;
  }

  private OrbitalSymmetry symmetry(OrbitalSet set, int count, String name) {

    PointGroup group = group();
    if (group == null) {
      throw new InputException(
          name,
          "its integrals are reduced by the non-Abelian point group "
              + run.log.pointGroup()
              + ", which is not undone here; rerun with $CONTRL NOSYM=1, or keep F09");
    }
    OrbitalSymmetry labelled = OrbitalSymmetry.labelled(group, set.irreps(), count);
    if (labelled == null) {
      throw new InputException(
          name,
          "its integrals are reduced by symmetry, and the orbitals of %s have no %s labels;"
                  .formatted(set.source(), group)
              + " keep F10 too, or rerun with $CONTRL NOSYM=1");
    }
    return labelled;
  }

  /** Whether the list leaves integrals out. It does not if the group moves no atom. */
  private boolean isReduced() {
    Geometry geometry = run.block.geometry();
    boolean fixed =
        geometry != null
            && (geometry.atoms().size() == 1
                || (run.log.pointGroup().matches("C\\d+V?")
                    && geometry.atoms().stream()
                        .allMatch(atom -> Math.hypot(atom.x(), atom.y()) < ON_AXIS)));
    return run.log.symmetryUsed() && !fixed;
  }

  private @Nullable PointGroup group() {
    return PointGroup.named(run.log.pointGroup()).orElse(null);
  }
}
