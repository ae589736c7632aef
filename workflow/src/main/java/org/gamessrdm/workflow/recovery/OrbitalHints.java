package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.Level;
import org.gamessrdm.analysis.recovery.Matching;
import org.gamessrdm.analysis.recovery.NaturalFrame;
import org.gamessrdm.analysis.recovery.StateChecks;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/**
 * What a log shows of the orbitals of its coefficients, for one candidate.
 *
 * @param labels of the candidate's orbitals, if any fit
 * @param wholeTables the vectors that were read whole, by number
 */
record OrbitalHints(
    ReadCi ci,
    Candidate candidate,
    @Nullable OrbitalSymmetry labels,
    Map<Integer, CiVector> wholeTables,
    Workers workers) {
  /** Gives each state a root of its level, over the orbitals of its rows if those can be found. */
  Matching match(List<Level> levels, List<Root> roots) {
    return Matching.of(levels, roots, ci.space().orbitals(), isUnrotated(), this::frames);
  }

  private boolean isUnrotated() {
    OrbitalSet orbitals = candidate.orbitals();
    return candidate.isAuthoritative()
        || (!ci.setup().mcscf()
            && orbitals != null
            && Set.of(OrbitalSet.Kind.CI, OrbitalSet.Kind.SCF, OrbitalSet.Kind.GUESS)
                .contains(orbitals.kind()));
  }

  private Matching.@Nullable Frames frames(Map<Integer, CiVector> vectors) {
    int[] ours = sectors(labels);
    int[] theirs = sectors(labels == null ? null : ci.setup().symmetry());
    CiSpace definition = ci.setup().definition();
    if (!(definition instanceof CiSpace.Ormas || definition instanceof CiSpace.Complete)
        || !Arrays.equals(sorted(ours), sorted(theirs))
        || !vectors.values().stream().allMatch(OrbitalRotation::fits)) {
      return null;
    }
    PrintedProperty.Density printed =
        ci.printed(PrintedProperty.Density.class)
            .findFirst()
            .filter(density -> vectors.keySet().containsAll(density.weights().keySet()))
            .filter(density -> density.matrix().order() == ours.length)
            .orElse(null);
    // Without a printed density, the mean of the whole tables stands in for it.
    List<Integer> whole = wholeTables.keySet().stream().filter(vectors::containsKey).toList();
    Map<Integer, Double> weights =
        printed != null
            ? printed.weights()
            : whole.stream()
                .collect(Collectors.toMap(number -> number, number -> 1.0 / whole.size()));
    if (weights.isEmpty()) {
      return null;
    }
    SymmetricMatrix own = printed != null ? printed.matrix() : density(weights, wholeTables);
    return new Matching.Frames(
        NaturalFrame.of(density(weights, vectors), ours, theirs),
        NaturalFrame.of(own, theirs, theirs));
  }

  private SymmetricMatrix density(Map<Integer, Double> weights, Map<Integer, CiVector> vectors) {
    // The 1-RDM alone: the vector is about to be rotated, and its 2-RDM would be of no use.
    return StateChecks.average(
        weights,
        number -> Contraction.oneRdm(requireNonNull(vectors.get(number)), workers).total());
  }

  /** Orbitals of one sector can be mixed within a complete or an ORMAS space. */
  private int[] sectors(@Nullable OrbitalSymmetry symmetry) {
    int[] sectors = symmetry == null ? new int[ci.space().orbitals()] : symmetry.irreps().clone();
    int[] subspaces = ci.subspaces();
    Arrays.setAll(sectors, i -> sectors[i] + PointGroup.D2H.labels().size() * subspaces[i]);
    return sectors;
  }

  private static int[] sorted(int[] values) {
    return Arrays.stream(values).sorted().toArray();
  }
}
