package org.gamessrdm.api;

/** The spins of the two electrons of a 2-RDM. */
public enum SpinBlock {
  ALPHA_ALPHA,
  ALPHA_BETA,
  BETA_BETA
}
