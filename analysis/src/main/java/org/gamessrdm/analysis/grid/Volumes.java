package org.gamessrdm.analysis.grid;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Lattice;

/** Orbitals and densities at all points of a lattice, in the order of {@link Lattice#index}. */
public final class Volumes {
  /** The edge of the cubes of points that are evaluated together. */
  private static final int TILE = 7;

  private Volumes() {}

  /** The values as {@code [orbital][point]}. */
  public static float[][] orbitals(OrbitalValues orbitals, Lattice lattice, Workers workers) {
    return fill(orbitals.orbitals(), orbitals::at, lattice, workers);
  }

  /**
   * The sum of each orbital's square times its weight, which is negative for β in a spin density.
   */
  public static float[] density(
      OrbitalValues orbitals, double[] weights, Lattice lattice, Workers workers) {
    UnaryOperator<double[][]> density =
        points -> {
          double[][] values = orbitals.at(points);
          double[] sum = new double[points[0].length];
          for (int orbital = 0; orbital < values.length; orbital++) {
            for (int p = 0; p < sum.length; p++) {
              sum[p] += weights[orbital] * values[orbital][p] * values[orbital][p];
            }
          }
          return new double[][] {sum};
        };
    return fill(1, density, lattice, workers)[0];
  }

  /** Evaluates some fields tile by tile; {@code fields} works as {@link OrbitalValues#at} does. */
  private static float[][] fill(
      int count, UnaryOperator<double[][]> fields, Lattice lattice, Workers workers) {
    float[][] volumes = new float[count][lattice.size()];
    int[] counts = lattice.counts();
    int rows = (counts[1] + TILE - 1) / TILE;
    int layers = (counts[2] + TILE - 1) / TILE;
    workers.forEach(
        (counts[0] + TILE - 1) / TILE * rows * layers,
        tile -> {
          int[] first = {
            tile / layers / rows * TILE, tile / layers % rows * TILE, tile % layers * TILE
          };
          int[] size = new int[3];
          Arrays.setAll(size, axis -> Math.min(TILE, counts[axis] - first[axis]));
          int[] places = new int[size[0] * size[1] * size[2]];
          double[][] points = new double[3][places.length];
          for (int row = 0, p = 0; row < size[0] * size[1]; row++) {
            int i = first[0] + row / size[1];
            int j = first[1] + row % size[1];
            for (int k = first[2]; k < first[2] + size[2]; k++, p++) {
              places[p] = lattice.index(i, j, k);
              points[0][p] = lattice.coordinate(0, i, j, k);
              points[1][p] = lattice.coordinate(1, i, j, k);
              points[2][p] = lattice.coordinate(2, i, j, k);
            }
          }
          double[][] values = fields.apply(points);
          for (int field = 0; field < count; field++) {
            for (int p = 0; p < places.length; p++) {
              volumes[field][places[p]] = (float) values[field][p];
            }
          }
        });
    return volumes;
  }
}
