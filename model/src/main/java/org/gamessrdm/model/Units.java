package org.gamessrdm.model;

import org.jspecify.annotations.Nullable;

/** Conversion factors, by CODATA 2018. */
public final class Units {
  public static final double EV_PER_HARTREE = 27.211386245988;

  /** hc: a photon's energy in eV times its wavelength in nm. */
  public static final double EV_NANOMETRES = 1239.841984332;

  /** One e·bohr. */
  public static final double DEBYE_PER_AU = 2.541746473;

  /** A smaller gap is as a rule that of a level which round-off or the geometry has split. */
  private static final double LEAST_PHOTON_EV = 0.01;

  private Units() {}

  /** The wavelength of an excitation; null for one too small to have a meaningful one. */
  public static @Nullable Double nanometres(@Nullable Double ev) {
    return ev == null || ev < LEAST_PHOTON_EV ? null : EV_NANOMETRES / ev;
  }
}
