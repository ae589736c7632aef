package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Davidson's method for several roots. A full subspace restarts from the current and the previous
 * approximations, which loses almost nothing.
 */
final class Davidson {
  private static final int MAX_ITERATIONS = 2000;

  /** The noise in a first vector. In a cluster the model's order of states means nothing. */
  private static final double NOISE = 2e-3;

  private static final double CLUSTER_NOISE = 0.5;

  /**
   * Removes from a unit vector what the roots must not have, unless there is less of it than is
   * allowed. Says whether it did.
   */
  interface Confinement {
    Confinement NONE = (vector, allowed) -> false;

    boolean confine(double[] vector, double allowed);
  }

  /** Orthonormal vectors by ascending energy, their residuals, and {@link Spectrum#next}. */
  record Solution(List<double[]> vectors, double[] energies, double[] residuals, double next) {}

  private final Window window;
  private final Operators operators;
  private final Preconditioner preconditioner;
  private final Confinement confinement;
  private final Vectors vectors;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> products = new ArrayList<>();

  /** H over the basis, as a packed triangle. */
  private double[] projected = new double[0];

  /** The last approximations of the unconverged roots, over the first vectors of the basis. */
  private List<double[]> previous = List.of();

  /** The residual that each followed root had when it was last worked out. */
  private double[] residualNorms = new double[0];

  private int seed;

  Davidson(
      Window window,
      Operators operators,
      Preconditioner preconditioner,
      Confinement confinement,
      Vectors vectors) {
    this.window = window;
    this.operators = operators;
    this.preconditioner = preconditioner;
    this.confinement = confinement;
    this.vectors = vectors;
  }

  /** Iterates from the model's states and these unit vectors; {@code progress} never falls. */
  Solution solve(List<double[]> guesses, DoubleConsumer progress) {
    List<double[]> first = firstVectors();
    int count = first.size();
    guesses.stream().filter(guess -> !preconditioner.foresees(guess, count)).forEach(first::add);
    extend(first, 1);
    Eigensystem ritz = diagonalise();
    double done = 0;
    for (int iteration = 0; ; iteration++) {
      window.update(ritz.values(), iteration);
      if (window.renewsSpares(ritz.values(), residualNorms)) {
        vectors.rotate(basis, ritz.vectors(), window.near());
        vectors.rotate(products, ritz.vectors(), window.near());
        projected = SymmetricMatrix.of(window.near(), diagonal(ritz.values())).packed();
        previous = List.of();
        residualNorms = new double[window.near()];
      }
      if (window.followed() > residualNorms.length) {
        extend(firstVectors(), 1);
        ritz = diagonalise();
        continue;
      }
      List<double[]> corrections = new ArrayList<>();
      List<double[]> current = new ArrayList<>();
      double largest = correct(ritz, iteration >= MAX_ITERATIONS, corrections, current);
      if (corrections.isEmpty()) {
        largest = correct(ritz, true, corrections, current);
      }
      if (corrections.isEmpty() || iteration >= MAX_ITERATIONS) {
        break;
      }
      done = Math.max(done, Math.log(largest) / Math.log(window.tolerance()));
      progress.accept(done);
      previous =
          basis.size() + corrections.size() > window.capacity() ? restart(ritz, current) : current;
      if (!extend(corrections, largest)) {
        iteration = MAX_ITERATIONS;
      }
      ritz = diagonalise();
    }
    return solution(ritz);
  }

  private Solution solution(Eigensystem ritz) {
    int count = window.wanted();
    double next = Double.POSITIVE_INFINITY;
    for (int k = count; k < Math.min(window.followed(), basis.size()); k++) {
      next = Math.min(next, ritz.values()[k] - residualNorms[k]);
    }
    vectors.rotate(basis, ritz.vectors(), count);
    products.forEach(vectors::release);
    return new Solution(basis, Arrays.copyOf(ritz.values(), count), residualNorms, next);
  }

  private static SymmetricMatrix.Entries diagonal(double[] values) {
    return (i, j) -> i == j ? values[i] : 0;
  }

  /** One for each followed root that has had none: iterating finds no new member of a level. */
  private List<double[]> firstVectors() {
    List<double[]> first = new ArrayList<>();
    for (int k = residualNorms.length; k < window.followed(); k++) {
      first.add(
          preconditioner.firstVector(k, seed++, window.isInCluster() ? CLUSTER_NOISE : NOISE));
    }
    residualNorms = new double[window.followed()];
    Arrays.fill(residualNorms, Double.POSITIVE_INFINITY);
    return first;
  }

