package org.gamessrdm.analysis.recovery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.analysis.recovery.NaturalFrame.occupations;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.atoms.Partition;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.analysis.states.OneElectronOperator;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/**
 * Compares a state, or an average of states, with what a log prints beside the CI tables.
 *
 * @param density spin-summed
 * @param energy over the Hamiltonian of the molecule; NaN if there is none
 * @param error how far GAMESS's vector may be from ours, in a coefficient
 * @param ownOrbitals whether it is known to be over the CI's own orbitals, signs included
 */
public record StateChecks(
    SymmetricMatrix density, double energy, double error, boolean ownOrbitals) {
  /**
   * The molecule and orbitals that the states are over.
   *
   * @param orbitalError as in {@link Tolerances#energy}
   */
  public record Setting(
      MolecularSystem system, OrbitalSet orbitals, ActiveSpace space, double orbitalError) {}

  /** The average of states with these weights, by number. */
  public static StateChecks of(Map<Integer, Double> weights, IntFunction<StateChecks> states) {
    double energy = 0;
    double error = 0;
    boolean own = true;
    for (Map.Entry<Integer, Double> weight : new TreeMap<>(weights).entrySet()) {
      StateChecks state = states.apply(weight.getKey());
      energy += weight.getValue() * state.energy;
      error += weight.getValue() * state.error;
      own &= state.ownOrbitals;
    }
    return new StateChecks(average(weights, n -> states.apply(n).density), energy, error, own);
  }

  /** The average of one density or more with these weights, by number. */
  public static SymmetricMatrix average(
      Map<Integer, Double> weights, IntFunction<SymmetricMatrix> densities) {
    SymmetricMatrix sum = null;
    for (Map.Entry<Integer, Double> weight : new TreeMap<>(weights).entrySet()) {
      SymmetricMatrix density = densities.apply(weight.getKey());
      sum = sum == null ? SymmetricMatrix.zero(density.order()) : sum;
      Multiples.add(weight.getValue(), density.packed(), sum.packed());
    }
    return requireNonNull(sum);
  }

  /**
   * The outcome for one property; null if it cannot be compared.
   *
   * @param setting null if the orbitals are not known, which leaves the densities alone to check
   */
  public @Nullable CheckOutcome check(PrintedProperty property, @Nullable Setting setting) {
    if (property instanceof PrintedProperty.OneRdm printed) {
      return density(printed);
    } else if (setting == null) {
      return null;
    }
    MolecularSystem system = setting.system;
    if (property instanceof PrintedProperty.KineticEnergy printed) {
      double ours = expectation(OneElectron.kinetic(system), setting);
      return component(CheckKind.KINETIC_ENERGY, printed.value(), ours, setting);
    } else if (property instanceof PrintedProperty.TwoElectronEnergy printed) {
      double electronic = energy - system.geometry().nuclearRepulsion();
      double ours = electronic - expectation(OneElectron.core(system), setting);
      return component(CheckKind.TWO_ELECTRON_ENERGY, printed.value(), ours, setting);
    } else if (property instanceof PrintedProperty.Populations printed) {
      return populations(printed, setting);
    }
    return property instanceof PrintedProperty.Dipole printed ? dipole(printed, setting) : null;
  }

  /** Over other orbitals than ours, only the eigenvalues of a density can be compared. */
  private @Nullable CheckOutcome density(PrintedProperty.OneRdm printed) {
    double tolerance = Tolerances.density(error, printed.decimals());
    if (printed instanceof PrintedProperty.Occupations natural) {
      return compare(CheckKind.OCCUPATIONS, natural.values(), occupations(density), tolerance);
    }
    return ownOrbitals && printed instanceof PrintedProperty.Density
        ? compare(CheckKind.DENSITY, printed.matrix().packed(), density.packed(), tolerance)
        : compare(
            CheckKind.DENSITY, occupations(printed.matrix()), occupations(density), tolerance);
  }

  private double expectation(SymmetricMatrix atomic, Setting setting) {
    return OneElectronOperator.of(atomic, setting.orbitals, setting.space).expectation(density);
  }

  private @Nullable CheckOutcome component(
      CheckKind check, double printed, double ours, Setting setting) {
    double tolerance = Tolerances.energyComponent(error, setting.orbitalError, printed);
    return Double.isNaN(ours) ? null : new CheckOutcome(check, Math.abs(ours - printed), tolerance);
  }

  /**
   * GAMESS may average a degenerate state's density over the point group. Atoms that it prints as
   * equal are therefore compared by their mean.
   */
  private @Nullable CheckOutcome populations(PrintedProperty.Populations printed, Setting setting) {
    int occupied = setting.space.core() + setting.space.orbitals();
    Partition shares = Partition.mulliken(setting.system, setting.orbitals, occupied);
    double[] ours = shares.populations(density);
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
    double tolerance =
        Tolerances.population(error, setting.orbitalError, lever, printed.decimals());
    return compare(CheckKind.POPULATIONS, theirs, means, tolerance);
  }

  private @Nullable CheckOutcome dipole(PrintedProperty.Dipole printed, Setting setting) {
    ActiveSpace space = setting.space;
    double charge =
        setting.system.geometry().nuclearCharge() - 2 * space.core() - space.electrons();
    if (printed.origin() == null && Math.abs(charge) > Tolerances.ROUND_OFF) {
      return null; // An ion's dipole depends on the origin.
    }
    double[] origin = requireNonNullElse(printed.origin(), new double[3]);
    DipoleOperator operator = new DipoleOperator(setting.system, setting.orbitals, space, origin);
    double[] ours = Vector3.scaled(operator.moment(density), Units.DEBYE_PER_AU);
    double tolerance = Tolerances.dipole(error, setting.orbitalError);
    return compare(CheckKind.DIPOLE, printed.debye(), ours, tolerance);
  }

  private static @Nullable CheckOutcome compare(
      CheckKind check, double[] printed, double[] ours, double tolerance) {
    if (printed.length != ours.length) {
      return null;
    }
    DoubleStream misses =
        IntStream.range(0, ours.length).mapToDouble(i -> Math.abs(ours[i] - printed[i]));
    return new CheckOutcome(check, misses.max().orElse(0), tolerance);
  }

  /** Compares S with the printed one, given ⟨S²⟩ = S(S + 1). */
  public static CheckOutcome spin(double spinSquared, double printed) {
    double spin = Math.sqrt(Math.max(0, spinSquared) + 0.25) - 0.5;
    return new CheckOutcome(CheckKind.SPIN, Math.abs(spin - printed), Tolerances.SPIN);
  }

  /** The weight of the determinants of other irreps. */
  public static CheckOutcome symmetry(CiVector vector, OrbitalSymmetry labels, int irrep) {
    int[] alpha = irreps(vector.alpha(), labels);
    int[] beta = irreps(vector.beta(), labels);
    double[] outside = {0};
    vector.forEach((a, b, c) -> outside[0] += (alpha[a] ^ beta[b]) == irrep ? 0 : c * c);
    return new CheckOutcome(
        CheckKind.SYMMETRY, outside[0] / vector.weight(), Tolerances.OTHER_IRREPS);
  }

  private static int[] irreps(StringTable strings, OrbitalSymmetry labels) {
    return IntStream.range(0, strings.size()).map(i -> labels.of(strings.occupied(i))).toArray();
  }

  /** The length of Hc − Ec over the vector's own determinants; it has two electrons or more. */
  public static CheckOutcome eigenvector(
      Wavefunction state, Hamiltonian hamiltonian, Workers workers) {
    double[] c = state.vector().coefficients();
    double[] product = new double[c.length];
    CiOperators.of(state.vector(), hamiltonian, workers).hamiltonian(c, product);
    double energy = Dot.of(c, product) / Dot.of(c, c);
    Arrays.setAll(product, i -> product[i] - energy * c[i]);
    return new CheckOutcome(
        CheckKind.EIGENVECTOR,
        Dot.norm(product) / Dot.norm(c),
        Tolerances.RESIDUAL + Tolerances.HIGHEST_EXCITATION * state.error());
  }
}
