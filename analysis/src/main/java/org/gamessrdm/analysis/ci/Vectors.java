package org.gamessrdm.analysis.ci;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;

/**
 * Linear algebra on sets of long vectors, in stretches that stay in the cache. The stretches do not
 * depend on the threads, so neither do the results.
 */
final class Vectors {
  private static final int STRETCH = 1024;
  private static final int LEAST_PART = 8 * STRETCH;
  private static final int MAX_PARTS = 64;

  private final int length;
  private final int parts;
  private final Workers workers;
  private final Deque<double[]> idle = new ArrayDeque<>();

  Vectors(int length, Workers workers) {
    this.length = length;
    this.workers = workers;
    parts = Math.min(MAX_PARTS, 1 + length / LEAST_PART);
  }

  /** A vector with any contents. */
  double[] take() {
    return idle.isEmpty() ? new double[length] : idle.pop();
  }

  void release(double[] vector) {
    idle.push(vector);
  }

  double dot(double[] x, double[] y) {
    return dots(List.of(x), List.of(y))[0];
  }

  double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** All dot products, with a row for each of the first vectors. */
  double[] dots(List<double[]> rows, List<double[]> columns) {
    double[][] right = columns.toArray(new double[0][]);
    double[][] sums = new double[parts][rows.size() * right.length];
    workers.forEach(
        parts,
        part -> {
          for (int from = start(part), end = start(part + 1); from < end; from += STRETCH) {
            for (int c = 0; c < right.length; c += 4) {
              for (int r = 0; r < rows.size(); r++) {
                addDots(
                    rows.get(r),
                    right,
                    c,
                    from,
                    Math.min(end, from + STRETCH),
                    sums[part],
                    r * right.length);
              }
            }
          }
        });
    for (int part = 1; part < parts; part++) {
      for (int n = 0; n < sums[0].length; n++) {
        sums[0][n] += sums[part][n];
      }
    }
    return sums[0];
  }

  private static void addDots(
      double[] x, double[][] ys, int first, int from, int to, double[] sums, int at) {
    int last = ys.length - 1;
    double[] y0 = ys[first];
    double[] y1 = ys[Math.min(last, first + 1)];
    double[] y2 = ys[Math.min(last, first + 2)];
    double[] y3 = ys[Math.min(last, first + 3)];
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int n = from; n < to; n++) {
      s0 += x[n] * y0[n];
      s1 += x[n] * y1[n];
      s2 += x[n] * y2[n];
      s3 += x[n] * y3[n];
    }
    double[] found = {s0, s1, s2, s3};
    for (int k = 0; k < found.length && first + k <= last; k++) {
      sums[at + first + k] += found[k];
    }
  }

  /**
   * Adds a combination of the sources to each target; {@code factors} has a row for each target.
   */
  void add(List<double[]> sources, double[] factors, List<double[]> targets) {
    double[][] in = sources.toArray(new double[0][]);
    double[][] out = targets.toArray(new double[0][]);
    forEachStretch((from, to) -> add(in, factors, out, from, to));
  }

  /** Work on the numbers {@code from} up to {@code to} of some vectors. */
  interface Stretch {
    void run(int from, int to);
  }

  void forEachStretch(Stretch work) {
    workers.forEach(
        parts,
        part -> {
          for (int from = start(part), end = start(part + 1); from < end; from += STRETCH) {
            work.run(from, Math.min(end, from + STRETCH));
          }
        });
  }

  private static void add(double[][] in, double[] factors, double[][] out, int from, int to) {
    for (int s = 0; s < in.length; s += 2) {
      int next = Math.min(s + 1, in.length - 1);
      for (int t = 0; t < out.length; t++) {
        addTwo(
            factors[t * in.length + s],
            in[s],
            next > s ? factors[t * in.length + next] : 0,
            in[next],
            out[t],
            from,
            to);
      }
    }
  }

  private static void addTwo(
      double a, double[] x, double b, double[] y, double[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += a * x[n] + b * y[n];
    }
  }

  /**
   * Replaces the vectors with {@code count} combinations of them; {@code factors} has a row for
   * each.
   */
  void rotate(List<double[]> vectors, double[] factors, int count) {
    int teams = Math.min(parts, workers.threads());
    workers.forEach(
        teams,
        team -> {
          double[][] in = new double[vectors.size()][STRETCH];
          double[][] out = new double[count][STRETCH];
          for (int from = start(parts * team / teams), end = start(parts * (team + 1) / teams);
              from < end;
              from += STRETCH) {
            int size = Math.min(STRETCH, end - from);
            for (int s = 0; s < in.length; s++) {
              System.arraycopy(vectors.get(s), from, in[s], 0, size);
            }
            add(in, factors, out, 0, size);
            for (int t = 0; t < count; t++) {
              System.arraycopy(out[t], 0, vectors.get(t), from, size);
              Arrays.fill(out[t], 0);
            }
          }
        });
    while (vectors.size() > count) {
      release(vectors.remove(vectors.size() - 1));
    }
  }

  /** Takes from each target what it has of these orthonormal vectors, and gives those overlaps. */
  double[] removeOverlaps(List<double[]> basis, List<double[]> targets) {
    double[] overlaps = dots(targets, basis);
    add(basis, Multiples.sum(List.of(overlaps), -1), targets);
    return overlaps;
  }

  /**
   * One pass of Gram and Schmidt, against the basis and among the candidates, which are unit
   * vectors or shorter. Those of which nothing is left are dropped.
   *
   * @return whether all kept so much of their length that another pass would change nothing
   */
  boolean orthonormalise(List<double[]> basis, List<double[]> candidates) {
    removeOverlaps(basis, candidates);
    boolean settled = true;
    for (int n = 0; n < candidates.size(); ) {
      double[] candidate = candidates.get(n);
      removeOverlaps(candidates.subList(0, n), List.of(candidate));
      double norm = norm(candidate);
      if (norm > 1e-7) {
        Multiples.scale(candidate, 1 / norm, candidate);
        settled &= norm > 0.7;
        n++;
      } else {
        release(candidates.remove(n));
      }
    }
    return settled;
  }

  private int start(int part) {
    return (int) ((long) length * part / parts);
  }
}
