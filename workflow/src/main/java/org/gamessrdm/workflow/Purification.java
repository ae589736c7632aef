package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.npz.RawDensityArrays;
import org.gamessrdm.converters.rdm.RdmFile;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest 2-RDM that meets a set of conditions, and writes it with the input's integrals.
 */
public final class Purification {
  private final GivenDensity given;
  private final ConditionSet conditions;
  private final boolean lowestSpin;
  private final @Nullable Hamiltonian hamiltonian;
  private final Context context;

  /** Refuses a 2-RDM of another norm, and a spin-summed one that is not a singlet's. */
  public Purification(
      Input input, GivenDensity given, ConditionSet conditions, boolean lowestSpin, Context context)
      throws IOException {
    given
        .normRemedy()
        .ifPresent(
            remedy -> {
              throw new InputException(
                  given.file(), "expected a 2-RDM with the usual norm, found another: " + remedy);
            });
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

    this.given = given;
    this.conditions = conditions;
    this.lowestSpin = conditions != ConditionSet.PAPER && (lowestSpin || given.isSpinSummed());
    this.context = context;
    hamiltonian = integrals(input, given.density().orbitals(), context);
  }

  /** The projection does not need them, so integrals that do not fit are only left out. */
  private static @Nullable Hamiltonian integrals(Input input, int orbitals, Context context)
      throws IOException {
    Path path = input.path();
    try {
      return path != null && input.isNpz() ? RawDensityArrays.integrals(path, orbitals) : null;
    } catch (InputException unusable) {
      context
          .warnings()
          .accept(
              unusable.getMessage() + ". So the integrals are not kept, and no energy is given.");
      return null;
    }
  }

  /**
   * What it will cost; {@code budget} is in estimated seconds of one core.
   *
   * @throws org.gamessrdm.model.TooLargeException if that is over the budget or the heap
   */
  public Forecast forecast(@Nullable Integer iterations, double budget) {
    return Forecast.of(
        "the projection",
        Nearest.pace(given.density(), conditions, lowestSpin),
        iterations == null
            ? Nearest.DEFAULTS
            : new Stopping(Nearest.DEFAULTS.tolerance(), iterations),
        budget);
  }

  public Nearest run(Forecast forecast) {
    Nearest nearest =
        Nearest.to(
            given.density(),
            conditions,
            lowestSpin,
            forecast.stopping(),
            context.workers(),
            context.progress());
    if (nearest.distance() > Nearest.FAR) {
      context
          .warnings()
          .accept(
              "The input lies far outside the conditions, so the result may have little in common"
                  + " with it. Check that its calculation converged.");
    }
    if (!nearest.converged()) {
      context
          .warnings()
          .accept(
              "The projection has not converged after "
                  + nearest.iterations()
                  + " iterations, so a nearer 2-RDM may exist. Raise "
                  + (forecast.usedUp(nearest.iterations()) ? "--budget." : "--max-iterations."));
    }
    return nearest;
  }

  /** The total energy of a 2-RDM; null if the input has no integrals. */
  public @Nullable Double energy(DensityMatrices density) {
    return hamiltonian == null ? null : Representability.energy(density, hamiltonian);
  }

  public void write(Nearest nearest, ResultFiles files) throws IOException {
    String name = String.valueOf(files.path().getFileName());
    files.writeFile(
        Map.of(),
        out -> RdmFile.write(nearest.density(), given.conventions(), hamiltonian, name, out));
    if (hamiltonian != null && !RdmFile.isArchive(name)) {
      context
          .warnings()
          .accept("Only an npz can hold the input's integrals; name the output .npz to keep them.");
    }
  }
}
