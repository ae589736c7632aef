package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/** Made-up molecules with no symmetry. */
public final class Systems {
  /** Its shells and nuclei. */
  public record Molecule(Basis basis, Geometry geometry) {
    public MolecularSystem system() {
      return new MolecularSystem(geometry, basis);
    }

    /** Random orbitals, orthonormal. */
    public OrbitalSet orbitals(int count, long seed) {
      return Orthonormal.of(random(count, seed), count, OneElectron.overlap(system())).orbitals();
    }

    OrbitalSet random(int count, long seed) {
      double[] coefficients =
          new Random(seed).doubles((long) count * basis.functions(), -1, 1).toArray();
      return new OrbitalSet(
          "random", OrbitalSet.Kind.OTHER, basis.functions(), coefficients, List.of());
    }
  }

  private Systems() {}

  /** Shells from s to g on four centres, with an L shell and general contractions. */
  public static Molecule everyShell() {
    double[] shared = {7.1, 1.3, 0.4};
    return new Molecule(
        new Basis(
            List.of(
                new Shell(0, 0, shared, new double[] {0.2, 0.6, 0.3}),
                new Shell(0, 4, new double[] {0.9}, new double[] {1}),
                new Shell(0, 0, new double[] {1.3, 0.4}, new double[] {-0.7, 1.2}),
                new Shell(1, 0, new double[] {2.2, 0.5}, new double[] {-0.3, 1.1}),
                new Shell(1, 1, new double[] {2.2, 0.5}, new double[] {0.4, 0.7}),
                new Shell(2, 2, new double[] {1.6, 0.6}, new double[] {0.5, 0.6}),
                new Shell(3, 3, new double[] {0.8}, new double[] {1}))),
        new Geometry(
            List.of(
                new Atom("A", 3, 3, 0.1, -0.2, 0.3),
                new Atom("B", 2, 2, 1.4, 0.7, -0.5),
                new Atom("C", 1, 1, -0.9, 1.2, 0.8),
                new Atom("ghost", 0, 0, 0.4, -1.1, 1.9))));
  }

  /** A chain so long that most pairs are screened, and that the rest fill several batches. */
  static Molecule chain(int atoms) {
    Random random = new Random(atoms);
    List<Atom> nuclei = new ArrayList<>();
    List<Shell> shells = new ArrayList<>();
    for (int a = 0; a < atoms; a++) {
      nuclei.add(new Atom("H", 1, 1, random.nextDouble(), random.nextDouble(), 1.3 * a));
      shells.add(new Shell(a, 0, new double[] {2.5, 0.5 + 0.02 * a}, new double[] {0.4, 0.7}));
      if (a % 4 == 0) {
        shells.add(new Shell(a, 1, new double[] {0.7}, new double[] {1}));
      }
    }
    return new Molecule(new Basis(shells), new Geometry(nuclei));
  }
}
