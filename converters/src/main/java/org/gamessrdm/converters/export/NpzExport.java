package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.converters.npz.StateArrays;
import org.gamessrdm.converters.npz.VectorArrays;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.io.OutputFolder;

/** The vector, density matrices and integrals for NumPy, with what it takes to read them back. */
final class NpzExport implements Exporter {
  @Override
  public List<Part> takes() {
    return List.of(Part.INTEGRALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    if (!VectorArrays.matrixFits(state.space())) {
      state
          .warnings()
          .accept(
              "the full CI matrix would take over 1 GB, so 'ci' is left out; 'alpha_strings',"
                  + " 'beta_strings' and 'coefficients' hold the vector");
    }
    DensityMatrices density = state.derived().density();
    out.bytes(
        name,
        bytes -> {
          try (NpzWriter npz = new NpzWriter(bytes)) {
            VectorArrays.write(state.vector(), state.space(), npz);
            DensityArrays.write(density, npz);
            if (state.has(Part.INTEGRALS)) {
              IntegralArrays.write(state.hamiltonian(), npz);
            }
            StateArrays.write(state.dataset(), state.state(), state.verdict(), npz);
          }
        });
  }
}
