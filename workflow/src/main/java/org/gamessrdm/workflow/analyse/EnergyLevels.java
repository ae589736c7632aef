package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * The states of all CIs of a run, chosen or not, in levels above one zero. So no number of a state
 * depends on which others are analysed with it.
 */
final class EnergyLevels {
  /** A state of the run, or the SCF determinant of CIS. Its vector need not be at hand. */
  record Entry(RecoveredCi ci, int number) {
    boolean isReference() {
      return number == ListedState.REFERENCE;
    }

    /** This state in {@link RecoveredCi#overOrbitals}. */
    Entry overOrbitals() {
      return new Entry(ci.overOrbitals(), number);
    }

    /** Only for a state that was recovered. */
    CiState state() {
      return recovered().state();
    }

    RecoveredState recovered() {
      return requireNonNull(ci.state(number));
    }

    boolean isSingles() {
      return CiMethod.isSingles(ci.dataset().method());
    }

    /** The printed energy where there is one. */
    @Nullable Double energy() {
      ListedState listed = listOf(ci).numbered(number);
      RecoveredState recovered = ci.state(number);
      if (listed != null) {
        return listed.energy();
      }
      return recovered == null ? referenceEnergy(ci) : energyOf(recovered);
    }

    @Nullable Double averagingWeight() {
      ListedState listed = ci.dataset().list().numbered(number);
      return listed == null ? null : listed.averagingWeight();
    }

    /** Null for a mixture of spins. */
    @Nullable Integer multiplicity() {
      RecoveredState recovered = ci.state(number);
      if (recovered != null) {
        return recovered.state().multiplicity();
      } else if (isReference()) {
        return 1;
      }
      Double spin = requireNonNull(listOf(ci).numbered(number)).spin();
      return spin == null ? null : (int) Math.round(2 * spin + 1);
    }

    boolean differsInSpin(Entry other) {
      Integer own = multiplicity();
      return own != null && other.multiplicity() != null && !own.equals(other.multiplicity());
    }

    /** Whether a vector was recovered that is taken to be this state's. */
    boolean hasVector() {
      RecoveredState recovered = ci.state(number);
      return recovered == null ? isReference() : recovered.verdict().status().describesState();
    }

    private boolean isConfirmed() {
      RecoveredState recovered = ci.state(number);
      return recovered != null && hasVector() && recovered.verdict().status() != Status.UNCHECKED;
    }
  }

  private final List<RecoveredCi> run;

  /** By rising energy. The members of each are in the log's order. */
  private final List<List<Entry>> levels = new ArrayList<>();

  private final List<Entry> ground;

  EnergyLevels(List<RecoveredCi> run) {
    this.run = run;
    record Placed(Entry entry, double energy) {}

    List<Placed> all = new ArrayList<>();
    for (RecoveredCi ci : run) {
      for (ListedState state : listOf(ci).states()) {
        all.add(new Placed(new Entry(ci, state.number()), state.energy()));
      }
    }
    List<Entry> inLog = all.stream().map(Placed::entry).toList();
    all.sort(Comparator.comparingDouble(Placed::energy));
    while (!all.isEmpty()) {
      Placed lowest = all.get(0);
      List<Placed> level =
          all.stream()
              .takeWhile(other -> other.energy() - lowest.energy() < Tolerances.ENERGY)
              .filter(other -> !other.entry().differsInSpin(lowest.entry()))
              .toList();
      all.removeAll(level);
      levels.add(
          level.stream().map(Placed::entry).sorted(Comparator.comparing(inLog::indexOf)).toList());
    }
    RecoveredCi first = run.get(0);
    if (CiMethod.isSingles(first.dataset().method())) {
      Entry reference = new Entry(first, ListedState.REFERENCE);
      ground = reference.energy() == null ? List.of() : List.of(reference);
    } else {
      ground = levels.isEmpty() || isInDoubt(levels.get(0), inLog) ? List.of() : levels.get(0);
    }
  }

  /**
   * A confirmed state is never measured from an energy that could not be confirmed. A CI lists its
   * lowest state first, so the doubt also falls on any state that is listed before the level.
   */
  private static boolean isInDoubt(List<Entry> lowest, List<Entry> all) {
    Entry zero = lowest.get(0);
    List<Entry> tried = all.stream().filter(one -> one.ci().state(one.number()) != null).toList();
    return tried.stream().anyMatch(Entry::isConfirmed)
        && ((tried.contains(zero) && lowest.stream().noneMatch(Entry::isConfirmed))
            || tried.stream()
                .anyMatch(
                    one ->
                        one.ci().equals(zero.ci())
                            && one.number() < zero.number()
                            && !one.isConfirmed()));
  }

  /** All states of a CI. Where no log listed them, those known from state 1 up to the first gap. */
  static StateList listOf(RecoveredCi ci) {
    StateList stored = ci.dataset().list();
    if (!stored.states().isEmpty()) {
      return stored;
    }
    List<ListedState> leading = new ArrayList<>();
    for (RecoveredState state : ci.withLowerStates()) {
      Double energy = energyOf(state);
      if (energy != null && state.number() == leading.size() + 1) {
        leading.add(new ListedState(state.number(), energy, state.state().spin(), null));
      }
    }
    return new StateList(leading);
  }

