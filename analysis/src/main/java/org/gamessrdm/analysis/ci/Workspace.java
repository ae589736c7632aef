package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** The arrays that one task of H·c works in. A workspace serves a single {@link Operators}. */
final class Workspace {
  double[] in = new double[0];
  double[] out = new double[0];
  double[][] weights = new double[1][0];
  double[] band = new double[0];
  final List<double[]> sums = new ArrayList<>();
  @Nullable PanelProduct panels;

  /** {@link #in}, with room for so many numbers. */
  double[] in(int length) {
    in = in.length < length ? new double[length] : in;
    return in;
  }

  /** {@link #out}, likewise. */
  double[] out(int length) {
    out = out.length < length ? new double[length] : out;
    return out;
  }

  /** Runs tasks on some threads, each task with a workspace to itself. */
  static final class Team {
    private final Workers workers;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Team(Workers workers) {
      this.workers = workers;
    }

    void forEach(int tasks, ObjIntConsumer<Workspace> work) {
      forEach(tasks, work, n -> {});
    }

    /** {@code ended} hears of every task that was started, even one that got no workspace. */
    void forEach(int tasks, ObjIntConsumer<Workspace> work, IntConsumer ended) {
      workers.forEach(
          tasks,
          n -> {
            try {
              Workspace workspace = idle.poll();
              if (workspace == null) {
                workspace = new Workspace();
              }
              work.accept(workspace, n);
              idle.add(workspace);
            } finally {
              ended.accept(n);
            }
          });
    }
  }
}
