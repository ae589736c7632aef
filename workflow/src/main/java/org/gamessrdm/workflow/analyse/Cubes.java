package org.gamessrdm.workflow.analyse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.grid.Isosurfaces;
import org.gamessrdm.analysis.grid.OrbitalValues;
import org.gamessrdm.analysis.grid.Volumes;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Volume;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.workflow.recovery.RecoveredCi;

/**
 * An orbital or a density of a state whose orbitals are known, on a lattice that holds it whole.
 */
public final class Cubes {
  /** In bohr. The peak of the whole density at a heavier nucleus needs a finer lattice. */
  private static final double SPACING = 0.2;

  private static final double FINE_SPACING = 0.11;
  private static final double MOST_POINTS = 3e6;

  /** The box grows through these margins until the density at its border is negligible. */
  private static final double[] MARGINS = {5, 8, 14, 24, 40};

  private static final double NEGLIGIBLE = 2e-5;
  private static final double TOLERANCE = 1e-9;

  private Cubes() {}

  public static Volume of(Volume.Field field, RecoveredCi ci, CiState state, Workers workers) {
    MolecularSystem system = ci.dataset().molecule().system().orElseThrow();
    OrbitalSet set = CiOrbitals.of(ci.dataset()).orElseThrow();
    int core = ci.dataset().space().core();
    int m = ci.dataset().space().orbitals();
    int number = field.orbital();
    if (number > m) {
      throw new InputException(
          ci.dataset().source().file(),
          "expected orbital %s, found only %s active ones;".formatted(number, m)
              + " --field counts as the column `orbital` of orbitals.csv");
    } else if (field.kind() == Volume.Kind.ORBITAL) {
      double[] orbital = new ConfigurationOrbitals(ci).rotations().get(number - 1);
      OrbitalValues values =
          new OrbitalValues(system, set.combined(core, List.of(orbital)), TOLERANCE);
      String name =
          "Active orbital %s (GAMESS's %s), whose square".formatted(number, core + number);
      return fitted(name, field, system, box -> Volumes.orbitals(values, box, workers)[0]);
    }
    // The density is the sum of its eigenvectors' squares, each times its eigenvalue.

    SymmetricMatrix active =
        field.kind() == Volume.Kind.SPIN
            ? spin(state, workers)
            : ci.densities().oneRdm(state.vector()).total();
    double inCore = field.kind() == Volume.Kind.SPIN ? 0 : 2;
    Matrix.Spectrum modes = Matrix.of(active.withCore(core, inCore)).spectrum();
    double[] weights =
        Arrays.stream(modes.values())
            .map(
                n ->
                    field.kind() == Volume.Kind.UNPAIRED
                        ? NaturalOrbitals.unpairedElectrons(new double[] {n})
                        : n)
            .toArray();
    int[] used =
        IntStream.range(0, core + m).filter(k -> Math.abs(weights[k]) > TOLERANCE).toArray();
    List<double[]> orbitals = Arrays.stream(used).mapToObj(modes.vectors()::column).toList();
    OrbitalValues values = new OrbitalValues(system, set.combined(0, orbitals), TOLERANCE);
    double[] kept = Arrays.stream(used).mapToDouble(k -> weights[k]).toArray();
    String name =
        switch (field.kind()) {
          case SPIN -> "The spin density for M_S = S";
          case UNPAIRED -> "The density of unpaired electrons";
          default -> "The electron density";
        };
    return fitted(
        name + " of state " + state.number() + ", which",
        field,
        system,
        box -> Volumes.density(values, kept, box, workers));
  }

  private static SymmetricMatrix spin(CiState state, Workers workers) {
    CiVector vector = TotalSpin.highestProjection(state);
    TransitionDensity density = TransitionDensity.between(vector, vector, workers);
    int sign = vector.alpha().electrons() < vector.beta().electrons() ? -1 : 1;
    return SymmetricMatrix.of(density.orbitals(), (p, q) -> sign * density.spin(p, q));
  }

  private static Volume fitted(
      String name,
      Volume.Field field,
      MolecularSystem system,
      Function<Lattice, float[]> evaluate) {
    int power = field.kind() == Volume.Kind.ORBITAL ? 2 : 1;
    for (int n = 0; ; n++) {
      Lattice box = box(system, MARGINS[n], field.kind() == Volume.Kind.DENSITY);
      float[] values = evaluate.apply(box);
      if (n == MARGINS.length - 1
          || Math.pow(Isosurfaces.largestAtBorder(box, values), power) < NEGLIGIBLE) {
        double sum =
            IntStream.range(0, values.length).mapToDouble(at -> Math.pow(values[at], power)).sum();
        double integral = Math.abs(sum) * Math.pow(box.spacing(), 3);
        String title = String.format(Locale.ROOT, "%s sums to %.2f on this grid.", name, integral);
        return new Volume(title, box, values);
      }
    }
  }

  /**
   * The heaviest nucleus lies a quarter of a step from a point along each axis. There, the largest
   * errors that its peak gives a sum over the points cancel.
   */
  private static Lattice box(MolecularSystem system, double margin, boolean withCores) {
    Atom heaviest = Collections.max(system.geometry().atoms(), Comparator.comparing(Atom::charge));
    double spacing =
        withCores ? Math.min(SPACING, Math.max(FINE_SPACING, 0.9 / heaviest.charge())) : SPACING;
    int points = Lattice.around(system.geometry(), Lattice.labAxes(), margin, 1).size();
    double step = Math.ceil(1000 * Math.max(spacing, Math.cbrt(points / MOST_POINTS))) / 1000;
    Lattice box = Lattice.around(system.geometry(), Lattice.labAxes(), margin, step);
    double[] place = box.place(heaviest.position());
    double[] origin = new double[3];
    Arrays.setAll(origin, i -> box.origin()[i] + step * Math.IEEEremainder(place[i] - 0.25, 1));
    return new Lattice(origin, box.axes(), step, box.counts());
  }
}
