package org.gamessrdm.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.result.Border;

/** An operator Σ Z_RS |R⟩⟨S| on a fixed number of electrons (Eq. 10), held as a dense matrix. */
public final class FockOperator {
  /** An operation holds its argument, its result and a block's matrix at once. */
  private static final int BYTES = 3 * Double.BYTES;

  /** How far round-off may take a density operator from symmetry and from trace 1. */
  private static final double ROUND_OFF = 1e-9;

  private final int n;
  private final int electrons;
  private final int rows;
  private final double[] elements;

  /** Keeps the row-major array, whose rows are in the order of {@link IndexSet#subsets}. */
  FockOperator(int n, int electrons, double[] elements) {
    this.n = n;
    this.electrons = electrons;
    this.rows = (int) Checks.determinants(n, electrons);
    this.elements = elements;
  }

  /** The rows of an operator that fits in memory. */
  static int rows(int n, int electrons) {
    double rows = Checks.determinants(n, electrons);
    Checks.fits(rows * rows, BYTES, describe(n, electrons));
    return (int) rows;
  }

  /** The operator with these elements Z_RS. */
  public static FockOperator of(
      int spinOrbitals, int electrons, ToDoubleBiFunction<IndexSet, IndexSet> element) {
    int rows = rows(spinOrbitals, electrons);
    List<IndexSet> sets = IndexSet.first(spinOrbitals).subsets(electrons);
    double[] elements = new double[rows * rows];
    Arrays.setAll(
        elements,
        at -> Checks.finite(element.applyAsDouble(sets.get(at / rows), sets.get(at % rows))));
    return new FockOperator(spinOrbitals, electrons, elements);
  }

  /** The central point w_q of Eq. 21: the identity at trace 1. */
  public static FockOperator center(int spinOrbitals, int electrons) {
    double weight = 1.0 / rows(spinOrbitals, electrons);
    return of(spinOrbitals, electrons, (r, s) -> r.equals(s) ? weight : 0);
  }

  /** e^{IJ}_K of Eq. 23, for disjoint sets with |I| = |J|. */
  public static FockOperator basis(int spinOrbitals, IndexSet i, IndexSet j, IndexSet k) {
    int electrons = i.size() + k.size();
    int rows = rows(spinOrbitals, electrons);
    FockOperator basis = new FockOperator(spinOrbitals, electrons, new double[rows * rows]);
    basis.elements[basis.place(i, j, k)] = i.union(j).sign(k);
    return basis;
  }

  /** The paper's n. */
  public int spinOrbitals() {
    return n;
  }

  /** The number of electrons on which it acts; for a density operator, its order. */
  public int electrons() {
    return electrons;
  }

  /** Z_RS. */
  public double element(IndexSet r, IndexSet s) {
    return elements[r.checked(n, electrons).rank() * rows + s.checked(n, electrons).rank()];
  }

  /** The coefficient of e^{IJ}_K in the basis of Eq. 23. */
  public double component(IndexSet i, IndexSet j, IndexSet k) {
    return i.union(j).sign(k) * elements[place(i, j, k)];
  }

  private int place(IndexSet i, IndexSet j, IndexSet k) {
    Checks.disjoint(i, j, k);
    return i.union(k).checked(n, electrons).rank() * rows + j.union(k).checked(n, electrons).rank();
  }

  /** The trace. */
  public double trace() {
    return IntStream.range(0, rows).mapToDouble(i -> elements[i * rows + i]).sum();
  }

  /** The trace inner product of Eq. 8. */
  public double dot(FockOperator other) {
    other.requireSpace(n, electrons);
    return Dot.of(elements, other.elements);
  }

  /** The sum with an operator on the same space. */
  public FockOperator plus(FockOperator other) {
    other.requireSpace(n, electrons);
    return filled(electrons, at -> elements[at] + other.elements[at]);
  }

  /** A multiple. */
  public FockOperator times(double factor) {
    return filled(electrons, at -> Checks.finite(factor * elements[at]));
  }

  /** τ of Eq. 39. */
  public FockOperator transposed() {
    return filled(electrons, at -> elements[at % rows * rows + at / rows]);
  }

  /** The particle-hole involution of Eq. 29, |R⟩⟨S| → |N ∖ R⟩⟨N ∖ S|. */
  public FockOperator particleHole() {
    return filled(n - electrons, at -> elements[elements.length - 1 - at]);
  }

  /** The phase ν, which follows Eq. 46: |R⟩⟨S| gains (−1)^|(R Δ S) ∩ Δ_N|. */
  public FockOperator nu() {
    IndexSet all = IndexSet.first(n);
    int[] signs = all.subsets(electrons).stream().mapToInt(r -> r.sign(all)).toArray();
    return filled(electrons, at -> signs[at / rows] * signs[at % rows] * elements[at]);
  }

  /** c of Eq. 9a, Σ a_i z a†_i. It has one electron fewer, and p times the trace. */
  public FockOperator contract() {
    return contractTo(electrons - 1).times(electrons);
  }

  /** (q!/p!) c^(p−q), by Eq. 34. It keeps the trace. */
  public FockOperator contractTo(int order) {
    Checks.require(order <= electrons, "%d electrons have no order %d", electrons, order);
    double weight = 1 / Combinatorics.binomial(electrons, order);
    return BlockMap.byOverlap((s, t) -> t == order - s ? weight : 0).apply(this, order);
  }

  /** u of Eq. 9b, Σ a†_i z a_i, by Eq. 25. It has one electron more. */
  public FockOperator expand() {
    return BlockMap.byOverlap((s, t) -> t == electrons - s ? 1 : 0).apply(this, electrons + 1);
  }

  /** The eigenvalues of a symmetric operator, ascending. */
  public double[] eigenvalues() {
    double largest = Arrays.stream(elements).map(Math::abs).max().orElseThrow();
    double skew = distance(transposed());
    Checks.require(
        skew <= ROUND_OFF * largest, "expected a symmetric operator, found one %.1e off", skew);
    return Eigensolver.forOrder(rows).values(rows, elements.clone());
  }

  /**
   * ε − 1 for the set ℰ of all density operators, the first term of Eq. 51b. The operator must be
   * symmetric with trace 1.
   *
   * @return negative outside the set; empty at the central point, from which no ray leads
   */
  public OptionalDouble epsilonMinusOne() {
    Checks.require(Math.abs(trace() - 1) <= ROUND_OFF, "expected trace 1, found %s", trace());
    Double beyond = Border.beyondOne(rows * eigenvalues()[0]);
    return beyond == null ? OptionalDouble.empty() : OptionalDouble.of(beyond);
  }

  /** The largest difference between two elements. */
  double distance(FockOperator other) {
    other.requireSpace(n, electrons);
    return IntStream.range(0, elements.length)
        .mapToDouble(at -> Math.abs(elements[at] - other.elements[at]))
        .max()
        .orElseThrow();
  }

  void requireSpace(int spinOrbitals, int count) {
    if (n != spinOrbitals || electrons != count) {
      throw new IllegalArgumentException(
          "expected " + describe(spinOrbitals, count) + ", found " + this);
    }
  }

  private FockOperator filled(int count, IntToDoubleFunction element) {
    double[] result = new double[elements.length];
    Arrays.setAll(result, element);
    return new FockOperator(n, count, result);
  }

  private static String describe(int n, int electrons) {
    return "an operator on " + electrons + " electrons in " + n + " spin orbitals";
  }

  @Override
  public String toString() {
    return describe(n, electrons);
  }
}
