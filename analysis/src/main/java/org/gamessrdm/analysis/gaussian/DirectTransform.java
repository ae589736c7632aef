package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The integrals over core and active orbitals, each array as the {@link Occupied#entries} of an
 * operator. Every unique AO integral is computed once. A batch owns what it writes, and shares are
 * added in a fixed order, so the bits do not depend on the threads.
 *
 * @param bare the one-electron Hamiltonian
 * @param exchange the exchange with the core
 * @param unique (pq|rs) from the unique AO integrals only: its transpose is to be added
 */
record DirectTransform(double[] bare, double[] exchange, double[][] unique) {
  /** The smallest product of two bounds that is computed, in hartree. */
  static final double THRESHOLD = 1e-13;

  /** A primitive pair of a lower bound meets none that makes it count: few have a bound over 10. */
  static final double CUTOFF = THRESHOLD / 10;

  static ActiveHamiltonian compute(
      MolecularSystem system,
      Occupied occupied,
      IntegralKernels kernels,
      Workers workers,
      Progress progress) {
    List<ShellGroup> groups = ShellGroup.of(system);
    List<PairBatch> batches = PairBatch.of(groups, occupied::weight, CUTOFF);
    Collection<List<HalfTransform.Ket>> kets = byFirstGroup(batches);
    int largest = ShellGroup.largestSize(groups);
    SymmetricMatrix bare = OneElectron.withoutAttraction(system, workers);
    SymmetricMatrix[] half = new SymmetricMatrix[occupied.pairs() + 1];
    Arrays.setAll(half, rs -> SymmetricMatrix.zero(occupied.functions));
    double[] shares = shares(batches);
    DoubleAdder done = new DoubleAdder();
    List<double[]> parts =
        workers.map(
            batches.size(),
            number -> {
              PairBatch batch = batches.get(number);
              Repulsion repulsion = new Repulsion(batch, kernels, THRESHOLD);
              OneElectron.addAttraction(batch, repulsion, system.geometry(), bare);
              HalfTransform transform =
                  new HalfTransform(batch, repulsion, occupied, kernels, largest);
              for (List<HalfTransform.Ket> sharingFirst : kets) {
                transform.addKets(sharingFirst, number);
              }
              done.add(shares[number]);
              progress.report("integrals", Math.min(1, done.sum()));
              return transform.finish(half);
            });
    double[] exchange = new double[half.length];
    parts.forEach(part -> Multiples.add(1, part, exchange));
    // The one-electron Hamiltonian goes to the orbitals with the others, as the last of them.
    double[][] entries = new double[half.length + 1][];
    Projection.forEach(
        entries.length,
        occupied.rows,
        workers,
        (projection, rs) ->
            entries[rs] = occupied.entries(rs < half.length ? half[rs] : bare, projection));
    progress.report("integrals", 1);
    return new DirectTransform(entries[half.length], exchange, entries)
        .fold(occupied.active, system.geometry().nuclearRepulsion());
  }

  private static Collection<List<HalfTransform.Ket>> byFirstGroup(List<PairBatch> batches) {
    Map<ShellGroup, List<HalfTransform.Ket>> kets = new LinkedHashMap<>();
    for (int number = 0; number < batches.size(); number++) {
      for (ShellPair pair : batches.get(number).pairs()) {
        kets.computeIfAbsent(pair.first(), group -> new ArrayList<>())
            .add(new HalfTransform.Ket(pair, number));
      }
    }
    return kets.values();
  }

  /** Roughly each batch's share of the work: its size times that of its kets. */
  private static double[] shares(List<PairBatch> batches) {
    double[] shares = new double[batches.size()];
    double later = 0;
    double total = 0;
    for (int number = shares.length - 1; number >= 0; number--) {
      PairBatch batch = batches.get(number);
      double size = (batch.type().components + 2.0) * batch.pairs().get(0).primitives().size();
      later += size * batch.pairs().size();
      shares[number] = size * later;
      total += shares[number];
    }
    for (int number = 0; number < shares.length; number++) {
      shares[number] /= total;
    }
    return shares;
  }

  /** The core adds 2J − K to h, and the trace over the core of 2h + 2J − K to the constant. */
  private ActiveHamiltonian fold(int active, double nuclearRepulsion) {
    int core = bare.length - 1;
    double[] one = new double[core];
    double[] two = Hamiltonian.newTwoElectron(active);
    for (int pq = 0, at = 0; pq < core; pq++) {
      one[pq] = bare[pq] + 2 * repulsion(pq, core) - exchange[pq];
      for (int rs = 0; rs <= pq; rs++) {
        two[at++] = repulsion(pq, rs);
      }
    }
    double coreEnergy = 2 * bare[core] + 2 * repulsion(core, core) - exchange[core];
    Hamiltonian hamiltonian = new Hamiltonian(active, nuclearRepulsion + coreEnergy, one, two);
    DiagonalSums within = DiagonalSums.of(hamiltonian, active);
    double bareSum = bare[core];
    double coulombSum = within.coulomb() + repulsion(core, core);
    double exchangeSum = within.exchange() + exchange[core];
    for (int p = 0; p < active; p++) {
      int pp = Combinatorics.triangle(p, p);
      bareSum += bare[pp];
      coulombSum += 2 * repulsion(pp, core);
      exchangeSum += 2 * exchange[pp];
    }
    return new ActiveHamiltonian(
        hamiltonian, new DiagonalSums(nuclearRepulsion, bareSum, coulombSum, exchangeSum));
  }

  /** (pq|rs), for two entries. */
  private double repulsion(int pq, int rs) {
    return unique[pq][rs] + unique[rs][pq];
  }
}
