package org.gamessrdm.analysis.gaussian;

import static org.gamessrdm.model.Combinatorics.triangle;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The integrals with at least two internal orbitals i and j: the operators J = (pq|ij) and K =
 * (pj|qi). They take the room of i²m² numbers, where all integrals take m⁴/8.
 *
 * <p>Each batch meets every ket, so each AO integral is computed twice. Batches add to an operator
 * K in their own order, so the bits do not depend on the threads.
 */
final class InternalTransform {
  private final MolecularSystem system;
  private final OrbitalSet orbitals;
  private final int core;
  private final int internal;
  private final int active;
  private final int functions;

  /** The core and the internal orbitals as active ones, and all orbitals as a core. */
  private final Occupied few;

  private final Occupied all;

  /** J and K over atomic orbitals, for each pair i ≥ j and at last summed over the core. */
  private final SymmetricMatrix[] coulomb;

  private final double[][][] exchange;
  private final SymmetricMatrix coulombOfAll;

  InternalTransform(
      MolecularSystem system, OrbitalSet orbitals, int core, int active, int internal) {
    this.system = system;
    this.orbitals = orbitals;
    this.core = core;
    this.active = active;
    this.internal = internal;
    functions = orbitals.functions();
    few = new Occupied(orbitals, 0, core + internal);
    all = new Occupied(orbitals, core + active, 0);
    coulomb = new SymmetricMatrix[triangle(internal, 0) + 1];
    Arrays.setAll(coulomb, ij -> SymmetricMatrix.zero(functions));
    exchange = new double[coulomb.length][functions][functions];
    coulombOfAll = SymmetricMatrix.zero(functions);
  }

  ActiveHamiltonian compute(IntegralKernels kernels, Workers workers, Progress progress) {
    List<ShellGroup> groups = ShellGroup.of(system);
    List<PairBatch> batches = PairBatch.of(groups, all::weight, DirectTransform.CUTOFF);
    List<List<ShellPair>> tiles = QuarterTransform.tiles(groups, batches);
    SymmetricMatrix bare = OneElectron.withoutAttraction(system, workers);
    Queue<QuarterTransform> idle = new ConcurrentLinkedQueue<>();
    // A batch may add to the operators of orbital i once the batch before it has.
    int stages = internal + 1;
    List<CompletableFuture<Boolean>> added =
        Stream.generate(CompletableFuture<Boolean>::new)
            .limit((long) batches.size() * stages)
            .toList();
    List<Double> shares =
        workers.map(
            batches.size(),
            number -> {
              try {
                QuarterTransform free = idle.poll();
                QuarterTransform transform =
                    free != null
                        ? free
                        : new QuarterTransform(few, all, kernels, ShellGroup.largestSize(groups));
                PairBatch batch = batches.get(number);
                Repulsion repulsion = new Repulsion(batch, kernels, DirectTransform.THRESHOLD);
                OneElectron.addAttraction(batch, repulsion, system.geometry(), bare);
                double share = transform.of(batch, repulsion, tiles);
                addCoulomb(batch, transform);
                for (int stage = 0; stage < stages; stage++) {
                  if (number > 0) {
                    added.get((number - 1) * stages + stage).join();
                  }
                  addExchange(batch, transform.quarter, stage);
                  added.get(number * stages + stage).complete(true);
                }
                idle.add(transform);
                progress.report("integrals", (number + 1.0) / batches.size());
                return share;
              } finally {
                // After a failure, later batches must not wait for ever.
                added
                    .subList(number * stages, (number + 1) * stages)
                    .forEach(turn -> turn.complete(true));
              }
            });
    return toOrbitals(bare, shares.stream().mapToDouble(share -> share).sum(), workers);
  }

