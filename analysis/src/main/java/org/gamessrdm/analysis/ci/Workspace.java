package org.gamessrdm.analysis.ci;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.gamessrdm.analysis.parallel.Workers;

/** The arrays that one task of H·c works in. */
final class Workspace {
  double[] in = new double[0];
  double[] out = new double[0];
  double[] weights = new double[0];
  double[] band = new double[0];

  /** For each element of a tile of (ik|jl), its row of integrals and its place in the tile. */
  final double[][] rows = new double[SigmaKernels.SIDE * SigmaKernels.SIDE][];

  final int[] places = new int[rows.length];

  /** Makes room for panels of this length, and for so many integrals. */
  void reserve(int panel, int integrals) {
    if (in.length < panel) {
      in = new double[panel];
      out = new double[panel];
    }
    if (weights.length < integrals) {
      weights = new double[integrals];
    }
  }

  /** Runs tasks on some threads, each task with a workspace to itself. */
  static final class Team {
    private final Workers workers;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Team(Workers workers) {
      this.workers = workers;
    }

    <T> void forEach(List<T> tasks, BiConsumer<T, Workspace> work) {
      workers.forEach(
          tasks.size(),
          n -> {
            Workspace workspace = idle.poll();
            if (workspace == null) {
              workspace = new Workspace();
            }
            work.accept(tasks.get(n), workspace);
            idle.add(workspace);
          });
    }
  }
}
