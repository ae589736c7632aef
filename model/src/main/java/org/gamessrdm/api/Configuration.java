package org.gamessrdm.api;

/**
 * The determinants that fill the active orbitals alike, whatever their spins.
 *
 * @param occupations 2, 1 or 0 for each orbital, the first leftmost
 * @param weight their Σc² in the renormalised vector
 */
public record Configuration(String occupations, double weight) {}
