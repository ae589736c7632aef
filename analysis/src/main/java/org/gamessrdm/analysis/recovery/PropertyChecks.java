package org.gamessrdm.analysis.recovery;

import static java.util.Objects.requireNonNull;
import static org.gamessrdm.analysis.recovery.NaturalFrame.occupations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.atoms.Partition;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.states.OneElectronOperator;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/** Compares states with what a log prints beside their CI tables. */
public final class PropertyChecks {
  /**
   * What a state, or an average of states, brings to a comparison.
   *
   * @param density spin-summed
   * @param energy over the Hamiltonian of the molecule; NaN if there is none
   * @param error how far GAMESS's vector may be from ours, in a coefficient
   * @param ownOrbitals whether it is known to be over the CI's own orbitals, signs included
   */
  public record Subject(SymmetricMatrix density, double energy, double error, boolean ownOrbitals) {
    /** The average with these weights; empty unless all of its states are there. */
    public static Optional<Subject> average(
        Map<Integer, Double> weights, Map<Integer, Subject> states) {
      if (weights.isEmpty() || !states.keySet().containsAll(weights.keySet())) {
        return Optional.empty();
      }
      int order = states.values().iterator().next().density.order();
      Subject sum = new Subject(SymmetricMatrix.zero(order), 0, 0, true);
      for (Map.Entry<Integer, Double> weight : new TreeMap<>(weights).entrySet()) {
        sum = sum.plus(weight.getValue(), requireNonNull(states.get(weight.getKey())));
      }
      return Optional.of(sum);
    }

    private Subject plus(double weight, Subject other) {
      return new Subject(
          SymmetricMatrix.of(
              density.order(), (p, q) -> density.get(p, q) + weight * other.density.get(p, q)),
          energy + weight * other.energy,
          error + weight * other.error,
          ownOrbitals && other.ownOrbitals);
    }
  }

  /**
   * The molecule and orbitals that the states are over.
   *
   * @param orbitalError as in {@link Tolerances#energy}
   */
  public record Setting(
      MolecularSystem system, OrbitalSet orbitals, ActiveSpace space, double orbitalError) {
    private double value(SymmetricMatrix atomic, Subject subject) {
      return OneElectronOperator.of(atomic, orbitals, space).expectation(subject.density());
    }
  }

  private PropertyChecks() {}

  /**
   * The outcomes for each state, by number. A property of an average counts for all its states.
   *
   * @param setting null if the orbitals are not known, which leaves the densities alone to check
   */
  public static Map<Integer, List<CheckOutcome>> of(
      List<PrintedProperty> properties, Map<Integer, Subject> states, @Nullable Setting setting) {
    Map<Integer, List<CheckOutcome>> outcomes = new TreeMap<>();
    for (PrintedProperty property : properties) {
      CheckOutcome outcome =
          Subject.average(property.weights(), states)
              .map(subject -> check(property, subject, setting))
              .orElse(null);
      for (int number : outcome == null ? Set.<Integer>of() : property.weights().keySet()) {
        outcomes.computeIfAbsent(number, key -> new ArrayList<>()).add(outcome);
      }
    }
    return outcomes;
  }

  private static @Nullable CheckOutcome check(
      PrintedProperty property, Subject subject, @Nullable Setting setting) {
    if (property instanceof PrintedProperty.Density printed) {
      return density(printed.matrix(), printed.decimals(), subject.ownOrbitals(), subject);
    } else if (property instanceof PrintedProperty.RotatedDensity printed) {
      return density(printed.matrix(), printed.decimals(), false, subject);
    } else if (property instanceof PrintedProperty.Occupations printed) {
      double tolerance = Tolerances.density(subject.error(), printed.decimals());
      return compare(
          CheckKind.OCCUPATIONS, printed.values(), occupations(subject.density()), tolerance);
    } else if (setting == null) {
      return null;
    }
    MolecularSystem system = setting.system();
    if (property instanceof PrintedProperty.KineticEnergy printed) {
      double ours = setting.value(OneElectron.kinetic(system), subject);
      return component(CheckKind.KINETIC_ENERGY, printed.value(), ours, subject, setting);
    } else if (property instanceof PrintedProperty.TwoElectronEnergy printed) {
      double ours =
          subject.energy()
              - system.geometry().nuclearRepulsion()
              - setting.value(OneElectron.core(system), subject);
      return component(CheckKind.TWO_ELECTRON_ENERGY, printed.value(), ours, subject, setting);
    } else if (property instanceof PrintedProperty.Populations printed) {
      return populations(printed, subject, setting);
    }
    return property instanceof PrintedProperty.Dipole printed
        ? dipole(printed, subject, setting)
        : null;
  }

