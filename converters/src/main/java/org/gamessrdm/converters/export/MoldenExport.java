package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.NaturalOrbital;

/** The core and the natural orbitals, as a Molden file. */
final class MoldenExport implements Exporter {
  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    OrbitalSet set = state.orbitals();
    int core = state.space().core();
    List<MoldenFile.Orbital> orbitals = new ArrayList<>();
    for (int n = 0; n < core; n++) {
      String irrep = n < set.irreps().size() ? set.irreps().get(n) : "";
      orbitals.add(new MoldenFile.Orbital(irrep, 2, state.combination(n, 1)));
    }
    for (NaturalOrbital natural : state.derived().naturalOrbitals()) {
      orbitals.add(
          new MoldenFile.Orbital(
              natural.irrep(), natural.occupation(), state.combination(core, natural.rotation())));
    }
    out.text(
        name,
        text ->
            MoldenFile.write(state.provenance(), state.geometry(), state.basis(), orbitals, text));
  }
}