  private void addCoulomb(PairBatch batch, QuarterTransform transform) {
    batch.addTo(coulombOfAll, transform.coulomb, 0);
    for (int c = 0; c < core; c++) {
      batch.addTo(coulomb[coulomb.length - 1], transform.half(batch, c, c), 0);
    }
    for (int i = 0; i < internal; i++) {
      for (int j = 0; j <= i; j++) {
        batch.addTo(coulomb[triangle(i, j)], transform.half(batch, core + i, core + j), 0);
      }
    }
  }

  /** Adds to the operators K of one internal orbital i, or in the last stage to the core's. */
  private void addExchange(PairBatch batch, double[] quarter, int stage) {
    boolean ofCore = stage == internal;
    double[] overKets = new double[functions];
    for (int i = ofCore ? 0 : core + stage; i < (ofCore ? core : core + stage + 1); i++) {
      for (int lane = 0; lane < batch.pairs().size(); lane++) {
        int at = i * batch.row() + lane;
        for (int b : batch.pairs().get(lane).second().functions) {
          for (int a : batch.pairs().get(lane).first().functions) {
            gather(quarter, at, few.active * batch.row(), overKets);
            at += IntegralKernels.WIDTH;
            for (int j = ofCore ? i : core; j <= i; j++) {
              double[][] operator =
                  exchange[ofCore ? exchange.length - 1 : triangle(stage, j - core)];
              Multiples.add(few.coefficients[b][j], overKets, operator[a]);
              Multiples.add(few.coefficients[a][j], overKets, operator[b]);
            }
          }
        }
      }
    }
  }

  private static void gather(double[] source, int from, int step, double[] target) {
    for (int n = 0; n < target.length; n++) {
      target[n] = source[from + n * step];
    }
  }

  /** Folds in the core as {@link DirectTransform} does. */
  private ActiveHamiltonian toOrbitals(
      SymmetricMatrix bare, double exchangeOfAll, Workers workers) {
    int last = coulomb.length - 1;
    SymmetricMatrix coreExchange = SymmetricMatrix.of(functions, (a, b) -> exchange[last][a][b]);
    SymmetricMatrix fock =
        SymmetricMatrix.of(
            functions,
            (a, b) -> bare.get(a, b) + 2 * coulomb[last].get(a, b) - coreExchange.get(a, b));
    Occupied closed = new Occupied(orbitals, core, 0);
    double repulsion = system.geometry().nuclearRepulsion();
    DiagonalSums withCore =
        new DiagonalSums(repulsion, all.trace(bare), all.trace(coulombOfAll), exchangeOfAll);
    var external =
        new Hamiltonian.External(
            internal,
            active - internal,
            withCore.coulomb() - 2 * all.trace(coulomb[last]) + closed.trace(coulomb[last]),
            withCore.exchange() - 2 * all.trace(coreExchange) + closed.trace(coreExchange));
    double[] held =
        new double
            [Memory.doubles(
                Hamiltonian.External.length(internal, external.count()), "holding the integrals")];
    Projection.forEach(
        internal * internal,
        Matrix.of(orbitals, core, active),
        workers,
        (projection, ij) -> {
          int i = ij / internal;
          int j = ij % internal;
          if (j <= i) {
            SymmetricMatrix operatorJ = projection.apply(coulomb[triangle(i, j)]);
            Matrix operatorK = projection.apply(exchange[triangle(i, j)]);
            // Each integral is set by one operator alone, so that no two threads write it.
            for (int p = 0; p < active; p++) {
              for (int q = 0; q < active; q++) {
                if (q <= p && triangle(p, q) >= triangle(i, j)) {
                  held[external.index(p, q, i, j)] = operatorJ.get(p, q);
                }
                if (Math.min(p, q) >= internal) {
                  held[external.index(p, j, q, i)] = operatorK.get(p, q);
                }
              }
            }
          }
        });
    double constant = repulsion + closed.trace(bare) + closed.trace(fock);
    double[] one = OneElectron.toOrbitals(fock, orbitals, core, active).packed();
    return new ActiveHamiltonian(new Hamiltonian(active, constant, one, held, external), withCore);
  }
}
