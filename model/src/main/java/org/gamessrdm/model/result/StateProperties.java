package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a table of excited states says of one. What is not known is null.
 *
 * @param energy total, in hartree: the printed one where there is one
 * @param excitationEv above the job's lowest state; in CIS, above the SCF determinant. It is null
 *     if that zero could not be confirmed, though other states were
 * @param oscillatorStrength from that state; 0 for another spin, and null for that state itself
 * @param unpairedElectrons Σ n²(2 − n)² over the natural occupations (Head-Gordon)
 * @param configurations the leading ones, by falling weight
 * @param averagingWeight as in {@link org.gamessrdm.model.dataset.ListedState}
 * @param level counted from 1 by rising energy; degenerate states of one spin share one
 * @param levelOscillatorStrength summed over the level's members, and averaged over those of the
 *     lowest level
 * @param excitationPerturbedEv of the state's perturbed energy, above the lowest of the job's
 * @param zeroEnergy the total energy that {@code excitationEv} is measured from
 * @param excitation from the zero; null in the lowest level
 * @param perturbedOscillatorStrength like {@code levelOscillatorStrength}, but from the lowest root
 *     of a multistate theory to the root that is mostly this state
 * @param diradicalCharacter of a singlet: the occupation of its first weakly occupied natural
 *     orbital
 * @param cumulantNorm of the 2-RDM over spin orbitals, for M_S = S
 */
public record StateProperties(
    @Nullable Double energy,
    @Nullable Double excitationEv,
    @Nullable Double oscillatorStrength,
    @Nullable Double dipoleDebye,
    double unpairedElectrons,
    List<Configuration> configurations,
    @Nullable Double averagingWeight,
    @Nullable Integer level,
    @Nullable Double levelOscillatorStrength,
    @Nullable Double excitationPerturbedEv,
    @Nullable Double zeroEnergy,
    @Nullable Irrep irrep,
    @Nullable Excitation excitation,
    @Nullable Double perturbedOscillatorStrength,
    @Nullable Double diradicalCharacter,
    @Nullable Double cumulantNorm) {
  public @Nullable Double wavelengthNm() {
    return Units.nanometres(excitationEv);
  }
}
