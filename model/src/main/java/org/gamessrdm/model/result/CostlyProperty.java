package org.gamessrdm.model.result;

/** What a default run leaves out where it would slow the run by more than a fifth. */
public enum CostlyProperty {
  MUTUAL_INFORMATION,
  /** Of a job that stored integrals verify, whose orbitals would have to be found. */
  DIPOLES,
  /** From a state that was not chosen. */
  OSCILLATOR_STRENGTHS
}
