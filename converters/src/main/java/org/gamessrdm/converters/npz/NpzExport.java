package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.dataset.CiState;

/**
 * Vectors, density matrices and integrals for NumPy, with what it takes to read them back. With
 * several states, {@code ci} and the density matrices gain a first axis.
 */
public final class NpzExport implements Exporter {
  @Override
  public List<Part> takes() {
    return List.of(Part.INTEGRALS);
  }

  @Override
  public boolean holdsSeveralStates() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    write(List.of(state), out, name);
  }

  @Override
  public void write(List<ExportedState> all, OutputFolder out, String name) throws IOException {
    ExportedState first = all.get(0);
    if (!VectorArrays.matricesFit(first.space(), all.size())) {
      first.warn(
          "the full CI matrix would take over 1 GB, so 'ci' is left out; 'alpha_strings',"
              + " 'beta_strings' and 'coefficients' hold the vector");
    }
    List<CiState> states = all.stream().map(ExportedState::state).toList();
    List<DensityMatrices> densities = all.stream().map(state -> state.derived().density()).toList();
    ExportedState paired =
        all.stream().filter(state -> state.has(Part.INTEGRALS)).findFirst().orElse(null);
    out.bytes(
        name,
        bytes -> {
          try (NpzWriter npz = new NpzWriter(bytes)) {
            VectorArrays.write(
                all.stream().map(ExportedState::vector).toList(),
                StateArrays.prefixes(states),
                first.space(),
                npz);
            DensityArrays.write(densities, npz);
            if (paired != null) {
              IntegralArrays.write(paired.hamiltonian(), npz);
            }
            StateArrays.write(
                first.dataset().withStates(states),
                all.stream().map(ExportedState::verdict).toList(),
                npz);
          }
        });
  }
}
