package org.gamessrdm.model;

/**
 * An orbital or a density, ready to be drawn where it equals ±{@code isovalue}.
 *
 * @param lattice its axes point to the right, up, and towards the viewer
 * @param values in atomic units, at {@link Lattice#index}
 */
public record Isosurface(Geometry geometry, Lattice lattice, float[] values, double isovalue) {}
