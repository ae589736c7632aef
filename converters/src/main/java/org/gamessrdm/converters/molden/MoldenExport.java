package org.gamessrdm.converters.molden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.dataset.NaturalOrbital;

/** The core and the natural orbitals, as a Molden file. */
public final class MoldenExport implements Exporter {
  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    List<NaturalOrbital> naturals = state.derived().naturalOrbitals();
    // Printed labels that do not hold for the active orbitals are not trusted for the core.
    List<String> labels = naturals.get(0).irrep().isEmpty() ? List.of() : state.orbitals().irreps();
    int core = state.space().core();
    List<MoldenFile.Orbital> orbitals = new ArrayList<>();
    for (int n = 0; n < core; n++) {
      String irrep = n < labels.size() ? labels.get(n) : "";
      orbitals.add(new MoldenFile.Orbital(irrep, 2, state.combination(n, 1)));
    }
    for (NaturalOrbital natural : naturals) {
      orbitals.add(
          new MoldenFile.Orbital(
              natural.irrep(), natural.occupation(), state.combination(core, natural.rotation())));
    }
    MoldenFile.write(state.provenance(), state, orbitals, out, name);
  }
}
