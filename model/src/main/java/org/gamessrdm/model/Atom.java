package org.gamessrdm.model;

/**
 * A nucleus, at a position in bohr.
 *
 * @param label the user's name for it
 * @param atomicNumber the element; 0 for a ghost
 * @param charge what the electrons see: less than the atomic number under a core potential
 */
public record Atom(String label, int atomicNumber, double charge, double x, double y, double z) {
  /** Its x, y and z in a new array. */
  public double[] position() {
    return new double[] {x, y, z};
  }
}
