package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.dataset.Integrals;

/**
 * The Hamiltonian of an active space, straight from the basis set and the orbitals.
 *
 * @param hamiltonian over the active orbitals; its constant is nuclear repulsion plus core energy
 * @param withCore sums over core and active orbitals, before the core was folded in
 */
public record ActiveHamiltonian(Hamiltonian hamiltonian, DiagonalSums withCore) {
  /** Work of fewer seconds is over before it is compiled, and threads only hinder the compiler. */
  private static final double THREADS_FROM = Rates.STARTING + 0.02;

  /**
   * Computes it, without the system's unmodelled terms, and with the same bits for any number of
   * threads.
   *
   * @param orbitals orthonormal; the first {@code core} are doubly occupied, and the active follow
   * @throws TooLargeException before any work, if the heap is too small
   */
  public static ActiveHamiltonian of(
      MolecularSystem system,
      OrbitalSet orbitals,
      int core,
      int active,
      Workers workers,
      Progress progress) {
    return of(system, orbitals, core, active, active, workers, progress);
  }

  /** Computes no more than is needed if all active orbitals after {@code internal} are external. */
  public static ActiveHamiltonian of(
      MolecularSystem system,
      OrbitalSet orbitals,
      int core,
      int active,
      int internal,
      Workers workers,
      Progress progress) {
    int functions = system.basis().functions();
    if (orbitals.functions() != functions
        || core < 0
        || active < 1
        || core > orbitals.count() - active) {
      throw new IllegalArgumentException(
          "expected %s core and %s active orbitals over %s functions, found %s orbitals over %s"
              .formatted(core, active, functions, orbitals.count(), orbitals.functions()));
    }

    IntegralCost cost = IntegralCost.of(system, core, active, internal);
    Memory.require(
        cost.estimate().bytes(),
        "computing the integrals of %s active orbitals over %s atomic orbitals"
            .formatted(active, functions));
    int threads = cost.estimate().seconds() < THREADS_FROM ? 1 : workers.threads();
    while (!Memory.fits(cost.sharedBytes() + threads * cost.threadBytes())) {
      threads--;
    }
    IntegralKernels kernels = IntegralKernels.forWork(2 * cost.operations());
    Workers team = workers.atMost(threads);
    return internal < active
        ? new InternalTransform(system, orbitals, core, active, internal)
            .compute(kernels, team, progress)
        : DirectTransform.compute(
            system, new Occupied(orbitals, core, active), kernels, team, progress);
  }

  /** What computing it takes; the time is right within a factor of 3. */
  public static CostEstimate cost(MolecularSystem system, int core, int active) {
    return cost(system, core, active, active);
  }

  /** What it takes if all active orbitals after {@code internal} are external. */
  public static CostEstimate cost(MolecularSystem system, int core, int active, int internal) {
    return IntegralCost.of(system, core, active, internal)
        .estimate()
        .then(new CostEstimate(CorePotentialIntegrals.estimateSeconds(system), 0))
        .then(RelativisticIntegrals.cost(system));
  }

  /** These integrals, said to come from {@code source}. */
  public Integrals integrals(String source) {
    return new Integrals(hamiltonian, source, withCore);
  }
}
