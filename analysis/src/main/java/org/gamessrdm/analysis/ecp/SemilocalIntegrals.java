package org.gamessrdm.analysis.ecp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.ecp.RadialGrid.Panel;
import org.gamessrdm.analysis.ecp.RadialGrid.Peak;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Vector3;

/** The semi-local part of one atom's potential. An instance serves one thread. */
public final class SemilocalIntegrals {
  /** What a panel may leave out of an integral, in hartree. */
  private static final double NEGLIGIBLE = 1e-14;

  private static final double SECONDS_PER_PRODUCT = 4e-10;
  private static final double SECONDS_PER_WAVE = 2e-8;

  /** A shell within reach of the potential, and the place of its first function in the basis. */
  private record NearShell(Shell shell, int start, double[] offset, Peak widest) {}

  private record ShellType(int atom, int momentum) {}

  private final CorePotential potential;
  private final int projectors;
  private final List<NearShell> shells = new ArrayList<>();
  private final List<Panel> panels;
  private final Map<ShellType, PartialWaves> types = new HashMap<>();

  /** Lays out the quadrature, which is quick. */
  public SemilocalIntegrals(Basis basis, Geometry geometry, CorePotential potential) {
    this.potential = potential;
    projectors = potential.semilocal().size();
    List<Peak> own =
        potential.semilocal().stream()
            .flatMap(List::stream)
            .filter(term -> term.coefficient() != 0)
            .map(term -> new Peak(0, term.exponent()))
            .toList();
    double softest = own.stream().mapToDouble(Peak::exponent).min().orElse(0);
    double[] centre = geometry.atoms().get(potential.atom()).position();
    List<Peak> primitives = new ArrayList<>();
    int start = 0;
    for (Shell shell : own.isEmpty() ? List.<Shell>of() : basis.shells()) {
      double[] offset = Vector3.add(geometry.atoms().get(shell.atom()).position(), -1, centre);
      double distance = Dot.norm(offset);
      double widest = Double.POSITIVE_INFINITY;
      for (double exponent : shell.exponents()) {
        if (exponent * softest / (exponent + softest) * distance * distance < RadialGrid.DECAY) {
          primitives.add(new Peak(distance, exponent));
          widest = Math.min(widest, exponent);
        }
      }
      if (widest < Double.POSITIVE_INFINITY) {
        shells.add(new NearShell(shell, start, offset, new Peak(distance, widest)));
      }
      start += shell.functions();
    }
    panels = RadialGrid.of(own, primitives);
  }

  /** The time that {@link #addTo} takes, roughly. */
  public double estimateSeconds() {
    double seconds = 0;
    for (Panel panel : panels) {
      double functions = functions(shellsOn(panel));
      seconds += functions * (SECONDS_PER_WAVE + functions / 2 * SECONDS_PER_PRODUCT);
    }
    return seconds * RadialGrid.POINTS * projectors * projectors;
  }

  /** Adds the integrals to a matrix over the atomic orbitals. */
  public void addTo(SymmetricMatrix matrix) {
    for (Panel panel : panels) {
      Waves waves = waves(panel);
      for (int l = 0; l < projectors; l++) {
        addProducts(
            waves.functions,
            waves.values[l],
            weights(panel, l, potential.semilocal().get(l)),
            matrix.packed());
      }
    }
  }

  /**
   * The expectation values of further terms, which must be no wider than the potential's own.
   *
   * @param terms for each l
   * @return for each l and term
   */
  public double[][] expectations(List<List<Term>> terms, SymmetricMatrix density) {
    double[][] values = new double[projectors][];
    Arrays.setAll(values, l -> new double[terms.get(l).size()]);
    for (Panel panel : panels) {
      Waves waves = waves(panel);
      for (int l = 0; l < projectors; l++) {
        double[] radial = radialDensity(waves.functions, waves.values[l], l, density);
        for (int t = 0; t < values[l].length; t++) {
          values[l][t] += Dot.of(radial, weights(panel, l, terms.get(l).subList(t, t + 1)));
        }
      }
    }
    return values;
  }

