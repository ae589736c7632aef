package org.gamessrdm.converters.clusterdec;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.RankedDeterminants;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalOrder;

/**
 * The list that {@code clusterdec_ubit.x} reads: the four sizes, then a coefficient and a 0/u/d/2
 * string on each line. Its reference is the determinant that fills the first orbitals, so they are
 * reordered to make that the largest one that can be.
 */
public final class ClusterdecExport implements Exporter {
  /** Coefficients that symmetry makes equal differ by less than this. */
  private static final double EQUAL = 1e-8;

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    CiVector kept = RankedDeterminants.kept(state.vector(), state.options());
    RankedDeterminants determinants =
        new RankedDeterminants(withReferenceFirst(kept, state), state);
    ActiveSpace space = state.space();
    char[] letters = new char[space.orbitals()];
    out.text(
        name,
        text -> {
          text.write(
              "%s %s %s %s\n"
                  .formatted(determinants.size(), space.orbitals(), space.alpha(), space.beta()));
          determinants.forEach(
              (rank, alpha, beta, coefficient) -> {
                for (int i = 0; i < letters.length; i++) {
                  letters[i] = "0ud2".charAt(alpha.charAt(i) - '0' + 2 * (beta.charAt(i) - '0'));
                }
                text.write(Cells.number(coefficient) + " " + new String(letters) + "\n");
              });
        });
  }

  /** The reference is the largest determinant whose open shells all have one spin. */
  private static CiVector withReferenceFirst(CiVector vector, ExportedState state) {
    double[] c = vector.coefficients();
    int[] alpha = vector.alphaIndex();
    int[] beta = vector.betaIndex();
    int reference = -1;
    double size = 0;
    for (int at = 0; at < c.length; at++) {
      if (Math.abs(c[at]) > size + EQUAL && isHighSpin(vector, alpha[at], beta[at])) {
        reference = at;
        size = Math.abs(c[at]);
      }
    }
    double largest = Arrays.stream(c).map(Math::abs).max().orElse(0);
    if (reference < 0) {
      state.warn(
          "ClusterDec will abort: its reference has open shells of one spin only, and no order"
              + " of the orbitals makes any listed determinant so");
      return vector;
    } else if (size < largest - EQUAL) {
      state.warn(
          String.format(
              Locale.ROOT,
              "the largest determinant (|c| = %.3g) has open shells of both spins, and cannot"
                  + " be ClusterDec's reference; that has only |c| = %.3g",
              largest,
              size));
    }
    String up = vector.alpha().text(alpha[reference]);
    String down = vector.beta().text(beta[reference]);
    // By falling occupation, and otherwise as they were.
    int[] order =
        IntStream.range(0, vector.orbitals())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -up.charAt(i) - down.charAt(i)))
            .mapToInt(Integer::intValue)
            .toArray();
    if (IntStream.range(0, order.length).allMatch(i -> order[i] == i)) {
      return vector;
    }
    state.warn(
        "to put ClusterDec's reference first, the active orbitals are in the order "
            + Arrays.stream(order).mapToObj(i -> "" + (i + 1)).collect(Collectors.joining(" ")));
    return OrbitalOrder.apply(order, vector);
  }

  private static boolean isHighSpin(CiVector vector, int a, int b) {
    return Math.min(vector.alpha().electrons(), vector.beta().electrons())
        == IntStream.range(0, vector.alpha().words())
            .map(w -> Long.bitCount(vector.alpha().word(a, w) & vector.beta().word(b, w)))
            .sum();
  }
}
