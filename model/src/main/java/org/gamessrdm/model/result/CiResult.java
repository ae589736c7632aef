package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one CI, whose states share their orbitals.
 *
 * @param orbitals the natural orbitals of the averaged density, if the configurations count
 *     electrons in those; null if they count them in the CI's own orbitals
 * @param idle null unless every state has a vector that can be trusted
 */
public record CiResult(
    Dataset dataset,
    List<StateResult> states,
    @Nullable List<NaturalOrbital> orbitals,
    @Nullable IdleOrbitals idle) {}
