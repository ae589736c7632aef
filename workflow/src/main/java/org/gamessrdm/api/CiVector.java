package org.gamessrdm.api;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.StringTable;

/**
 * A CI vector over the active orbitals, which are numbered from 0. A determinant is all its α
 * creators in ascending order, then all its β creators, as in GAMESS.
 */
public final class CiVector {
  /** A determinant, whose strings of 0s and 1s have the first orbital leftmost. */
  public record Determinant(String alpha, String beta, double coefficient) {}

  private final org.gamessrdm.model.CiVector vector;

  CiVector(org.gamessrdm.model.CiVector vector) {
    this.vector = vector;
  }

  /** The number of active orbitals. */
  public int orbitals() {
    return vector.orbitals();
  }

  /** The number of active α electrons. */
  public int alphaElectrons() {
    return vector.alpha().electrons();
  }

  /** The number of active β electrons. */
  public int betaElectrons() {
    return vector.beta().electrons();
  }

  /** The number of determinants that are listed. */
  public int size() {
    return vector.size();
  }

  /** Σc², which is under 1 for a truncated vector. */
  public double weight() {
    return vector.weight();
  }

  /** The listed determinants, by α string and then by β string. */
  public Stream<Determinant> determinants() {
    return IntStream.range(0, vector.alpha().size()).boxed().flatMap(this::row);
  }

  private Stream<Determinant> row(int a) {
    String alpha = vector.alpha().text(a);
    return IntStream.range(vector.rowStart()[a], vector.rowStart()[a + 1])
        .mapToObj(
            at ->
                new Determinant(
                    alpha, vector.beta().text(vector.betaIndex()[at]), vector.coefficients()[at]));
  }

  /**
   * The coefficient of the determinant with these strings; 0 if it is not listed.
   *
   * @throws IllegalArgumentException unless each string has a 0 or a 1 for every active orbital
   */
  public double coefficient(String alpha, String beta) {
    return vector.coefficient(bits(alpha), bits(beta));
  }

  private long[] bits(String string) {
    if (string.length() != orbitals() || !string.matches("[01]*")) {
      throw new IllegalArgumentException(
          "expected " + orbitals() + " digits 0 or 1, found '" + string + "'");
    }
    return StringTable.stringOf(
        orbitals(), IntStream.range(0, orbitals()).filter(i -> string.charAt(i) == '1').toArray());
  }
}
