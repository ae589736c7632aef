package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.Matching;
import org.gamessrdm.analysis.recovery.NaturalFrame;
import org.gamessrdm.analysis.recovery.OrbitalRotation;
import org.gamessrdm.analysis.recovery.PropertyChecks.Subject;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.CiSetup;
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
    Workers workers)
    implements Matching.Hints {
  @Override
  public boolean unrotated() {
    OrbitalSet orbitals = candidate.orbitals();
    return candidate.isAuthoritative()
        || (!ci.setup().mcscf()
            && orbitals != null
            && Set.of(OrbitalSet.Kind.CI, OrbitalSet.Kind.SCF, OrbitalSet.Kind.GUESS)
                .contains(orbitals.kind()));
  }

  @Override
  public Optional<Matching.Frames> frames(Map<Integer, CiVector> vectors) {
    CiSetup setup = ci.setup();
    int[] ours = sectors(labels);
    int[] theirs = sectors(labels == null ? null : setup.symmetry());
    if (ours == null
        || theirs == null
        || !Arrays.equals(sorted(ours), sorted(theirs))
        || !vectors.values().stream().allMatch(OrbitalRotation::fits)) {
      return Optional.empty();
    }
    PrintedProperty.Density printed =
        ci.properties().stream()
            .filter(PrintedProperty.Density.class::isInstance)
            .map(PrintedProperty.Density.class::cast)
            .findFirst()
            .filter(
                density ->
                    vectors.keySet().containsAll(density.weights().keySet())
                        && density.matrix().order() == ours.length)
            .orElse(null);
    Map<Integer, Double> weights = new TreeMap<>();
    if (printed != null) {
      weights.putAll(printed.weights());
    } else {
      wholeTables.keySet().stream()
          .filter(vectors::containsKey)
          .forEach(number -> weights.put(number, 1.0));
      int count = weights.size();
      weights.replaceAll((number, weight) -> weight / count);
    }
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Matching.Frames(
                NaturalFrame.of(average(weights, vectors), ours, theirs),
                NaturalFrame.of(
                    printed != null ? printed.matrix() : average(weights, wholeTables),
                    theirs,
                    theirs)));
  }

  private SymmetricMatrix average(Map<Integer, Double> weights, Map<Integer, CiVector> vectors) {
    Map<Integer, Subject> states = new TreeMap<>();
    for (int number : weights.keySet()) {
      CiVector vector = requireNonNull(vectors.get(number));
      // The 1-RDM alone: the vector is about to be rotated, and its 2-RDM would be of no use.
      TransitionDensity own = TransitionDensity.between(vector, vector, workers);
      states.put(number, new Subject(SymmetricMatrix.of(own.orbitals(), own::total), 0, 0, false));
    }
    return Subject.average(weights, states).orElseThrow().density();
  }

  /** Orbitals of one sector can be mixed within the CI's space. Null if none can. */
  private int @Nullable [] sectors(@Nullable OrbitalSymmetry symmetry) {
    int[] sectors = symmetry == null ? new int[ci.space().orbitals()] : symmetry.irreps().clone();
    int[] subspaces = ci.subspaces();
    Arrays.setAll(sectors, i -> sectors[i] + PointGroup.D2H.labels().size() * subspaces[i]);
    CiSpace definition = ci.setup().definition();
    return definition instanceof CiSpace.Ormas || definition instanceof CiSpace.Complete
        ? sectors
        : null;
  }

  private static int[] sorted(int[] values) {
    return Arrays.stream(values).sorted().toArray();
  }
}
