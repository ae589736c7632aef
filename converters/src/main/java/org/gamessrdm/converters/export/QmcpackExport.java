package org.gamessrdm.converters.export;

import java.io.IOException;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Expansion;

/**
 * QMCPACK's multideterminant section. It holds no orbitals, so its coefficients are over a set that
 * the user has, exactly as that is printed.
 */
final class QmcpackExport implements Exporter {
  @Override
  public boolean wantsOrbitals() {
    return true;
  }

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    Expansion printed = state.derived().overPrintedOrbitals();
    if (printed != null) {
      state
          .remarks()
          .accept("Its coefficients are over the orbitals at " + printed.orbitals().source());
    } else if (state.has(Part.ORBITALS)) {
      throw new InputException(
          state.dataset().source().file(),
          "expected printed or punched orbitals that state "
              + state.state().number()
              + " can be expanded in, found none; --to qmcpack-wavefunction writes it with its"
              + " own");
    } else {
      state
          .warnings()
          .accept(
              "the orbitals of these coefficients are not known; a printed table may differ from"
                  + " them in signs, or by a rotation");
    }
    RankedDeterminants determinants =
        RankedDeterminants.of(printed == null ? state.vector() : printed.vector(), state);
    String comment =
        state.provenance(printed == null ? null : printed.orbitals()) + determinants.note();
    out.text(
        name,
        text -> {
          QmcpackXml.writeHead(comment, text);
          QmcpackXml.writeDeterminants(determinants, state.space(), "", text);
        });
  }
}
