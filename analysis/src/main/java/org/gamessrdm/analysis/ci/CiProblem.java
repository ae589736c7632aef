package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.TooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * The determinants over which a CI runs. They are counted when it is made, and listed only when it
 * is solved.
 */
public final class CiProblem {
  /** So many orbitals have so few integrals that all may as well be kept. */
  private static final int MOST_ORBITALS_IN_FULL = 48;

  private final ActiveSpace space;
  private final CiSpace definition;
  private final @Nullable CiVector listed;
  private final OrbitalSymmetry symmetry;
  private final int irrep;
  private final double determinants;
  private final int internal;

  private CiProblem(
      ActiveSpace space,
      CiSpace definition,
      @Nullable CiVector listed,
      OrbitalSymmetry symmetry,
      int irrep) {
    this.space = space;
    this.definition = definition;
    this.listed = listed;
    this.symmetry = symmetry;
    this.irrep = irrep;
    if (symmetry.irreps().length != space.orbitals()
        || irrep < 0
        || irrep >= symmetry.group().labels().size()
        || (listed != null && !isOverSameSpace(listed))) {
      throw new IllegalArgumentException(
          "expected determinants, orbital labels and an irrep of "
              + symmetry.group()
              + " for "
              + space);
    }
    determinants = listed != null ? list().size() : count();
    internal = internalOfSingles();
  }

  private int internalOfSingles() {
    int m = space.orbitals();
    int inner = m;
    if (m > MOST_ORBITALS_IN_FULL && listed != null) {
      inner = listed.internalOrbitals();
      inner = listed.size() <= 2.0 * inner * m ? inner : m;
    } else if (m > MOST_ORBITALS_IN_FULL
        && definition instanceof CiSpace.Ormas ormas
        && ormas.subspaces().size() == 2) {
      CiSpace.Subspace first = ormas.subspaces().get(0);
      inner =
          first.minElectrons() == space.electrons() - 1 && 2 * first.orbitals() == space.electrons()
              ? first.orbitals()
              : m;
    }
    return 2 * inner <= m ? inner : m;
  }

  /**
   * In a large space of single excitations, the orbitals that are not {@link
   * org.gamessrdm.model.Hamiltonian.External}; in any other space, all of them.
   */
  public int internalOrbitals() {
    return internal;
  }

  private boolean isSingles() {
    return internal < space.orbitals();
  }

  /**
   * The determinants of one irrep in a complete or ORMAS space.
   *
   * @throws IllegalArgumentException for any other kind of space, or one over other orbitals
   */
  public static CiProblem of(
      ActiveSpace space, CiSpace definition, OrbitalSymmetry symmetry, int irrep) {
    return new CiProblem(space, definition, null, symmetry, irrep);
  }

  /** The determinants of a vector, whatever their coefficients. */
  public static CiProblem listed(ActiveSpace space, CiVector list) {
    return listed(space, list, OrbitalSymmetry.none(space.orbitals()), 0);
  }

  /** Those determinants of a vector that have this irrep. */
  public static CiProblem listed(
      ActiveSpace space, CiVector list, OrbitalSymmetry symmetry, int irrep) {
    return new CiProblem(space, new CiSpace.Listed(), list, symmetry, irrep);
  }

  /** This space with other orbital labels, or in another irrep. */
  public CiProblem withSymmetry(OrbitalSymmetry labels, int stateIrrep) {
    return new CiProblem(space, definition, listed, labels, stateIrrep);
  }

  /** This space in each irrep that has determinants. */
  public List<CiProblem> inEachIrrep() {
    return IntStream.range(0, symmetry.group().labels().size())
        .mapToObj(each -> withSymmetry(symmetry, each))
        .filter(part -> part.determinants > 0)
        .toList();
  }

  public ActiveSpace space() {
    return space;
  }

  public OrbitalSymmetry symmetry() {
    return symmetry;
  }

  public int irrep() {
    return irrep;
  }

  /** How many there are; infinite if they are past counting. */
  public double determinants() {
    return determinants;
  }

  /** About the memory that solving for so many roots takes, besides the Hamiltonian. */
  public double bytes(int roots) {
    return cost(roots).bytes();
  }

