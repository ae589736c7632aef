package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Lets tasks that add to shared rows run on any number of threads and give the same bits: each row
 * gets its sums in one fixed order. Tasks that share a row are put far apart, so few have to wait.
 */
final class OrderedTasks<T> {
  /** A task, which must run {@code awaitTurn} before it touches its rows. */
  interface Work<T> {
    void run(T task, Workspace workspace, Runnable awaitTurn);
  }

  private final List<T> tasks = new ArrayList<>();

  /** For each task, those that add to one of its rows just before it does. */
  private final int[][] predecessors;

  OrderedTasks(List<T> given, Function<T, int[]> rowsOf, int rows) {
    // Each task joins the first round in which none has a row of its.
    List<List<T>> rounds = new ArrayList<>();
    BitSet[] roundsOfRow = new BitSet[rows];
    Arrays.setAll(roundsOfRow, row -> new BitSet());
    BitSet taken = new BitSet();
    for (T task : given) {
      int[] own = rowsOf.apply(task);
      taken.clear();
      for (int row : own) {
        taken.or(roundsOfRow[row]);
      }
      int round = taken.nextClearBit(0);
      for (int row : own) {
        roundsOfRow[row].set(round);
      }
      if (round == rounds.size()) {
        rounds.add(new ArrayList<>());
      }
      rounds.get(round).add(task);
    }
    rounds.forEach(tasks::addAll);
    predecessors = new int[tasks.size()][];
    int[] last = new int[rows];
    Arrays.fill(last, -1);
    for (int n = 0; n < predecessors.length; n++) {
      int[] own = rowsOf.apply(tasks.get(n));
      int[] before = new int[own.length];
      int count = 0;
      for (int row : own) {
        if (last[row] >= 0 && last[row] < n) {
          before[count++] = last[row];
        }
        last[row] = n;
      }
      predecessors[n] = Arrays.copyOf(before, count);
    }
  }

  /** Tasks start in their order, so all that one waits for are under way. */
  void run(Workspace.Team team, Work<T> work) {
    Semaphore[] done = new Semaphore[tasks.size()];
    Arrays.setAll(done, n -> new Semaphore(0));
    team.forEach(
        done.length,
        (workspace, n) -> work.run(tasks.get(n), workspace, () -> await(predecessors[n], done)),
        n -> done[n].release(Integer.MAX_VALUE));
  }

  private static void await(int[] predecessors, Semaphore[] done) {
    for (int before : predecessors) {
      done[before].acquireUninterruptibly();
    }
  }
}
