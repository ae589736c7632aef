package org.gamessrdm.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.rdm.RdmFile;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** The 2-RDM that meets a set of conditions and lies nearest a given one. */
public final class PurifiedRdm {
  private final Call call;
  private final ConditionSet conditions;
  private final GivenDensity given;
  private final @Nullable Hamiltonian hamiltonian;
  private final Forecast forecast;
  private final Nearest nearest;

  /** Runs the projection. */
  PurifiedRdm(Call call) throws IOException {
    this.call = call;
    Options options = call.options;
    Inspection.Demands demands = options.demands();
    if (options.output != null) {
      call.requireFile("-o", options.output);
    }
    given = RdmCheck.read(call);
    requireProjectable(given, demands.lowestSpin());
    hamiltonian = integrals(call, given.density().orbitals());
    conditions = demands.conditions();
    boolean lowestSpin =
        conditions != ConditionSet.PAPER && (demands.lowestSpin() || given.isSpinSummed());
    int iterations = requireNonNullElse(options.iterations, Nearest.DEFAULTS.iterations());
    Stopping stopping = new Stopping(Nearest.DEFAULTS.tolerance(), iterations);
    Pace pace = Nearest.pace(given.density(), conditions, lowestSpin);
    forecast = Forecast.of("the projection", pace, stopping, options);
    options.listener.remark(forecast.description());
    Context context = call.context;
    nearest =
        Nearest.to(
            given.density(),
            conditions,
            lowestSpin,
            forecast.stopping(),
            context.workers(),
            context.progress());
    if (nearest.distance() > Nearest.FAR) {
      call.warn(
          "The input lies far outside the conditions, so the result may have little in common"
              + " with it. Check that its calculation converged.");
    }
    if (!nearest.converged()) {
      call.warn(
          "The projection has not converged after "
              + nearest.iterations()
              + " iterations, so a nearer 2-RDM may exist. Raise "
              + (forecast.usedUp(nearest.iterations()) ? "--budget." : "--max-iterations."));
    }
    if (options.output != null) {
      write(options.output);
    }
  }

  /** Refuses a 2-RDM of another norm, and a spin-summed one that is not a singlet's. */
  private static void requireProjectable(GivenDensity given, boolean lowestSpin) {
    if (given.normRemedy().isPresent()) {
      throw new InputException(
          given.file(),
          "expected a 2-RDM with the usual norm, found another: " + given.normRemedy().get());
    }
    boolean even = given.electrons() % 2 == 0;
    if (given.isSpinSummed() && !(even && (lowestSpin || given.spinSquared() < 0.5))) {
      throw new InputException(
          given.file(),
          String.format(
              Locale.ROOT,
              "expected a singlet, since no other state's spin blocks follow from their sum, found"
                  + " %d electrons with <S^2> = %.3f; give dm2aa, dm2ab and dm2bb%s",
              given.electrons(),
              given.spinSquared(),
              even ? ", or --lowest-spin to make it a singlet" : ""));
    }
  }

  /** The projection does not need them, so integrals that do not fit are only left out. */
  private static @Nullable Hamiltonian integrals(Call call, int orbitals) throws IOException {
    Path path = call.input.path();
    try {
      return path != null && call.input.isNpz() ? DensityArrays.integrals(path, orbitals) : null;
    } catch (InputException unusable) {
      call.warn(unusable.getMessage() + ". So the integrals are not kept, and no energy is given.");
      return null;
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
            conditions,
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
    return energyOf(given.density());
  }

  /** The total energy of the result, in hartree; empty without integrals. */
  public OptionalDouble energy() {
    return energyOf(nearest.density());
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
    String name = String.valueOf(file.getFileName());
    Map<String, Status> findings =
        Map.of(conditions.toString(), converged() ? Status.MINIMIZED : Status.UNCONVERGED);
    OutputFolder.Content<OutputFolder> content =
        out -> RdmFile.write(nearest.density(), given.conventions(), hamiltonian, name, out);
    call.write(file, files -> files.writeFile(findings, content));
    if (hamiltonian != null && !RdmFile.isArchive(name)) {
      call.warn("Only an npz can hold the input's integrals; name the output .npz to keep them.");
    }
  }

  private OptionalDouble energyOf(org.gamessrdm.model.DensityMatrices density) {
    return State.optional(
        hamiltonian == null ? null : Representability.energy(density, hamiltonian));
  }
}
