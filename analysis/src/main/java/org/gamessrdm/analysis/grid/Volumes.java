package org.gamessrdm.analysis.grid;

import java.util.function.BiConsumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Lattice;

/** Orbitals and densities at all points of a lattice, in the order of {@link Lattice#index}. */
public final class Volumes {
  /** The edge of the cubes of points that are evaluated together. */
  private static final int TILE = 7;

  private Volumes() {}

  /** The values as {@code [orbital][point]}. */
  public static float[][] orbitals(OrbitalValues orbitals, Lattice lattice, Workers workers) {
    float[][] volumes = new float[orbitals.orbitals()][lattice.size()];
    forEachTile(
        orbitals,
        lattice,
        workers,
        (places, values) -> {
          for (int orbital = 0; orbital < values.length; orbital++) {
            for (int p = 0; p < places.length; p++) {
              volumes[orbital][places[p]] = (float) values[orbital][p];
            }
          }
        });
    return volumes;
  }

  /**
   * The sum of each orbital's square times its weight, which is negative for β in a spin density.
   */
  public static float[] density(
      OrbitalValues orbitals, double[] weights, Lattice lattice, Workers workers) {
    float[] volume = new float[lattice.size()];
    forEachTile(
        orbitals,
        lattice,
        workers,
        (places, values) -> {
          for (int p = 0; p < places.length; p++) {
            double sum = 0;
            for (int orbital = 0; orbital < values.length; orbital++) {
              sum += weights[orbital] * values[orbital][p] * values[orbital][p];
            }
            volume[places[p]] = (float) sum;
          }
        });
    return volume;
  }

  private static void forEachTile(
      OrbitalValues orbitals, Lattice lattice, Workers workers, BiConsumer<int[], double[][]> use) {
    int[] counts = lattice.counts();
    int rows = (counts[1] + TILE - 1) / TILE;
    int layers = (counts[2] + TILE - 1) / TILE;
    workers.forEach(
        (counts[0] + TILE - 1) / TILE * rows * layers,
        tile -> {
          int[] first = {
            tile / layers / rows * TILE, tile / layers % rows * TILE, tile % layers * TILE
          };
          int height = Math.min(TILE, counts[1] - first[1]);
          int depth = Math.min(TILE, counts[2] - first[2]);
          int[] places = new int[Math.min(TILE, counts[0] - first[0]) * height * depth];
          double[][] points = new double[3][places.length];
          for (int p = 0; p < places.length; p++) {
            int i = first[0] + p / depth / height;
            int j = first[1] + p / depth % height;
            int k = first[2] + p % depth;
            places[p] = lattice.index(i, j, k);
            for (int xyz = 0; xyz < 3; xyz++) {
              points[xyz][p] = lattice.coordinate(xyz, i, j, k);
            }
          }
          use.accept(places, orbitals.at(points));
        });
  }
}
