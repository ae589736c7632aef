package org.gamessrdm.model;

import java.util.Arrays;
import java.util.List;

/**
 * A CI vector over determinants |α string, β string⟩, each being all α creators ascending, then all
 * β creators ascending (Eq. 62). Stored by rows: the determinants of α string a are numbers {@code
 * rowStart[a]} to {@code rowStart[a + 1] - 1}, in ascending order of β string.
 *
 * @param betaIndex for each determinant, its place in {@code beta}
 * @param coefficients not necessarily normalised
 */
public record CiVector(
    StringTable alpha, StringTable beta, int[] rowStart, int[] betaIndex, double[] coefficients) {

  /** Hears of one determinant, by its places in the two string tables. */
  @FunctionalInterface
  public interface Visitor {
    void accept(int alpha, int beta, double coefficient);
  }

  /** The non-zero entries of a row-major matrix over two string tables. */
  public static CiVector ofMatrix(StringTable alpha, StringTable beta, double[] matrix) {
    int count = 0;
    for (double value : matrix) {
      count += value != 0 ? 1 : 0;
    }
    int[] rowStart = new int[alpha.size() + 1];
    int[] betaIndex = new int[count];
    double[] coefficients = new double[count];
    int columns = beta.size();
    int at = 0;
    for (int a = 0; a < alpha.size(); a++) {
      for (int b = 0; b < columns; b++) {
        if (matrix[a * columns + b] != 0) {
          betaIndex[at] = b;
          coefficients[at++] = matrix[a * columns + b];
        }
      }
      rowStart[a + 1] = at;
    }
    return new CiVector(alpha, beta, rowStart, betaIndex, coefficients);
  }

  /** Every determinant that one of the vectors lists, with coefficient 0. */
  public static CiVector union(List<CiVector> vectors) {
    CiVector first = vectors.get(0);
    CiVectorBuilder builder = new CiVectorBuilder(first.space(first.orbitals()));
    for (int i = 0; i < vectors.size(); i++) {
      CiVector vector = vectors.get(i);
      List<CiVector> earlier = vectors.subList(0, i);
      vector.forEach(
          (a, b, c) -> {
            long[] alphaString = vector.alpha.string(a);
            long[] betaString = vector.beta.string(b);
            if (earlier.stream().allMatch(other -> other.indexOf(alphaString, betaString) < 0)) {
              builder.add(alphaString, betaString, 0);
            }
          });
    }
    return builder.build();
  }

  /** This state over more orbitals, of which the new ones are empty. */
  public CiVector widened(int orbitals) {
    if (orbitals == orbitals()) {
      return this;
    }
    int words = StringTable.wordsFor(orbitals);
    CiVectorBuilder builder = new CiVectorBuilder(space(orbitals));
    forEach(
        (a, b, c) ->
            builder.add(
                Arrays.copyOf(alpha.string(a), words), Arrays.copyOf(beta.string(b), words), c));
    return builder.build();
  }

  private ActiveSpace space(int orbitals) {
    return new ActiveSpace(0, orbitals, alpha.electrons(), beta.electrons());
  }

  public int orbitals() {
    return alpha.orbitals();
  }

  /** The fewest first orbitals beyond which no determinant has more than one electron. */
  public int internalOrbitals() {
    int[][] alphaTops = alpha.highestTwo();
    int[][] betaTops = beta.highestTwo();
    int second = -1;
    for (int a = 0; a < alpha.size() && second + 1 < orbitals(); a++) {
      for (int at = rowStart[a]; at < rowStart[a + 1]; at++) {
        int[] up = alphaTops[a];
        int[] down = betaTops[betaIndex[at]];
        second = Math.max(Math.max(second, Math.min(up[0], down[0])), Math.max(up[1], down[1]));
      }
    }
    return second + 1;
  }

  /** The number of determinants. */
  public int size() {
    return coefficients.length;
  }

  /** For each determinant, its place in {@code alpha}. */
  public int[] alphaIndex() {
    int[] index = new int[size()];
    for (int a = 0; a < alpha.size(); a++) {
      Arrays.fill(index, rowStart[a], rowStart[a + 1], a);
    }
    return index;
  }

  /** Σc², summed with compensation so that millions of terms keep full precision. */
  public double weight() {
    double sum = 0;
    double lost = 0;
    for (int from = 0; from < size(); from += 8) {
      double squares = 0;
      for (int at = from; at < Math.min(size(), from + 8); at++) {
        squares += coefficients[at] * coefficients[at];
      }
      double term = squares - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }

  /** The number of a determinant, or -1 if it is not listed. */
  public int indexOf(long[] alphaString, long[] betaString) {
    int a = alpha.indexOf(alphaString);
    int b = beta.indexOf(betaString);
    return a < 0 || b < 0
        ? -1
        : Math.max(-1, Arrays.binarySearch(betaIndex, rowStart[a], rowStart[a + 1], b));
  }

  /** The coefficient of a determinant; 0 if it is not listed. */
  public double coefficient(long[] alphaString, long[] betaString) {
    int at = indexOf(alphaString, betaString);
    return at < 0 ? 0 : coefficients[at];
  }

  /** Visits the determinants in canonical order. */
  public void forEach(Visitor visitor) {
    for (int a = 0; a < alpha.size(); a++) {
      for (int at = rowStart[a]; at < rowStart[a + 1]; at++) {
        visitor.accept(a, betaIndex[at], coefficients[at]);
      }
    }
  }

  /** This state with the other sign. */
  public CiVector negated() {
    return withCoefficients(Arrays.stream(coefficients).map(c -> -c).toArray());
  }

  /** These determinants with other coefficients. */
  public CiVector withCoefficients(double[] others) {
    return new CiVector(alpha, beta, rowStart, betaIndex, others);
  }

  /** The vector with α and β exchanged, up to an overall sign. */
  public CiVector spinFlipped() {
    int[] start = new int[beta().size() + 1];
    for (int b : betaIndex()) {
      start[b + 1]++;
    }
    for (int b = 1; b < start.length; b++) {
      start[b] += start[b - 1];
    }
    int[] next = start.clone();
    int[] index = new int[size()];
    double[] coefficients = new double[size()];
    forEach(
        (a, b, coefficient) -> {
          index[next[b]] = a;
          coefficients[next[b]++] = coefficient;
        });
    return new CiVector(/* alpha= */ beta(), /* beta= */ alpha(), start, index, coefficients);
  }

  /** This vector plus a multiple of another, each of which is first normalised. */
  public CiVector plus(double factor, CiVector other) {
    CiVector both = union(List.of(this, other));
    double own = 1 / Math.sqrt(weight());
    double added = factor / Math.sqrt(other.weight());
    double[] sum = new double[both.size()];
    int[] rows = both.alphaIndex();
    for (int at = 0; at < sum.length; at++) {
      long[] up = both.alpha.string(rows[at]);
      long[] down = both.beta.string(both.betaIndex[at]);
      sum[at] = own * coefficient(up, down) + added * other.coefficient(up, down);
    }
    return both.withCoefficients(sum);
  }
}
