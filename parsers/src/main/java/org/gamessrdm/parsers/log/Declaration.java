package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.EnergyKind;
import org.jspecify.annotations.Nullable;

/**
 * What one CI program has said of its problem so far. A count is {@link LogCursor#MISSING} until
 * then.
 */
final class Declaration {
  static final CiSpace NO_SIZES = new CiSpace.Unknown("the log does not give the sizes of the CI");

  final boolean mcscf;
  CiProgram program;
  EnergyKind kind = EnergyKind.VARIATIONAL;

  int core = MISSING;
  int active = MISSING;
  int external;
  int alpha = MISSING;
  int beta = MISSING;
  int multiplicity = MISSING;
  @Nullable Long determinants;

  /** Whether the CI holds every M_S, as under KNOSPN. Then α and β are those of the lowest. */
  boolean allProjections;

  /** Under KNOSPN, the number under which each printed state is kept. */
  final Map<Integer, Integer> firstPrint = new HashMap<>();

  String group = "";
  String stateLabel = "";
  final List<String> orbitalLabels = new ArrayList<>();

  int @Nullable [] subspaceOrbitals;
  int @Nullable [] minElectrons;
  int @Nullable [] maxElectrons;

  /** The space, where it does not follow from the program and the subspaces. */
  @Nullable CiSpace definition;

  /** GUGA's count of CSFs, and its NPRT=2 listing. */
  int csfs = MISSING;

  @Nullable CsfListing listing;

  /** Whether {@link #definition} is unproven, so that the listing says better what the space is. */
  boolean preferListing;

  Declaration(CiProgram program, boolean mcscf) {
    this.program = program;
    this.mcscf = mcscf;
  }

  /** For a table that nothing has announced. Its energies are not trusted. */
  static Declaration unknown(CiProgram program) {
    Declaration unknown = new Declaration(program, false);
    unknown.kind = EnergyKind.INTERMEDIATE;
    return unknown;
  }

  /** Shares out the active electrons for a given 2Sz. */
  void setElectrons(int electrons, int twiceSz) {
    boolean possible = (electrons + twiceSz) % 2 == 0;
    alpha = possible ? (electrons + twiceSz) / 2 : MISSING;
    beta = possible ? (electrons - twiceSz) / 2 : MISSING;
  }

  /** The orbitals that a printed row spans, and their electrons; null if the counts give none. */
  @Nullable ActiveSpace space() {
    try {
      return new ActiveSpace(
          core, active + (program == CiProgram.GUGA ? external : 0), alpha, beta);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** S, if the multiplicity was declared. */
  @Nullable Double spin() {
    return multiplicity > 0 ? StateHeading.spin((multiplicity - 1) / 2.0) : null;
  }

  /** What has been declared, in the form in which a block keeps it. */
  CiSetup setup(CiMethod method) {
    ActiveSpace space = space();
    int beyond = program == CiProgram.FSOCI ? Math.max(0, external) : 0;
    OrbitalSymmetry symmetry = space == null ? null : symmetry(space.orbitals() + beyond);
    // A GENCI list may mix irreps.
    int irrep =
        symmetry == null || program == CiProgram.GENCI ? -1 : symmetry.group().irrep(stateLabel);
    return new CiSetup(
        method.label(),
        mcscf,
        space,
        beyond,
        space == null ? NO_SIZES : definition(),
        symmetry,
        irrep < 0 ? null : irrep,
        determinants);
  }

  /** The active orbitals, less at most so many electrons, and the external ones. */
  CiSpace excitedInto(int inner, int outer, int level) {
    int electrons = alpha + beta;
    if (outer == 0 || level >= Math.min(electrons, 2 * outer)) {
      return new CiSpace.Complete();
    }
    return new CiSpace.Ormas(
        List.of(
            new CiSpace.Subspace(inner, electrons - level, Math.min(electrons, 2 * inner)),
            new CiSpace.Subspace(outer, 0, level)));
  }

  private CiSpace definition() {
    CiSpace listed = preferListing && listing != null ? listing.configurations() : null;
    if (listed != null) {
      return listed;
    } else if (definition != null) {
      return definition;
    }
    return switch (program) {
      case ALDET, SFDET, MCQDPT -> new CiSpace.Complete();
      case GENCI, CIS, SFCIS -> new CiSpace.Listed();
      case FSOCI -> excitedInto(active, external, 2);
      case ORMAS, SFORMAS, GMCCI, GUGA -> subspaces();
    };
  }

  private CiSpace subspaces() {
    CiSpace unknown = new CiSpace.Unknown("the log does not give the occupation limits of the CI");
    if (subspaceOrbitals == null
        || minElectrons == null
        || maxElectrons == null
        || minElectrons.length != subspaceOrbitals.length
        || maxElectrons.length != subspaceOrbitals.length) {
      return unknown;
    }
    List<CiSpace.Subspace> subspaces = new ArrayList<>();
    long orbitals = 0;
    for (int i = 0; i < subspaceOrbitals.length; i++) {
      if (subspaceOrbitals[i] < 1 || minElectrons[i] < 0 || maxElectrons[i] < minElectrons[i]) {
        return unknown;
      }
      subspaces.add(new CiSpace.Subspace(subspaceOrbitals[i], minElectrons[i], maxElectrons[i]));
      orbitals += subspaceOrbitals[i];
    }
    if (orbitals != active) {
      return unknown;
    }
    return program == CiProgram.GMCCI && subspaces.size() == 1
        ? new CiSpace.Complete()
        : new CiSpace.Ormas(List.copyOf(subspaces));
  }

  /** Null for a group with degenerate irreps, or labels that are not the group's. */
  @Nullable OrbitalSymmetry symmetry(int orbitals) {
    if (group.equals("C1")) {
      return OrbitalSymmetry.none(orbitals);
    }
    return PointGroup.named(group)
        .map(known -> OrbitalSymmetry.labelled(known, orbitalLabels, orbitals))
        .orElse(null);
  }
}
