package org.gamessrdm.model.result;

import org.jspecify.annotations.Nullable;

/**
 * The transition from a lower state to a higher one of the same spin.
 *
 * @param fromState 0 for the SCF determinant of CIS
 * @param dipole x, y and z in e·bohr; its overall sign is arbitrary
 * @param levelOscillatorStrength summed over the members of the higher state's level, and averaged
 *     over those of the lower state's; null if a member has no vector
 */
public record DipoleTransition(
    @Nullable Integer fromBlock,
    int fromState,
    int toState,
    double energyEv,
    double[] dipole,
    double oscillatorStrength,
    @Nullable Double levelOscillatorStrength) {}
