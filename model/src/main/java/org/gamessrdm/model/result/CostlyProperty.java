package org.gamessrdm.model.result;

/** What a default run leaves out where it would slow the run by more than a fifth. */
public enum CostlyProperty {
  MUTUAL_INFORMATION,
  /** The dipoles of a job that stored integrals verify, whose orbitals would have to be found. */
  DIPOLES,
  /** The strengths that need a state of a large CI which was not chosen. */
  OSCILLATOR_STRENGTHS
}
