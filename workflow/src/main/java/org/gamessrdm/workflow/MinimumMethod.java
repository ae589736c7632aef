package org.gamessrdm.workflow;

import java.util.Locale;
import org.gamessrdm.analysis.paper.BoxMethod;
import org.gamessrdm.analysis.paper.Lagrangian;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.InteriorPoint;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;

/** The ways to minimise. A new one is a {@link Minimiser} and one constant here. */
public enum MinimumMethod {
  BOUNDARY,
  LAGRANGIAN,
  BOX,
  INTERIOR,
  /** Whichever of {@link #INTERIOR} and {@link #BOUNDARY} suits the size of the problem. */
  AUTO;

  /** The method that is run on a problem. */
  MinimumMethod chosenFor(Problem problem, Stopping stopping) {
    return this != AUTO ? this : InteriorPoint.suits(problem, stopping) ? INTERIOR : BOUNDARY;
  }

  /** For {@link #AUTO}, the one whose defaults and conditions it has. */
  public Minimiser minimiser() {
    return switch (this) {
      case INTERIOR -> new InteriorPoint();
      case AUTO, BOUNDARY -> new BoundaryPoint();
      case LAGRANGIAN -> new Lagrangian();
      case BOX -> new BoxMethod();
    };
  }

  /** The name on the command line and in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
