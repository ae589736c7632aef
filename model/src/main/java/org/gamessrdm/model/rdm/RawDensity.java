package org.gamessrdm.model.rdm;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gamessrdm.model.InputException;

/**
 * The arrays of a file, with no symmetry assumed. Their last index runs fastest.
 *
 * @param side the length of every axis
 * @param two one array, or the αα, αβ and ββ blocks
 * @param one the 1-RDM: no array, one with the indices of a single {@code two}, or α and β
 * @param conventions which have a base only if the file is text
 */
public record RawDensity(
    String file, int side, List<double[]> two, List<double[]> one, Conventions conventions) {
  /** A lone 2-RDM that a program holds as nested arrays. */
  public static RawDensity of(String name, double[][][][] twoRdm, Conventions conventions) {
    double[] flat = elements(twoRdm, twoRdm.length).toArray();
    if (!Arrays.stream(flat).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("expected finite numbers in the 2-RDM");
    }
    return new RawDensity(name, twoRdm.length, List.of(flat), List.of(), conventions);
  }

  private static DoubleStream elements(Object array, int side) {
    int length = Array.getLength(array);
    if (length != side || side == 0) {
      throw new IllegalArgumentException(
          "expected four axes of one length from 1 up, found " + side + " and " + length);
    }
    return array instanceof double[] row
        ? Arrays.stream(row)
        : Arrays.stream((Object[]) array).flatMapToDouble(part -> elements(part, side));
  }

  public boolean hasBlocks() {
    return two.size() == 3;
  }

  public InputException error(String problem) {
    return new InputException(file, problem);
  }
}
