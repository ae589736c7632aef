package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.converters.npz.NpyFile;
import org.gamessrdm.converters.npz.RawDensityArrays;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.rdm.ListingReader;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.LineCursor;
import org.gamessrdm.workflow.input.Input;

/** Reads a 2-RDM that comes without a wavefunction, to be checked or purified. */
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
}
