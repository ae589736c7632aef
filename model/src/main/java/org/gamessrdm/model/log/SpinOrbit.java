package org.gamessrdm.model.log;

import java.util.List;

/**
 * The result of one spin-orbit Hamiltonian of a TRANSITN run, as printed. The run's CIs are
 * numbered from 1, as its $DRT or $MCQD groups are.
 *
 * @param method where the spin-free energies are from: {@code CI}, {@code CASCI} or {@code MCQDPT}
 * @param blocks the number of each CI's block, in order; empty if the log does not show them
 * @param levels one for each spin-mixed state, ascending, so that a Kramers pair is two
 * @param couplings those that are not zero
 */
public record SpinOrbit(
    String method, List<Integer> blocks, List<Level> levels, List<Coupling> couplings) {
  /**
   * A spin-mixed state.
   *
   * @param wavenumber its energy above the lowest, in cm⁻¹
   * @param states the spin-free states with a weight of at least 1%, the largest first
   */
  public record Level(double wavenumber, List<Share> states) {}

  /**
   * The weight of a spin-free state, summed over its M_S. How a level shares its weight among
   * degenerate states is an accident, and only their sum means anything.
   */
  public record Share(int ci, int state, double weight) {}

  /** The spin-orbit coupling constant between two terms, in cm⁻¹. */
  public record Coupling(Term first, Term second, double wavenumber) {}

  /** The degenerate states of one CI, from the first to the last. */
  public record Term(int ci, int multiplicity, int firstState, int lastState) {}
}
