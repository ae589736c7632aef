package org.gamessrdm.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.states.TransitionOrbitals;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.model.log.CiMethod;
import org.jspecify.annotations.Nullable;

/** Which state a job's excitations start from, and the transition densities from it. */
final class Transitions {
  private final Job job;
  private final ActiveSpace space;
  private final StateList list;

  Transitions(Job job) {
    this.job = job;
    space = job.dataset().space();
    StateList stored = job.dataset().list();
    List<ListedState> known = new ArrayList<>();
    for (CiState state : job.dataset().states()) {
      ListedState listed = stored.states().isEmpty() ? described(state) : null;
      if (listed != null) {
        known.add(listed);
      }
    }
    StateList block = stored.states().isEmpty() ? StateList.ofLeading(known) : stored;
    list = CiMethod.isSingles(job.dataset().method()) ? withReference(block) : block;
  }

  /** CIS lists no ground state: that is the SCF determinant, whose energy the integrals give. */
  private StateList withReference(StateList block) {
    for (CiState state : job.dataset().states()) {
      Integrals integrals = job.dataset().integralsOf(state);
      if (integrals != null
          && job.verdict(state).status() == Status.VERIFIED
          && space.alpha() == space.beta()) {
        double energy =
            Representability.energy(
                Contraction.of(aufbau(), job.context().workers(), Progress.NONE),
                integrals.hamiltonian());
        List<ListedState> all = new ArrayList<>(block.states());
        all.add(0, new ListedState(ListedState.REFERENCE, energy, 0.0, null));
        return new StateList(all);
      }
    }
    return StateList.UNKNOWN;
  }

  /** Null if its energy is not known. */
  @Nullable ListedState listed(CiState state) {
    ListedState listed = list.numbered(state.number());
    return listed == null ? described(state) : listed;
  }

  private @Nullable ListedState described(CiState state) {
    Double energy = state.energyPrinted();
    Integrals integrals = job.dataset().integralsOf(state);
    if (energy == null && integrals != null) {
      energy = Representability.energy(job.density(state), integrals.hamiltonian());
    }
    Double spin = state.spin();
    if (spin == null) {
      spin = Math.sqrt(0.25 + Representability.spinSquared(job.density(state))) - 0.5;
    }
    return energy == null ? null : new ListedState(state.number(), energy, spin, null);
  }

  @Nullable ListedState lowest() {
    return list.lowest();
  }

  @Nullable ListedState lowestOfSpin(ListedState state) {
    return list.lowest(state.spin(), space.electrons());
  }

  boolean holds(ListedState state) {
    return state.number() == ListedState.REFERENCE || job.state(state.number()) != null;
  }

  /** The natural transition orbitals that lead to a state; null if there are none. */
  @Nullable Transition orbitals(CiState upper) {
    ListedState own = listed(upper);
    ListedState lower = own == null ? null : list.start(own, space.electrons());
    TransitionDensity density = lower == null ? null : density(lower, upper);
    if (own == null || lower == null || density == null) {
      return null;
    }
    List<Transition.Pair> pairs = TransitionOrbitals.of(density, null, null, 0);
    return pairs.isEmpty() ? null : new Transition(lower.number(), pairs);
  }

  /**
   * The first of some states that light can reach, or else the first excited one, or else the
   * first.
   */
  CiState firstExcited(List<CiState> states) {
    CiState excited = null;
    for (CiState state : states) {
      ListedState own = listed(state);
      ListedState lower = own == null ? null : list.start(own, space.electrons());
      if (own != null && lower != null && lower.equals(lowestOfSpin(own))) {
        return state;
      }
      excited = excited == null && lower != null ? state : excited;
    }
    return excited == null ? states.get(0) : excited;
  }

  /** Null unless the lower state's vector is at hand, whole, and over the same orbitals. */
  @Nullable TransitionDensity density(ListedState lower, CiState upper) {
    CiVector start = lower.number() == ListedState.REFERENCE ? aufbau() : null;
    CiState state = job.state(lower.number());
    if (state != null
        && state.hasIntegrals() == upper.hasIntegrals()
        && job.verdict(state).status().describesState()) {
      start = state.vector();
    }
    return start == null
        ? null
        : TransitionDensity.between(start, upper.vector(), job.context().workers());
  }

  private CiVector aufbau() {
    CiVectorBuilder builder = new CiVectorBuilder(space);
    builder.add(lowestOrbitals(space.alpha()), lowestOrbitals(space.beta()), 1);
    return builder.build();
  }

  private long[] lowestOrbitals(int count) {
    return StringTable.stringOf(space.orbitals(), IntStream.range(0, count).toArray());
  }
}
