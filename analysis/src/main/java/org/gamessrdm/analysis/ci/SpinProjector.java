package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Multiples;

/**
 * Makes vectors eigenvectors of S², over determinants that are complete in spin.
 *
 * @param least the least 2S that the determinants hold
 * @param most no less than the greatest
 * @param step from one 2S to the next
 */
record SpinProjector(Operators operators, Vectors vectors, int least, int most, int step) {
  /** ⟨S²⟩ of a unit vector c, and the length of (S² − ⟨S²⟩) c. */
  record Moments(double mean, double spread) {
    /** Whether it has the 2S that is sought, or if none is, any one spin. */
    boolean isPure(OptionalInt twice, double allowed) {
      double offset = twice.isPresent() ? mean - Spin.squared(twice.getAsInt()) : 0;
      return Math.hypot(spread, offset) <= allowed;
    }
  }

  List<Moments> moments(List<double[]> roots) {
    return roots.stream().map(this::moments).toList();
  }

  private Moments moments(double[] c) {
    double[] work = vectors.take();
    operators.spinSquared(0, c, work);
    double mean = vectors.removeOverlaps(List.of(c), List.of(work))[0];
    Moments moments = new Moments(mean, vectors.norm(work));
    vectors.release(work);
    return moments;
  }

  /** Removes other spins from a unit vector, if there is more of them than {@code allowed}. */
  boolean confine(double[] c, int twice, double allowed) {
    boolean mixed = !moments(c).isPure(OptionalInt.of(twice), allowed);
    if (mixed) {
      double[] work = vectors.take();
      project(c, twice, work);
      vectors.release(work);
    }
    return mixed;
  }

  /** Löwdin's product. The highest spin goes first, which keeps the factors small. */
  private void project(double[] c, int twice, double[] work) {
    for (int other = most - (most - least) % step; other >= least; other -= step) {
      if (other != twice) {
        operators.spinSquared(Spin.squared(other), c, work);
        Multiples.scale(work, 1 / (Spin.squared(twice) - Spin.squared(other)), c);
      }
    }
  }

  /**
   * Gives each of these orthonormal eigenvectors of H one spin. Degenerate ones are first rotated
   * among themselves; one whose partner is not among them keeps the spin that it has most of.
   */
  void separate(List<double[]> roots, double[] energies, double allowed) {
    int count = roots.size();
    double[] work = vectors.take();
    double[] matrix = new double[count * count];
    for (int n = 0; n < count; n++) {
      operators.spinSquared(0, roots.get(n), work);
      double[] row = vectors.dots(List.of(work), roots);
      for (int k = 0; k < count; k++) {
        matrix[n * count + k] = Spin.SPLITTING * row[k] + (k == n ? energies[n] : 0);
      }
    }
    vectors.rotate(roots, Eigensolver.forOrder(count).solve(count, matrix).vectors(), count);
    List<double[]> pure = new ArrayList<>();
    List<double[]> mixed = new ArrayList<>();
    for (double[] root : roots) {
      (moments(root).spread > allowed ? mixed : pure).add(root);
    }
    for (double[] root : mixed) {
      keepLargestPart(root, pure, work);
      pure.add(root);
    }
    vectors.release(work);
  }

  private void keepLargestPart(double[] root, List<double[]> others, double[] work) {
    double[] whole = root.clone();
    double[] part = vectors.take();
    double largest = 0;
    for (int twice = least; twice <= most && 2 * largest * largest < 1; twice += step) {
      Multiples.scale(whole, 1, part);
      project(part, twice, work);
      vectors.removeOverlaps(others, List.of(part));
      double norm = vectors.norm(part);
      if (norm > largest) {
        largest = norm;
        Multiples.scale(part, 1 / norm, root);
      }
    }
    vectors.release(part);
  }
}
