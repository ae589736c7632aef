package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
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

  /** What the bound of a primitive pair of core electrons does not much exceed. */
  static final double LARGEST_BOUND = 10;

  private static final String STEP = "integrals";

  static DirectTransform of(
      List<ShellGroup> groups,
      MolecularSystem system,
      Occupied occupied,
      IntegralKernels kernels,
      Workers workers,
      Progress progress) {
    double[] weights = new double[groups.size()];
    for (int g = 0; g < weights.length; g++) {
      weights[g] = occupied.weight(groups.get(g));
    }
    List<PairBatch> batches = PairBatch.of(groups, weights, THRESHOLD / LARGEST_BOUND);
    Collection<List<HalfTransform.Ket>> kets = byFirstGroup(batches);
    int largest = ShellGroup.largestSize(groups);
    SymmetricMatrix bare = OneElectron.withoutAttraction(system, workers);
    SymmetricMatrix[] half = new SymmetricMatrix[occupied.pairs() + 1];
    for (int rs = 0; rs < half.length; rs++) {
      half[rs] = SymmetricMatrix.zero(occupied.functions);
    }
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
              progress.report(STEP, Math.min(1, done.sum()));
              return transform.finish(half);
            });
    double[] exchange = new double[half.length];
    parts.forEach(part -> Multiples.add(1, part, exchange));
    Kernels matrix =
        Kernels.forWork(2 * IntegralCost.secondHalf(occupied.functions, occupied.active));
    double[][] unique = new double[half.length][];
    int team = Math.min(workers.threads(), half.length);
    workers.forEach(
        team,
        member -> {
          Projection projection = new Projection(matrix, occupied.functions, occupied.active);
          for (int rs = member; rs < half.length; rs += team) {
            unique[rs] = occupied.entries(half[rs], projection);
          }
        });
    progress.report(STEP, 1);
    return new DirectTransform(
        occupied.entries(bare, new Projection(matrix, occupied.functions, occupied.active)),
        exchange,
        unique);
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

  /** (pq|rs), for two entries. */
  double repulsion(int pq, int rs) {
    return unique[pq][rs] + unique[rs][pq];
  }
}
