package org.gamessrdm.analysis.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Vector3;
import org.jspecify.annotations.Nullable;

/** Chooses the view, the box and the isovalue in which orbitals and densities are drawn. */
public final class Isosurfaces {
  /** The usual isovalue of an orbital, then those for ever more diffuse ones. */
  private static final double[] ISOVALUES = {0.05, 0.03, 0.02, 0.01, 0.005, 0.002, 0.001};

  /** The usual isovalue of a spin density or an unpaired density, in electrons per bohr³. */
  private static final double DENSITY_ISOVALUE = 0.005;

  /** The share of an orbital's electron that its surface should enclose at least. */
  private static final double ENCLOSED = 0.35;

  /** The boxes' margins in bohr. Valence orbitals fit in the first, and Rydberg ones in another. */
  private static final double[] MARGINS = {4.5, 9, 18, 36};

  /** The renderer's splines are smooth with so many steps across the margin. */
  private static final int STEPS = 15;

  /** A large molecule gets a coarser lattice, since its picture shows less detail anyway. */
  private static final double MOST_POINTS = 400_000;

  private static final double TOLERANCE = 2e-6;

  private Isosurfaces() {}

  /** A surface for each orbital of the set, all in the same view. */
  public static List<Isosurface> ofOrbitals(
      MolecularSystem system, OrbitalSet set, Workers workers) {
    OrbitalValues orbitals = new OrbitalValues(system, set, TOLERANCE);
    return fit(
        system.geometry(), set.count(), null, box -> Volumes.orbitals(orbitals, box, workers));
  }

  /** The surface of the density that the set's orbitals make with these weights. */
  public static Isosurface ofDensity(
      MolecularSystem system, OrbitalSet set, double[] weights, Workers workers) {
    OrbitalValues orbitals = new OrbitalValues(system, set, TOLERANCE);
    return fit(
            system.geometry(),
            1,
            DENSITY_ISOVALUE,
            box -> new float[][] {Volumes.density(orbitals, weights, box, workers)})
        .get(0);
  }

  /** Gives each field the smallest box that holds its whole surface. */
  private static List<Isosurface> fit(
      Geometry geometry,
      int fields,
      @Nullable Double fixed,
      Function<Lattice, float[][]> evaluate) {
    double[][] view = view(geometry);
    Isosurface[] found = new Isosurface[fields];
    for (int n = 0; n < MARGINS.length && Arrays.asList(found).contains(null); n++) {
      Lattice box = Lattice.around(geometry, view, MARGINS[n], MARGINS[n] / STEPS);
      double coarser = Math.max(1, Math.cbrt(box.size() / MOST_POINTS));
      box = Lattice.around(geometry, view, MARGINS[n], box.spacing() * coarser);
      float[][] values = evaluate.apply(box);
      for (int field = 0; field < fields; field++) {
        if (found[field] == null) {
          double isovalue = fixed != null ? fixed : isovalue(box, values[field]);
          if (n == MARGINS.length - 1 || largestAtBorder(box, values[field]) < 0.9 * isovalue) {
            found[field] = new Isosurface(geometry, box, values[field], isovalue);
          }
        }
      }
    }
    return List.of(found);
  }

  private static double isovalue(Lattice box, float[] values) {
    for (double isovalue : ISOVALUES) {
      double enclosed = 0;
      for (float value : values) {
        if (Math.abs(value) > isovalue) {
          enclosed += value * value;
        }
      }
      if (enclosed * Math.pow(box.spacing(), 3) >= ENCLOSED) {
        return isovalue;
      }
    }
    // A core orbital can fall between the points, and a Rydberg orbital outside the box.
    return largestAtBorder(box, values) < 1e-5 ? ISOVALUES[0] : ISOVALUES[ISOVALUES.length - 1] / 2;
  }

  /** The largest magnitude in the two outer layers of points, which the splines need. */
  public static double largestAtBorder(Lattice box, float[] values) {
    int[] n = box.counts();
    float largest = 0;
    for (int i = 0; i < n[0]; i++) {
      for (int j = 0; j < n[1]; j++) {
        boolean inner = i > 1 && j > 1 && i < n[0] - 2 && j < n[1] - 2;
        for (int k = 0; k < n[2]; k = inner && k == 1 ? n[2] - 2 : k + 1) {
          largest = Math.max(largest, Math.abs(values[box.index(i, j, k)]));
        }
      }
    }
    return largest;
  }

  /**
   * The axes that point right, up and towards the viewer. The molecule's longest extent runs across
   * the picture, and it is seen from a little above its plane, so that both lobes of a π orbital
   * show.
   */
  static double[][] view(Geometry geometry) {
    // Where extents are equal, the laboratory's axes decide: z across, and x upwards.
    double[] spread = {0, 0, 0, 0, 0.01, 0, 0, 0, 0.02};
    for (double[] r : geometry.centred()) {
      IntStream.range(0, 9).forEach(at -> spread[at] += r[at / 3] * r[at % 3]);
    }
    Matrix axes = Matrix.of(3, 3, spread).spectrum().vectors();
    double[] normal = axes.column(0);
    double[] longest = axes.column(2);
    // A small turn keeps atoms from hiding each other.
    double[] right = turned(longest, Vector3.cross(normal, longest), 14);
    double[] up = turned(normal, Vector3.cross(normal, right), 36);
    return new double[][] {right, up, Vector3.cross(right, up)};
  }

  private static double[] turned(double[] from, double[] towards, double degrees) {
    double angle = Math.toRadians(degrees);
    return Vector3.add(Vector3.scaled(from, Math.cos(angle)), Math.sin(angle), towards);
  }
}
