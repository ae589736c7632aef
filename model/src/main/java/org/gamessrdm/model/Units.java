package org.gamessrdm.model;

/** Conversion factors, by CODATA 2018. */
public final class Units {
  public static final double EV_PER_HARTREE = 27.211386245988;

  /** hc: a photon's energy in eV times its wavelength in nm. */
  public static final double EV_NANOMETRES = 1239.841984332;

  /** One e·bohr. */
  public static final double DEBYE_PER_AU = 2.541746473;

  private Units() {}
}
