package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.workflow.Forecast;
import org.gamessrdm.workflow.Purification;

/** The 2-RDM that meets a set of conditions and lies nearest a given one. */
public final class PurifiedRdm {
  private final Call call;
  private final GivenDensity given;
  private final Purification purification;
  private final Forecast forecast;
  private final Nearest nearest;

  /** Runs the projection. */
  PurifiedRdm(Call call, Call.Step<GivenDensity> reading) throws IOException {
    this.call = call;
    Options options = call.options;
    Inspection.Demands demands = options.demands();
    if (options.output != null) {
      Call.requireFile("-o", call.files(options.output));
    }
    given = reading.run();
    purification =
        new Purification(
            call.input, given, demands.conditions(), demands.lowestSpin(), call.context);
    forecast = purification.forecast(options.iterations, options.searchBudget());
    options.listener.remark(forecast.description());
    nearest = purification.run(forecast);
    if (options.output != null) {
      write(options.output);
    }
  }

  /** What was done, and what became of ⟨S²⟩ and the energy, as the command says it. */
  public String conclusion() {
    String moved =
        String.format(
            Locale.ROOT,
            "%sMoved by %.3e (Frobenius norm) in %d iterations, to a 2-RDM that meets the"
                + " conditions %s. <S^2> went from %.6f to %.6f.",
            given.isSpinSummed() ? "A singlet is assumed. " : "",
            nearest.distance(),
            nearest.iterations(),
            call.options.demands().conditions(),
            given.spinSquared(),
            Math.abs(Representability.spinSquared(nearest.density())));
    if (energy().isEmpty()) {
      return moved;
    }
    double before = energyBefore().orElseThrow();
    double after = energy().orElseThrow();
    return String.format(
        Locale.ROOT,
        "%s\nThe energy went from %.8f to %.8f Eh, a change of %+.3e.",
        moved,
        before,
        after,
        after - before);
  }

  /**
   * Whether the search reached its end. If not, the 2-RDM still meets the conditions, but a nearer
   * one may exist.
   */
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
    return State.optional(purification.energy(given.density()));
  }

  /** The total energy of the result, in hartree; empty without integrals. */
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
  public void write(Path file) throws GamessRdmException {
    call.write(file, files -> purification.write(nearest, files));
  }
}
