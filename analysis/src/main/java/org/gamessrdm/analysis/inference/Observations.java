package org.gamessrdm.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.CheckKind;
import org.jspecify.annotations.Nullable;

/**
 * Collects what printed orbitals say of the unknowns. These are the shifts of h from the isolated
 * molecule's, one for each {@link OrbitalPair} that symmetry allows.
 */
public final class Observations {
  /** No printed 1-RDM is better than this, whatever its digits: GAMESS's CI ends sooner. */
  private static final double BEST_DENSITY = 5e-7;

  /** The standard deviation of an orbital energy of four decimals. */
  private static final double ORBITAL_ENERGY = 3e-5;

  final Hamiltonian isolated;
  final List<OrbitalPair> pairs;
  final List<Observation> list = new ArrayList<>();

  /** The shifts that the observations suggest at first. */
  final double[] start;

  private final int orbitals;
  private final double orbitalError;
  private @Nullable SymmetricMatrix density;

  /**
   * Starts with no observations.
   *
   * @param isolated the Hamiltonian without the unknown terms
   * @param orbitalError as in {@link Tolerances#energy}
   */
  public Observations(Hamiltonian isolated, OrbitalSymmetry symmetry, double orbitalError) {
    this.isolated = isolated;
    this.orbitalError = orbitalError;
    orbitals = isolated.orbitals();
    pairs = OrbitalPair.allowed(symmetry);
    start = new double[pairs.size()];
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
          double value = i == j ? occupations[i] : 0;
          double deviation = i == j ? Math.max(rounding, error) : error;
          add(
              CheckKind.DENSITY,
              new double[isolated.oneElectron().length],
              natural.factors(i, j),
              value,
              deviation);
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
    double error = Math.hypot(ORBITAL_ENERGY, orbitalError);
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j <= i; j++) {
        if (groups[i] != groups[j]) {
          continue;
        }
        double[] factors = canonical.factors(i, j);
        double[] field = field(factors);
        double unexplained = (i == j ? energies[i] : 0) - Dot.of(factors, isolated.oneElectron());
        double left = unexplained - (likely == null ? 0 : Dot.of(field, likely.packed()));
        if (fixed == null) {
          add(CheckKind.ORBITAL_ENERGIES, factors, field, unexplained, error);
        } else {
          add(CheckKind.ORBITAL_ENERGIES, factors, new double[field.length], left, error);
        }
        if (likely != null) {
          // This moves element (i,j) over the canonical orbitals, and no other.
          Multiples.add(left * (i == j ? 1 : 2), perTerm(factors), start);
        }
      }
    }
  }

  /** Takes a printed number that has these factors of the shifts and of γ, as packed triangles. */
  private void add(CheckKind source, double[] ofH, double[] ofDensity, double value, double error) {
    double[] ofShifts = pairs.stream().mapToDouble(pair -> ofH[pair.place()]).toArray();
    list.add(new Observation(source, ofShifts, perTerm(ofDensity), value, error));
  }

  private double[] perTerm(double[] packed) {
    return pairs.stream().mapToDouble(pair -> packed[pair.place()] / pair.terms()).toArray();
  }

  /** What each γ(r,s) adds to a sum over F(p,q) with these factors. */
  private double[] field(double[] factors) {
    double[] field = new double[factors.length];
    List<OrbitalPair> all = OrbitalPair.allowed(OrbitalSymmetry.none(orbitals));
    for (OrbitalPair pq : all) {
      int p = pq.p();
      int q = pq.q();
      for (OrbitalPair rs : all) {
        double exchange = isolated.eri(p, rs.p(), rs.q(), q) + isolated.eri(p, rs.q(), rs.p(), q);
        field[rs.place()] +=
            factors[pq.place()] * rs.terms() * (isolated.eri(p, q, rs.p(), rs.q()) - exchange / 4);
      }
    }
    return field;
  }

  /**
   * One printed number, which is linear in each pair's shift and in its mean value ⟨V⟩.
   *
   * @param source the check that would compare it, and so is no witness for the fit
   * @param error its standard deviation
   */
  record Observation(
      CheckKind source, double[] ofShifts, double[] ofMeans, double value, double error) {
    /** Ours less the printed one. */
    double miss(double[] shifts, double[] means) {
      return Dot.of(ofShifts, shifts) + Dot.of(ofMeans, means) - value;
    }
  }
}