  /**
   * GAMESS may average a degenerate state's density over the point group. Atoms that it prints as
   * equal are therefore compared by their mean.
   */
  private static @Nullable CheckOutcome populations(
      PrintedProperty.Populations printed, Subject subject, Setting setting) {
    ActiveSpace space = setting.space();
    Partition shares =
        Partition.mulliken(setting.system(), setting.orbitals(), space.core() + space.orbitals());
    double[] ours = shares.populations(subject.density());
    double[] theirs = printed.electrons();
    if (ours.length != theirs.length) {
      return null;
    }
    double digit = Math.pow(10, -printed.decimals());
    double[] means = new double[ours.length];
    Arrays.setAll(
        means,
        atom ->
            IntStream.range(0, ours.length)
                .filter(other -> Math.abs(theirs[other] - theirs[atom]) < 1.5 * digit)
                .mapToDouble(other -> ours[other])
                .average()
                .orElseThrow());
    double lever = shares.shares().stream().mapToDouble(Matrix::largest).max().orElse(0);
    return compare(
        CheckKind.POPULATIONS,
        theirs,
        means,
        Tolerances.population(subject.error(), setting.orbitalError(), lever, printed.decimals()));
  }

  private static @Nullable CheckOutcome dipole(
      PrintedProperty.Dipole printed, Subject subject, Setting setting) {
    ActiveSpace space = setting.space();
    double nuclei = setting.system().geometry().nuclearCharge();
    double[] origin = printed.origin();
    if (origin == null
        && Math.abs(nuclei - 2 * space.core() - space.electrons()) > Tolerances.ROUND_OFF) {
      return null; // An ion's dipole depends on the origin.
    }
    double[] ours =
        OneElectronOperator.dipole(
                setting.system(),
                setting.orbitals(),
                space,
                origin == null ? new double[3] : origin)
            .stream()
            .mapToDouble(axis -> Units.DEBYE_PER_AU * axis.expectation(subject.density()))
            .toArray();
    return compare(
        CheckKind.DIPOLE,
        printed.debye(),
        ours,
        Tolerances.dipole(subject.error(), setting.orbitalError()));
  }

  private static @Nullable CheckOutcome component(
      CheckKind check, double printed, double ours, Subject subject, Setting setting) {
    return Double.isNaN(ours)
        ? null
        : new CheckOutcome(
            check,
            Math.abs(ours - printed),
            Tolerances.energyComponent(subject.error(), setting.orbitalError(), printed));
  }

  /** Over other orbitals than ours, only the eigenvalues of a density can be compared. */
  private static @Nullable CheckOutcome density(
      SymmetricMatrix printed, int decimals, boolean sameOrbitals, Subject subject) {
    double tolerance = Tolerances.density(subject.error(), decimals);
    return sameOrbitals
        ? compare(CheckKind.DENSITY, printed.packed(), subject.density().packed(), tolerance)
        : compare(
            CheckKind.DENSITY, occupations(printed), occupations(subject.density()), tolerance);
  }

  private static @Nullable CheckOutcome compare(
      CheckKind check, double[] printed, double[] ours, double tolerance) {
    return printed.length != ours.length
        ? null
        : new CheckOutcome(
            check,
            IntStream.range(0, ours.length)
                .mapToDouble(i -> Math.abs(ours[i] - printed[i]))
                .max()
                .orElse(0),
            tolerance);
  }
}