  /**
   * The partial waves on a panel.
   *
   * @param functions the places in the basis of those that reach it, ascending
   * @param values by l, by function, and then by point and m
   */
  private record Waves(int[] functions, double[][][] values) {}

  private List<NearShell> shellsOn(Panel panel) {
    return shells.stream().filter(near -> panel.meets(near.widest)).toList();
  }

  private static int functions(List<NearShell> shells) {
    return shells.stream().mapToInt(near -> near.shell.functions()).sum();
  }

  private Waves waves(Panel panel) {
    List<NearShell> present = shellsOn(panel);
    int[] functions = new int[functions(present)];
    double[][][] values = new double[projectors][][];
    Arrays.setAll(values, l -> new double[functions.length][RadialGrid.POINTS * (2 * l + 1)]);
    int first = 0;
    for (NearShell near : present) {
      Shell shell = near.shell;
      int momentum = shell.angularMomentum();
      PartialWaves type =
          types.computeIfAbsent(
              new ShellType(shell.atom(), momentum),
              key -> new PartialWaves(near.offset, momentum, projectors));
      String component = Shell.components(momentum).get(0);
      double[] coefficients = new double[shell.exponents().length];
      Arrays.setAll(
          coefficients,
          p -> shell.coefficients()[p] * Shell.primitiveFactor(shell.exponents()[p], component));
      for (int point = 0; point < RadialGrid.POINTS; point++) {
        type.add(shell.exponents(), coefficients, panel.radius(point), values, first, point);
      }
      for (int a = 0; a < shell.functions(); a++) {
        functions[first++] = near.start + a;
      }
    }
    return new Waves(functions, values);
  }

  /** The quadrature's weight times r² U(r), by point and m. */
  private static double[] weights(Panel panel, int l, List<Term> terms) {
    int width = 2 * l + 1;
    double[] weights = new double[RadialGrid.POINTS * width];
    for (int point = 0; point < RadialGrid.POINTS; point++) {
      double r = panel.radius(point);
      double sum = 0;
      for (Term term : terms) {
        sum +=
            term.coefficient()
                * StrictMath.pow(r, term.n())
                * StrictMath.exp(-term.exponent() * r * r);
      }
      Arrays.fill(weights, point * width, (point + 1) * width, panel.weight(point) * sum);
    }
    return weights;
  }

  private static void addProducts(
      int[] functions, double[][] waves, double[] weights, double[] packed) {
    double[] bounds = new double[functions.length];
    double[] weighted = new double[weights.length];
    for (int a = 0; a < functions.length; a++) {
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        weighted[k] = weights[k] * waves[a][k];
        sum += Math.abs(weighted[k] * waves[a][k]);
      }
      bounds[a] = Math.sqrt(sum);
      int row = Combinatorics.triangle(functions[a], 0);
      for (int b = 0; b <= a; b++) {
        // The Schwarz inequality.
        if (bounds[a] * bounds[b] > NEGLIGIBLE) {
          packed[row + functions[b]] += Dot.of(weighted, waves[b]);
        }
      }
    }
  }

  /** Σ_ab D_ab T_a T_b, by point and m. */
  private static double[] radialDensity(
      int[] functions, double[][] waves, int l, SymmetricMatrix density) {
    double[] radial = new double[RadialGrid.POINTS * (2 * l + 1)];
    for (int a = 0; a < functions.length; a++) {
      for (int b = 0; b <= a; b++) {
        double weight = (a == b ? 1 : 2) * density.get(functions[a], functions[b]);
        double[] first = waves[a];
        double[] second = waves[b];
        for (int k = 0; k < radial.length; k++) {
          radial[k] += weight * first[k] * second[k];
        }
      }
    }
    return radial;
  }
}
