package org.gamessrdm.model.result;

import org.gamessrdm.model.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * How entangled a state's natural orbitals are, in the order of their occupations, for M_S = S.
 *
 * @param single −Σ w ln w over the four occupations of each
 * @param mutualInformation s_i + s_j − s_ij; null if it was left out for its cost
 */
public record OrbitalEntropies(double[] single, @Nullable SymmetricMatrix mutualInformation) {}
