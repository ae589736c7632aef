package org.gamessrdm.analysis.gaussian;

import java.util.List;
import java.util.Locale;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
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
    Geometry geometry = system.geometry();
    int functions = system.basis().functions();
    if (orbitals.functions() != functions
        || core < 0
        || active < 1
        || core > orbitals.count() - active) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "expected %d core and %d active orbitals over %d functions, found %d orbitals over"
                  + " %d",
              core,
              active,
              functions,
              orbitals.count(),
              orbitals.functions()));
    }
    List<ShellGroup> groups = ShellGroup.of(system);
    IntegralCost cost = IntegralCost.of(groups, functions, core, active, internal);
    Memory.require(
        cost.estimate().bytes(),
        String.format(
            Locale.ROOT,
            "computing the integrals of %d active orbitals over %d atomic orbitals",
            active,
            functions));
    int threads = cost.estimate().seconds() < THREADS_FROM ? 1 : workers.threads();
    while (!Memory.fits(cost.sharedBytes() + threads * cost.threadBytes())) {
      threads--;
    }
    IntegralKernels kernels = IntegralKernels.forWork(2 * cost.operations());
    if (internal < active) {
      return new InternalTransform(system, orbitals, core, active, internal)
          .compute(groups, kernels, workers.atMost(threads), progress);
    }
    Occupied occupied = new Occupied(orbitals, core, active);
    return fold(
        DirectTransform.of(groups, system, occupied, kernels, workers.atMost(threads), progress),
        active,
        geometry.nuclearRepulsion());
  }

  /** What computing it takes; the time is right within a factor of 3. */
  public static CostEstimate cost(MolecularSystem system, int core, int active) {
    return cost(system, core, active, active);
  }

  /** What it takes if all active orbitals after {@code internal} are external. */
  public static CostEstimate cost(MolecularSystem system, int core, int active, int internal) {
    return IntegralCost.of(
            ShellGroup.of(system), system.basis().functions(), core, active, internal)
        .estimate()
        .then(new CostEstimate(CorePotentialIntegrals.estimateSeconds(system), 0))
        .then(RelativisticIntegrals.cost(system));
  }

  /** These integrals, said to come from {@code source}. */
  public Integrals integrals(String source) {
    return new Integrals(hamiltonian, source, withCore);
  }

  /** The core adds 2J − K to h, and the trace over the core of 2h + 2J − K to the constant. */
  static ActiveHamiltonian fold(DirectTransform integrals, int active, double nuclearRepulsion) {
    double[] bare = integrals.bare();
    double[] exchange = integrals.exchange();
    int core = bare.length - 1;
    double[] one = new double[core];
    double[] two = Hamiltonian.newTwoElectron(active);
    for (int pq = 0, at = 0; pq < core; pq++) {
      one[pq] = bare[pq] + 2 * integrals.repulsion(pq, core) - exchange[pq];
      for (int rs = 0; rs <= pq; rs++) {
        two[at++] = integrals.repulsion(pq, rs);
      }
    }
    double coreEnergy = 2 * bare[core] + 2 * integrals.repulsion(core, core) - exchange[core];
    Hamiltonian hamiltonian = new Hamiltonian(active, nuclearRepulsion + coreEnergy, one, two);
    DiagonalSums within = DiagonalSums.of(hamiltonian, active);
    double bareSum = bare[core];
    double coulombSum = within.coulomb() + integrals.repulsion(core, core);
    double exchangeSum = within.exchange() + exchange[core];
    for (int p = 0; p < active; p++) {
      int pp = Combinatorics.triangle(p, p);
      bareSum += bare[pp];
      coulombSum += 2 * integrals.repulsion(pp, core);
      exchangeSum += 2 * exchange[pp];
    }
    return new ActiveHamiltonian(
        hamiltonian, new DiagonalSums(nuclearRepulsion, bareSum, coulombSum, exchangeSum));
  }
}