  private static @Nullable Double energyOf(RecoveredState state) {
    Double printed = state.state().energyPrinted();
    return printed == null ? state.energy() : printed;
  }

  /**
   * CIS lists no ground state. The integrals of a verified state give its closed shell's energy.
   */
  private static @Nullable Double referenceEnergy(RecoveredCi ci) {
    Dataset dataset = ci.dataset();
    if (dataset.space().alpha() != dataset.space().beta()
        || ci.withLowerStates().stream()
            .noneMatch(state -> state.verdict().status() == Status.VERIFIED)) {
      return null;
    }
    Hamiltonian h = requireNonNull(dataset.integrals()).hamiltonian();
    double energy = h.constant();
    for (int i = 0; i < dataset.space().alpha(); i++) {
      energy += 2 * h.h(i, i);
      for (int j = 0; j < dataset.space().alpha(); j++) {
        energy += 2 * h.eri(i, i, j, j) - h.eri(i, j, j, i);
      }
    }
    return energy;
  }

  static List<Entry> chosen(RecoveredCi ci) {
    return ci.states().stream().map(state -> new Entry(ci, state.number())).toList();
  }

  /** The mean spin-summed 1-RDM of some recovered states of one CI. */
  static SymmetricMatrix meanDensity(List<Entry> states) {
    List<SymmetricMatrix> each =
        states.stream().map(one -> one.ci().oneRdm(one.state()).total()).toList();
    return SymmetricMatrix.of(
        each.get(0).order(),
        (p, q) -> each.stream().mapToDouble(one -> one.get(p, q)).sum() / each.size());
  }

  /** The level that excitations start from, with the zero first; empty if it is not trusted. */
  List<Entry> ground() {
    return ground;
  }

  @Nullable Double zeroEnergy() {
    return ground.isEmpty() ? null : ground.get(0).energy();
  }

  /** The state and its degenerate partners of the same spin; empty if they are not known. */
  List<Entry> levelOf(Entry state) {
    return levels.stream().filter(level -> level.contains(state)).findAny().orElse(List.of());
  }

  /**
   * The state that an excitation's orbitals start from. In CIS that is the SCF determinant, and
   * otherwise the lowest state of this spin, or else of any. It is null in the lowest level, whose
   * members are no excitations of each other.
   */
  @Nullable Entry start(Entry upper) {
    if (upper.isSingles()) {
      return new Entry(upper.ci(), ListedState.REFERENCE);
    }
    List<Entry> lower =
        levels.stream()
            .takeWhile(level -> !level.contains(upper))
            .map(level -> level.get(0))
            .toList();
    return lower.stream()
        .filter(state -> !state.differsInSpin(upper))
        .findFirst()
        .orElse(lower.isEmpty() ? null : lower.get(0));
  }

  /** The number of the state's level, from 1. */
  @Nullable Integer number(Entry state) {
    int place = levels.indexOf(levelOf(state));
    return place < 0 ? null : place + 1;
  }

  /** In hartree. Only a root of CIS can lie below its zero, where the SCF solution is unstable. */
  @Nullable Double excitation(Entry state) {
    Double zero = zeroEnergy();
    Double energy = state.energy();
    if (zero == null || energy == null) {
      return null;
    }
    if (ground.get(0).isReference()) {
      return energy - zero;
    }
    return ground.contains(state) ? 0 : Math.max(0, energy - zero);
  }

  /** From one state to another, in hartree; 0 within a level. */
  @Nullable Double gap(Entry lower, Entry upper) {
    Double from = lower.energy();
    Double to = upper.energy();
    if (from == null || to == null) {
      return null;
    }
    return levelOf(lower).contains(upper) ? 0 : to - from;
  }

  /** By level, and within one by the log's order. The SCF determinant of CIS comes first. */
  boolean isBelow(Entry lower, Entry upper) {
    List<Entry> level = levelOf(lower);
    return level.contains(upper)
        ? level.indexOf(lower) < level.indexOf(upper)
        : levels.indexOf(level) < levels.indexOf(levelOf(upper));
  }

  @Nullable Double excitationEv(Entry state) {
    Double excitation = excitation(state);
    return excitation == null ? null : Units.EV_PER_HARTREE * excitation;
  }

  /**
   * Above the lowest root of the state's theory, which need not be that of the lowest state. A lone
   * root of an excited state has nothing to be measured from.
   */
  @Nullable Double perturbedExcitationEv(Entry state) {
    PerturbedEnergy own = state.state().perturbed();
    if (own == null) {
      return null;
    }
    double[] roots =
        run.stream()
            .flatMap(ci -> ci.dataset().list().roots().stream())
            .map(StateList.Root::perturbed)
            .filter(root -> root.method().equals(own.method()))
            .mapToDouble(PerturbedEnergy::energy)
            .sorted()
            .toArray();
    return roots.length > (ground.contains(state) ? 0 : 1)
        ? Units.EV_PER_HARTREE * (own.energy() - roots[0])
        : null;
  }
}