  /** About the seconds that solving for so many roots takes on one thread of a recent processor. */
  public double estimateSeconds(int roots) {
    return cost(roots).seconds();
  }

  /** What solving for so many roots in this irrep takes, besides the Hamiltonian. */
  public CostEstimate cost(int roots) {
    return isStored(roots) ? counts(roots).estimateStored() : counts(roots).estimate();
  }

  /** Whether H is best held as a matrix, by {@link StoredOperators}. */
  boolean isStored(int roots) {
    return isSingles() || counts(roots).favoursStoring();
  }

  CiCost counts(int roots) {
    return CiCost.of(space, definition, symmetry, determinants, externalNumbers(), roots);
  }

  /**
   * About how many numbers the matrices of {@link ExternalOperators} hold; 0 if those do not suit.
   */
  private double externalNumbers() {
    double m = space.orbitals();
    double irreps = Arrays.stream(symmetry.irreps()).distinct().count();
    for (int most = 1; most <= 2; most++) {
      int external = externalOrbitals(most);
      if (external > 0) {
        double pairs = most == 1 ? 2 * (m - external) * m : m * m;
        double parts = determinants * irreps / Math.pow(external, most);
        return parts > ExternalSpace.MOST_PARTS
            ? 0
            : (3 * pairs * pairs + parts * parts) / (2 * irreps);
      }
    }
    return 0;
  }

  /** The many last orbitals that hold no more than so many electrons; 0 if there are none such. */
  private int externalOrbitals(int most) {
    int m = space.orbitals();
    if (listed != null) {
      return m - ExternalSpace.internalOrbitals(listed, most);
    } else if (definition instanceof CiSpace.Ormas ormas) {
      int inner = 0;
      int atLeastInside = 0;
      int atMostOutside = ormas.subspaces().stream().mapToInt(CiSpace.Subspace::maxElectrons).sum();
      for (CiSpace.Subspace subspace : ormas.subspaces()) {
        inner += subspace.orbitals();
        atLeastInside += subspace.minElectrons();
        atMostOutside -= subspace.maxElectrons();
        if (Math.min(atMostOutside, space.electrons() - atLeastInside) <= most) {
          return ExternalSpace.leavesEnough(inner, m) ? m - inner : 0;
        }
      }
    }
    return 0;
  }

  boolean isListed() {
    return listed != null;
  }

  boolean isOverSameSpace(CiVector vector) {
    return vector.orbitals() == space.orbitals()
        && vector.alpha().electrons() == space.alpha()
        && vector.beta().electrons() == space.beta();
  }

  /** The determinants, with coefficients that mean nothing. */
  CiVector list() {
    return listed == null ? enumeration().list() : ofIrrep(listed);
  }

  private Determinants enumeration() {
    return Determinants.of(space, definition, symmetry, irrep)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "expected a complete or ORMAS space over "
                        + space.orbitals()
                        + " orbitals, found "
                        + definition));
  }

  private double count() {
    try {
      double count = enumeration().count();
      return Double.isNaN(count) ? Double.POSITIVE_INFINITY : count;
    } catch (TooLargeException tooManyGroups) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private CiVector ofIrrep(CiVector all) {
    int[] betaIrreps = new int[all.beta().size()];
    Arrays.setAll(betaIrreps, b -> symmetry.of(all.beta().occupied(b)));
    int[] rowStart = new int[all.rowStart().length];
    int[] betaIndex = new int[all.size()];
    int size = 0;
    for (int a = 0; a < all.alpha().size(); a++) {
      int wanted = irrep ^ symmetry.of(all.alpha().occupied(a));
      for (int at = all.rowStart()[a]; at < all.rowStart()[a + 1]; at++) {
        if (betaIrreps[all.betaIndex()[at]] == wanted) {
          betaIndex[size++] = all.betaIndex()[at];
        }
      }
      rowStart[a + 1] = size;
    }
    return new CiVector(
        all.alpha(), all.beta(), rowStart, Arrays.copyOf(betaIndex, size), new double[size]);
  }
}
