package org.gamessrdm.model.result;

import org.gamessrdm.model.Isosurface;
import org.jspecify.annotations.Nullable;

/**
 * An orbital in which a digit of a configuration counts electrons.
 *
 * @param number GAMESS's, from 1 and with the core
 * @param irrep in lower case, such as b1u or pig
 * @param occupation in the averaged density of an MCSCF, or else in the CI's lowest state; in CIS,
 *     in the SCF determinant
 * @param kind n, σ, σ*, π, π*, s, p, d, core or Rydberg; empty unless it is clear
 * @param composition such as {@code C1 2p 48%; O2 2p 41%}; empty unless it is a valence orbital
 * @param surface null unless it is to be drawn
 */
public record ActiveOrbital(
    int number,
    @Nullable Irrep irrep,
    @Nullable Double occupation,
    String kind,
    String composition,
    @Nullable Isosurface surface) {}