  /**
   * Lists the correction and the approximation of each root that needs one, and returns their
   * largest residual. Roots that had reached their goal are looked at only with {@code all}.
   */
  private double correct(
      Eigensystem ritz, boolean all, List<double[]> corrections, List<double[]> current) {
    double[] energies = ritz.values();
    int[] roots =
        IntStream.range(0, Math.min(window.followed(), basis.size()))
            .filter(k -> all || residualNorms[k] > window.goal(k, energies[k]))
            .toArray();
    List<double[]> residuals = residuals(ritz, roots);
    double largest = 0;
    for (int n = 0; n < roots.length; n++) {
      int k = roots[n];
      double[] residual = residuals.get(n);
      residualNorms[k] = vectors.norm(residual);
      if (residualNorms[k] > window.goal(k, energies[k])) {
        largest = Math.max(largest, residualNorms[k]);
        preconditioner.correct(residual, energies[k]);
        Multiples.scale(
            residual, 1 / Math.max(Double.MIN_NORMAL, vectors.norm(residual)), residual);
        corrections.add(residual);
        current.add(row(ritz, k));
      } else {
        vectors.release(residual);
      }
    }
    return largest;
  }

  private List<double[]> residuals(Eigensystem ritz, int[] roots) {
    int size = basis.size();
    List<double[]> residuals = new ArrayList<>();
    double[] factors = new double[2 * size * roots.length];
    for (int n = 0; n < roots.length; n++) {
      residuals.add(vectors.take());
      Arrays.fill(residuals.get(n), 0);
      for (int i = 0; i < size; i++) {
        double coefficient = ritz.vectors()[roots[n] * size + i];
        factors[2 * size * n + i] = coefficient;
        factors[2 * size * n + size + i] = -ritz.values()[roots[n]] * coefficient;
      }
    }
    List<double[]> sources = new ArrayList<>(products);
    sources.addAll(basis);
    vectors.add(sources, factors, residuals);
    return residuals;
  }

  private static double[] row(Eigensystem ritz, int k) {
    int size = ritz.values().length;
    return Arrays.copyOfRange(ritz.vectors(), k * size, (k + 1) * size);
  }

  /**
   * Adds what is new in the candidates; they will enter the roots with weights of about {@code
   * residual}.
   */
  private boolean extend(List<double[]> candidates, double residual) {
    boolean settled = vectors.orthonormalise(basis, candidates);
    for (double[] candidate : candidates) {
      settled &=
          !confinement.confine(candidate, Math.min(1e-4, 0.01 * window.tolerance() / residual));
    }
    if (!settled && !vectors.orthonormalise(basis, candidates)) {
      for (double[] candidate : candidates) {
        confinement.confine(candidate, 0);
      }
      vectors.orthonormalise(basis, candidates);
    }
    int old = basis.size();
    for (double[] candidate : candidates) {
      basis.add(candidate);
      products.add(vectors.take());
    }
    int size = basis.size();
    operators.hamiltonian(candidates, products.subList(old, size));
    double[] rows = vectors.dots(products.subList(old, size), basis);
    projected = Arrays.copyOf(projected, Combinatorics.triangle(size, 0));
    for (int row = old; row < size; row++) {
      System.arraycopy(
          rows, (row - old) * size, projected, Combinatorics.triangle(row, 0), row + 1);
    }
    return size > old;
  }

  private Eigensystem diagonalise() {
    int size = basis.size();
    double[] matrix = new double[size * size];
    for (int at = 0; at < matrix.length; at++) {
      matrix[at] = projected[Combinatorics.triangle(at / size, at % size)];
    }
    return Eigensolver.forOrder(size).solve(size, matrix);
  }

  /** Shrinks the basis, and returns the current approximations over the new one. */
  private List<double[]> restart(Eigensystem ritz, List<double[]> current) {
    int size = basis.size();
    Vectors small = new Vectors(size, new Workers(1));
    List<double[]> kept = new ArrayList<>();
    for (int k = 0; k < Math.min(size, Math.max(window.followed(), window.capacity() / 3)); k++) {
      kept.add(row(ritz, k));
    }
    for (double[] old : previous) {
      // Close to convergence the step is far shorter than what Gram and Schmidt would keep.
      double[] step = Arrays.copyOf(old, size);
      small.removeOverlaps(kept, List.of(step));
      Multiples.scale(step, 1 / Math.max(1e-14, small.norm(step)), step);
      List<double[]> fresh = new ArrayList<>(List.of(step));
      small.orthonormalise(kept, fresh);
      small.orthonormalise(kept, fresh);
      kept.addAll(fresh);
    }
    int count = kept.size();
    double[] factors = new double[count * size];
    for (int k = 0; k < count; k++) {
      System.arraycopy(kept.get(k), 0, factors, k * size, size);
    }
    vectors.rotate(basis, factors, count);
    vectors.rotate(products, factors, count);
    projected = transformed(kept, small);
    return current.stream().map(approximation -> small.dots(List.of(approximation), kept)).toList();
  }

  private double[] transformed(List<double[]> kept, Vectors small) {
    double[] matrix = new double[Combinatorics.triangle(kept.size(), 0)];
    for (int k = 0; k < kept.size(); k++) {
      double[] c = kept.get(k);
      double[] product = new double[c.length];
      for (int i = 0; i < c.length; i++) {
        for (int j = 0; j < c.length; j++) {
          product[i] += projected[Combinatorics.triangle(i, j)] * c[j];
        }
      }
      System.arraycopy(
          small.dots(List.of(product), kept.subList(0, k + 1)),
          0,
          matrix,
          Combinatorics.triangle(k, 0),
          k + 1);
    }
    return matrix;
  }
}
