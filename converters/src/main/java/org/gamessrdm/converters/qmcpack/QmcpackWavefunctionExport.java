package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;

/** The particle sets and the wavefunction, for a user who writes the rest of the input. */
public final class QmcpackWavefunctionExport implements Exporter {
  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS);
  }

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    WavefunctionFile wavefunction = new WavefunctionFile(state);
    String caution = QmcpackExport.lackingTerms(state);
    if (wavefunction.kinds().stream().anyMatch(kind -> !kind.potential().isEmpty())) {
      caution +=
          state.caution(
              "the job had core potentials, which QMCPACK's <hamiltonian> must supply; --to"
                  + " qmcpack-run writes them");
    }
    wavefunction.write(out, name, caution, false, xml -> {});
  }
}
