package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.workflow.Forecast;
import org.gamessrdm.workflow.Purification;

/** The 2-RDM that meets a set of conditions and lies nearest a given one. */
public final class PurifiedRdm {
  private final Call call;
  private final Purification purification;
  private final Forecast forecast;
  private final Nearest nearest;

  PurifiedRdm(Call call, Purification purification, Forecast forecast, Nearest nearest) {
    this.call = call;
    this.purification = purification;
    this.forecast = forecast;
    this.nearest = nearest;
  }

  /** If not, it still meets the conditions, but a nearer one may exist. */
  public boolean converged() {
    return nearest.converged();
  }

  /** From the input, in the Frobenius norm of the αα, ββ and αβ blocks over distinct pairs. */
  public double distance() {
    return nearest.distance();
  }

  /** The density matrices. */
  public DensityMatrices density() {
    return new DensityMatrices(nearest.density());
  }

  /** The total energy of the input, in hartree; empty unless it is an npz with integrals. */
  public OptionalDouble energyBefore() {
    return State.optional(purification.energyBefore());
  }

  /** The same for the result. */
  public OptionalDouble energy() {
    return State.optional(purification.energy(nearest.density()));
  }

  /** The seconds of one core that were expected, and held against the budget. */
  public double estimatedSeconds() {
    return forecast.seconds();
  }

  /** What the command would have printed on standard error. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Writes it as {@code purify -o} does: an npz keeps the integrals. */
  public void write(Path file) throws IOException {
    call.write(() -> purification.write(nearest, file, call.author("purify")));
  }
}
