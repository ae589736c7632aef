package org.gamessrdm.api;

/**
 * The determinants that fill the active orbitals alike, whatever their spins.
 *
 * @param occupations 2, 1 or 0 for each active orbital, the first leftmost
 * @param weight their share of the state, from 0 to 1
 */
public record Configuration(String occupations, double weight) {}
