package org.gamessrdm.model.dataset;

import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalSet;

/** A CI vector with the orbitals that it is over, core first. */
public record Expansion(CiVector vector, OrbitalSet orbitals) {}
