package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.npz.NpyFile;
import org.gamessrdm.converters.npz.RawDensityArrays;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.rdm.ListingReader;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.LineCursor;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;

/** The workflow of a 2-RDM that comes without a wavefunction. */
public final class RdmJob {
  private RdmJob() {}

  /** Reads an npz archive, an npy array or a listing, which are told apart by their content. */
  public static GivenDensity load(Input input, Conventions given) throws IOException {
    Path path = input.path();
    boolean npy = path != null && input.isFile() && NpyFile.isNpy(() -> Inputs.open(path));
    if (path != null && (npy || input.isNpz())) {
      if (given.base() != null) {
        throw new InputException(
            input.name(), "expected text for --base, found NumPy's arrays; leave the option out");
      }
      return new GivenDensity(
          npy
              ? RawDensityArrays.read(input.name(), () -> Inputs.open(path), given)
              : RawDensityArrays.read(path, given));
    } else if (input.isFile() && input.kind() != FileKind.OTHER) {
      throw new InputException(
          input.name(),
          "expected a 2-RDM as an npz, an npy or text, found "
              + input.kind().description()
              + "; for a CI job, use analyze --conditions");
    }
    try (LineCursor lines = LineCursor.of(input.open(), input.name())) {
      return new GivenDensity(ListingReader.read(lines, given));
    }
  }

  /** The nearest 2-RDM that meets the conditions. A spin-summed one must be that of a singlet. */
  public static Nearest purify(
      GivenDensity given,
      ConditionSet conditions,
      boolean lowestSpin,
      int iterations,
      Context context) {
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
    return Nearest.to(
        given.density(),
        conditions,
        conditions != ConditionSet.PAPER && (lowestSpin || given.isSpinSummed()),
        new Stopping(Nearest.DEFAULTS.tolerance(), iterations),
        context.workers(),
        context.progress());
  }
}
