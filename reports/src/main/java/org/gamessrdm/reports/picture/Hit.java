package org.gamessrdm.reports.picture;

/**
 * Where a ray first meets something.
 *
 * @param depth in steps of the lattice, rising towards the viewer
 * @param normal a unit vector, pointing outwards
 * @param colour 0xRRGGBB
 */
record Hit(double depth, double[] normal, int colour) {}
