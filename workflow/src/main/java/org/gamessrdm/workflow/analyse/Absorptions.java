package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/**
 * The excitations and strengths of a multistate theory's roots, and the lines of a job's spectrum.
 */
final class Absorptions {
  /** A root, with the CI whose states it mixes. */
  private record Mixture(RecoveredCi ci, PerturbedEnergy root) {
    double energy() {
      return root.energy();
    }

    String theory() {
      return root.method();
    }

    @Nullable Eigenstate state() {
      return root.state() == null ? null : new Eigenstate(ci, root.state());
    }
  }

  private final List<Mixture> roots;
  private final EnergyLevels levels;
  private final Dipoles dipoles;

  Absorptions(List<RecoveredCi> run, EnergyLevels levels, Dipoles dipoles) {
    this.levels = levels;
    this.dipoles = dipoles;
    roots =
        run.stream()
            .flatMap(ci -> ci.dataset().list().roots().stream().map(root -> new Mixture(ci, root)))
            .sorted(Comparator.comparingDouble(Mixture::energy))
            .toList();
  }

  /** The lines to some states' roots if all are known, and otherwise those to the states. */
  Absorption spectrum(List<Eigenstate> states) {
    List<Absorption.Line> ofRoots = new ArrayList<>();
    List<Absorption.Line> ofStates = new ArrayList<>();
    String theory = "";
    boolean whole = true;
    for (Eigenstate state : states) {
      Double strength = dipoles.levelOscillatorStrength(state);
      if (strength != null && !state.differsInSpin(levels.ground().get(0))) {
        add(ofStates, requireNonNull(levels.excitationEv(state)), strength);
      }
      PerturbedEnergy root = state.state().perturbed();
      Double above = perturbedExcitationEv(state);
      if (root != null && above != null && above > Units.EV_PER_HARTREE * Tolerances.ENERGY) {
        strength = perturbedStrength(state);
        whole &= strength != null;
        theory = root.method();
        if (strength != null && !state.differsInSpin(requireNonNull(roots.get(0).state()))) {
          add(ofRoots, above, strength);
        }
      }
    }
    return whole && !ofRoots.isEmpty()
        ? new Absorption(theory, ofRoots)
        : new Absorption("", ofStates);
  }

  /** Keeps the lines in order, and a level once. */
  private static void add(List<Absorption.Line> lines, double energyEv, double strength) {
    double same = Units.EV_PER_HARTREE * Tolerances.ENERGY;
    if (lines.stream().noneMatch(line -> Math.abs(line.energyEv() - energyEv) < same)) {
      lines.add(new Absorption.Line(energyEv, strength));
      lines.sort(Comparator.comparingDouble(Absorption.Line::energyEv));
    }
  }

  /**
   * Above the lowest root of the state's theory, which need not be that of the lowest state. A lone
   * root of an excited state has nothing to be measured from.
   */
  @Nullable Double perturbedExcitationEv(Eigenstate state) {
    PerturbedEnergy own = state.state().perturbed();
    if (own == null) {
      return null;
    }
    List<Mixture> alike =
        roots.stream().filter(root -> root.theory().equals(own.method())).toList();
    return alike.size() > (levels.ground().contains(state) ? 0 : 1)
        ? Units.EV_PER_HARTREE * (own.energy() - alike.get(0).energy())
        : null;
  }

  /** From the lowest root to the level of the state's own, averaged over the lowest's members. */
  @Nullable Double perturbedStrength(Eigenstate state) {
    Mixture own =
        roots.stream().filter(one -> state.equals(one.state())).reduce((a, b) -> b).orElse(null);
    Eigenstate zero = own == null ? null : roots.get(0).state();
    if (own == null || zero == null || own.root().vector().isEmpty() || !state.hasVector()) {
      return null;
    }
    List<Mixture> lowest = level(roots.get(0), zero);
    if (lowest.contains(own) || !own.theory().equals(roots.get(0).theory())) {
      return null;
    } else if (state.differsInSpin(zero)) {
      return 0.0;
    }
    return Dipoles.ofLevels(lowest, level(own, state), this::strength);
  }

  private @Nullable Double strength(Mixture lower, Mixture upper) {
    double[] moment = moment(lower, upper);
    return moment == null
        ? null
        : DipoleOperator.oscillatorStrength(moment, upper.energy() - lower.energy());
  }

  private List<Mixture> level(Mixture member, Eigenstate state) {
    return roots.stream()
        .filter(other -> Math.abs(other.energy() - member.energy()) < Tolerances.ENERGY)
        .filter(other -> !Objects.requireNonNullElse(other.state(), state).differsInSpin(state))
        .toList();
  }

  /** The printed moment, or else the states' moments, rotated as the theory rotates the states. */
  private double @Nullable [] moment(Mixture lower, Mixture upper) {
    List<Double> printed = upper.root().dipole();
    if (!printed.isEmpty()
        && lower.equals(roots.get(0))
        && lower.root().vector().keySet().equals(upper.root().vector().keySet())) {
      return printed.stream().mapToDouble(Double::doubleValue).toArray();
    } else if (!isKnown(lower.root()) || !isKnown(upper.root())) {
      return null;
    }
    double[] sum = new double[3];
    for (var from : lower.root().vector().entrySet()) {
      Eigenstate start = new Eigenstate(lower.ci(), from.getKey());
      for (var to : upper.root().vector().entrySet()) {
        double share = from.getValue() * to.getValue();
        double[] moment =
            share == 0
                ? new double[3]
                : dipoles.moment(start, new Eigenstate(upper.ci(), to.getKey()));
        if (moment == null) {
          return null;
        }
        sum = Vector3.add(sum, share, moment);
      }
    }
    return sum;
  }

  /** Whether the root is made of the CI's states alone, with signs that go with their vectors. */
  private static boolean isKnown(PerturbedEnergy root) {
    return root.blockPhases()
        && root.vector().values().stream().mapToDouble(c -> c * c).sum() > 0.999;
  }
}
