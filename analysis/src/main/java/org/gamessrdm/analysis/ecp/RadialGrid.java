package org.gamessrdm.analysis.ecp;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.grid.GaussLegendre;

/** Gauss–Legendre panels along the radius, halved until each resolves the Gaussians in it. */
final class RadialGrid {
  /** The points of a panel. */
  static final int POINTS = 16;

  /** A Gaussian that has fallen by exp(−DECAY) is taken as zero. */
  static final double DECAY = 36;

  /** The most that a panel's half-width times the root of its integrand's exponent may be. */
  private static final double RESOLUTION = 1.8;

  private static final GaussLegendre RULE = GaussLegendre.of(POINTS);

  /** exp(−exponent (r − radius)²), a factor of the integrand. */
  record Peak(double radius, double exponent) {
    double reach() {
      return Math.sqrt(DECAY / exponent);
    }
  }

  /** An interval of the radius. */
  record Panel(double from, double to) {
    double radius(int point) {
      return (from + to + RULE.nodes()[point] * (to - from)) / 2;
    }

    double weight(int point) {
      return RULE.weights()[point] * (to - from) / 2;
    }

    boolean meets(Peak peak) {
      double gap = Math.max(0, Math.max(from - peak.radius(), peak.radius() - to));
      return peak.exponent() * gap * gap < DECAY;
    }
  }

  private RadialGrid() {}

  /** Panels for products of one of the potential's Gaussians and two of the basis set's. */
  static List<Panel> of(List<Peak> potential, List<Peak> basis) {
    List<Panel> panels = new ArrayList<>();
    double reach = potential.stream().mapToDouble(Peak::reach).max().orElse(0);
    if (reach > 0) {
      divide(new Panel(0, reach), potential, basis, panels);
    }
    return panels;
  }

  private static void divide(Panel panel, List<Peak> potential, List<Peak> basis, List<Panel> out) {
    double exponent = tightest(panel, potential) + 2 * tightest(panel, basis);
    double half = (panel.to() - panel.from()) / 2;
    if (half * Math.sqrt(exponent) <= RESOLUTION || half < Math.ulp(panel.to())) {
      out.add(panel);
    } else {
      divide(new Panel(panel.from(), panel.from() + half), potential, basis, out);
      divide(new Panel(panel.from() + half, panel.to()), potential, basis, out);
    }
  }

  private static double tightest(Panel panel, List<Peak> peaks) {
    double exponent = 0;
    for (Peak peak : peaks) {
      if (peak.exponent() > exponent && panel.meets(peak)) {
        exponent = peak.exponent();
      }
    }
    return exponent;
  }
}
