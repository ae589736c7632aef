package org.gamessrdm.workflow;

import java.util.Locale;
import org.gamessrdm.analysis.paper.BoxMethod;
import org.gamessrdm.analysis.paper.Lagrangian;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.Minimiser;

/** The ways to minimise. A new one is a {@link Minimiser} and one constant here. */
public enum MinimumMethod {
  BOUNDARY,
  LAGRANGIAN,
  BOX;

  public Minimiser minimiser() {
    return switch (this) {
      case BOUNDARY -> new BoundaryPoint();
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
