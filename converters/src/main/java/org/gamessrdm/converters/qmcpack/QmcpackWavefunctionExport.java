package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.files.OutputFolder;

/** The particle sets and the wavefunction, for a user who writes the rest of the input. */
public final class QmcpackWavefunctionExport implements Exporter.OfOrbitals {

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    WavefunctionFile wavefunction = new WavefunctionFile(state);
    String caution = QmcpackExport.lackingTerms(state);
    if (!wavefunction.kinds().stream().allMatch(Species::isAllElectron)) {
      caution +=
          state.caution(
              "the job had core potentials, which QMCPACK's <hamiltonian> must supply; --to"
                  + " qmcpack-run writes them");
    }
    wavefunction.write(out, name, caution, false, xml -> {});
  }
}
