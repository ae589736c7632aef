package org.gamessrdm.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.CheckKind;
import org.jspecify.annotations.Nullable;

/** Collects what printed orbitals say of h and γ, and the h that they suggest at first. */
public final class Observations {
  /** No printed 1-RDM is better than this, whatever its digits: GAMESS's CI ends sooner. */
  private static final double BEST_DENSITY = 5e-7;

  /** The standard deviation of an orbital energy of four decimals. */
  private static final double ORBITAL_ENERGY = 3e-5;

  private final Hamiltonian isolated;
  private final int orbitals;
  private final double orbitalError;
  private final List<Observation> list = new ArrayList<>();
  private final double[] start;
  private @Nullable SymmetricMatrix density;

  /**
   * Starts with no observations.
   *
   * @param isolated the Hamiltonian without the unknown terms
   * @param orbitalError as in {@link Tolerances#energy}
   */
  public Observations(Hamiltonian isolated, double orbitalError) {
    this.isolated = isolated;
    this.orbitalError = orbitalError;
    orbitals = isolated.orbitals();
    start = isolated.oneElectron().clone();
  }

  /**
   * The 1-RDM is diagonal over natural orbitals.
   *
   * @param groups of our orbitals, if the natural orbitals were found within each group alone
   */
  public void natural(ActiveOverlap natural, double[] occupations, int decimals, int[] groups) {
    int[] own = natural.groups(groups);

    double error = Math.max(BEST_DENSITY, orbitalError);
    double rounding = Math.pow(10, -decimals) / Math.sqrt(12);
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j <= i; j++) {
        if (own[i] == own[j]) {
          list.add(
              new Observation(
                  CheckKind.DENSITY,
                  new double[start.length],
                  natural.factors(i, j),
                  i == j ? occupations[i] : 0,
                  i == j ? Math.max(rounding, error) : error));
        }
      }
    }
    density = natural.withEigenvalues(occupations);
  }

  /**
   * The Fock matrix of the averaged states is diagonal over canonical orbitals, within each group.
   * It starts better after {@link #natural}.
   */
  public void canonical(ActiveOverlap canonical, double[] energies, int[] groups) {
    fock(canonical, energies, canonical.groups(groups), null);
  }

  /** A closed shell's Fock matrix is diagonal over its SCF orbitals; the first are filled. */
  public void closedShell(ActiveOverlap scf, double[] energies, int electrons) {
    double[] occupations = new double[orbitals];
    Arrays.fill(occupations, 0, electrons / 2, 2);
    fock(scf, energies, new int[orbitals], scf.withEigenvalues(occupations));
  }

  /** The density in F is {@code fixed}, or else the one that is being fitted. */
  private void fock(
      ActiveOverlap canonical, double[] energies, int[] groups, @Nullable SymmetricMatrix fixed) {
    SymmetricMatrix likely = fixed != null ? fixed : density;
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j <= i; j++) {
        if (groups[i] != groups[j]) {
          continue;
        }
        double[] factors = canonical.factors(i, j);
        double[] field = field(factors);
        double value = i == j ? energies[i] : 0;
        double error = Math.hypot(ORBITAL_ENERGY, orbitalError);
        Observation element =
            fixed == null
                ? new Observation(CheckKind.ORBITAL_ENERGIES, factors, field, value, error)
                : new Observation(
                    CheckKind.ORBITAL_ENERGIES,
                    factors,
                    new double[start.length],
                    value - Dot.of(field, fixed.packed()),
                    error);
        list.add(element);
        if (likely != null) {
          // This moves element (i,j) over the canonical orbitals, and no other.
          double miss = element.miss(isolated.oneElectron(), likely.packed()) * (i == j ? 1 : 2);
          for (OrbitalPair pair : everyPair()) {
            start[pair.place()] -= miss * factors[pair.place()] / pair.terms();
          }
        }
      }
    }
  }

  /** What each γ(r,s) adds to a sum over F(p,q) with these factors. */
  private double[] field(double[] factors) {
    double[] field = new double[factors.length];
    List<OrbitalPair> pairs = everyPair();
    for (OrbitalPair pq : pairs) {
      int p = pq.p();
      int q = pq.q();
      for (OrbitalPair rs : pairs) {
        double exchange = isolated.eri(p, rs.p(), rs.q(), q) + isolated.eri(p, rs.q(), rs.p(), q);
        field[rs.place()] +=
            factors[pq.place()] * rs.terms() * (isolated.eri(p, q, rs.p(), rs.q()) - exchange / 4);
      }
    }
    return field;
  }

  private List<OrbitalPair> everyPair() {
    return OrbitalPair.allowed(OrbitalSymmetry.none(orbitals));
  }

  Hamiltonian isolated() {
    return isolated;
  }

  List<Observation> list() {
    return List.copyOf(list);
  }

  double[] start() {
    return start.clone();
  }

  /**
   * One printed number, which is linear in h and γ. The factors are over packed triangles.
   *
   * @param source the check that would compare it, and so is no witness for the fit
   * @param error its standard deviation
   */
  record Observation(
      CheckKind source, double[] ofIntegrals, double[] ofDensity, double value, double error) {
    /** Ours less the printed one. */
    double miss(double[] h, double[] density) {
      return Dot.of(ofIntegrals, h) + Dot.of(ofDensity, density) - value;
    }
  }
}
