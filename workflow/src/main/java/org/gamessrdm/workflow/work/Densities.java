package org.gamessrdm.workflow.work;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.WeakHashMap;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The density matrices of a CI's vectors, and the figures that prove their status.
 *
 * <p>Small 2-RDMs are kept, so each is contracted once. Of large ones only the latest is held. If
 * the heap cannot hold even that, the figures come straight from the vector.
 */
public final class Densities {
  /** The most that the kept 2-RDMs may take together. */
  private static final double KEPT_BYTES = Math.min(256e6, Runtime.getRuntime().maxMemory() / 16.0);

  /** What any heap can hold of a vector. */
  private record Known(DensityMatrices oneRdm, double spinSquared) {}

  private final Context context;
  private final Map<CiVector, Known> known = new WeakHashMap<>();
  private final Map<CiVector, Integer> orbitals = new WeakHashMap<>();
  private final Map<CiVector, DensityMatrices> kept = new WeakHashMap<>();
  private Map<CiVector, DensityMatrices> held = Map.of();

  /** The energies over the latest Hamiltonian. */
  private final Map<CiVector, Double> energies = new WeakHashMap<>();

  private @Nullable Hamiltonian latest;

  /** Each contraction is charged to the budget but never refused, as a status rests on it. */
  public Densities(Context context) {
    this.context = context;
  }

  public Context context() {
    return context;
  }

  /** How many orbitals a vector's 2-RDM is stored over. */
  public synchronized int orbitals(CiVector vector) {
    return orbitals.computeIfAbsent(vector, Contraction::storedOrbitals);
  }

  /** The bytes that a vector, its 2-RDM and the integrals take together. */
  public synchronized double bytes(CiVector vector) {
    return 12.0 * vector.size()
        + Contraction.bytes(orbitals(vector))
        + (latest == null ? 0 : 8.0 * latest.held().length);
  }

  /**
   * With the 2-RDM, which may be large: a caller should let go of it before it asks for another.
   */
  public synchronized DensityMatrices of(CiVector vector) {
    if (!held.containsKey(vector)) {
      release();
      DensityMatrices earlier = kept.get(vector);
      held = Map.of(vector, (earlier == null ? contract(vector) : earlier).unexpanded());
    }
    return requireNonNull(held.get(vector));
  }

  /** Lets go of the latest large 2-RDM, before other work that needs the room. */
  public synchronized void release() {
    held = Map.of();
  }

  private DensityMatrices contract(CiVector vector) {
    context.budget().charge(seconds(vector));
    DensityMatrices matrices = Contraction.of(vector, context.workers(), context.progress());
    DensityMatrices oneRdm =
        DensityMatrices.withoutPairs(vector, matrices.support(), matrices::alpha, matrices::beta);
    known.putIfAbsent(vector, new Known(oneRdm, Representability.spinSquared(matrices)));
    double others = kept.values().stream().mapToDouble(Densities::storedBytes).sum();
    if (others + storedBytes(matrices) <= KEPT_BYTES) {
      kept.put(vector, matrices);
    }
    return matrices;
  }

  /**
   * About what contracting takes: the quicker of a dense and a sparse sum, and filling the 2-RDM.
   */
  private double seconds(CiVector vector) {
    int m = orbitals(vector);
    int alpha = vector.alpha().electrons();
    int beta = vector.beta().electrons();
    double moves = Math.max(1, alpha * (m - alpha + 1.0)) * Math.max(1, beta * (m - beta + 1.0));
    double matrix = (double) vector.alpha().size() * vector.beta().size();
    double sparse =
        Rates.GROUPING * Combinatorics.binomial(alpha + beta, 2)
            + Rates.SCATTERING * moves * vector.size() / matrix;
    return Math.min(Rates.SCALAR * moves * matrix, sparse * vector.size())
        + Rates.GROUPING * Math.pow(m, 4);
  }

  private static double storedBytes(DensityMatrices matrices) {
    return Contraction.bytes(matrices.smallest().blocks().orbitals());
  }

  private Known known(CiVector vector) {
    if (!known.containsKey(vector) && Memory.fits(bytes(vector))) {
      of(vector);
    }
    return known.computeIfAbsent(
        vector,
        key -> new Known(Contraction.oneRdm(vector, context.workers()), TotalSpin.squared(vector)));
  }

  /** Only the 1-RDM, which any heap can hold. */
  public synchronized DensityMatrices oneRdm(CiVector vector) {
    return known(vector).oneRdm;
  }

  public synchronized double spinSquared(CiVector vector) {
    return known(vector).spinSquared;
  }

  /** The total energy of the renormalised vector. */
  @SuppressWarnings("ReferenceEquality")
  public synchronized double energy(CiVector vector, Hamiltonian hamiltonian) {
    if (hamiltonian != latest) {
      latest = hamiltonian;
      energies.clear();
    }
    return energies.computeIfAbsent(
        vector,
        key ->
            kept.containsKey(vector) || Memory.fits(bytes(vector))
                ? Representability.energy(of(vector), hamiltonian)
                : Representability.energy(vector, oneRdm(vector), hamiltonian, context.workers()));
  }
}
