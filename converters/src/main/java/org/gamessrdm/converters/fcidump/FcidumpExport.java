package org.gamessrdm.converters.fcidump;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.IntegralList;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;

/** The active-space Hamiltonian in the orbitals of the vector. */
public final class FcidumpExport implements Exporter {
  /** Readers drop the integrals that ORBSYM forbids, so these must be no more than noise. */
  private static final double FORBIDDEN = 1e-8;

  @Override
  public List<Part> needs() {
    return List.of(Part.INTEGRALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    Hamiltonian hamiltonian = state.derived().hamiltonian();
    ActiveSpace space = state.space();
    OrbitalSymmetry labels = state.dataset().symmetry();
    OrbitalSymmetry symmetry =
        labels != null && labels.fits(hamiltonian, FORBIDDEN)
            ? labels
            : OrbitalSymmetry.none(space.orbitals());
    int[] numbers = molproNumbers(symmetry.group());
    out.text(
        name,
        text -> {
          text.write(" &FCI NORB=" + space.orbitals() + ",NELEC=" + space.electrons());
          text.write(",MS2=" + (space.alpha() - space.beta()) + ",\n  ORBSYM=");
          for (int irrep : symmetry.irreps()) {
            text.write(numbers[irrep] + ",");
          }
          text.write("\n  ISYM=" + numbers[leadingIrrep(state.state().vector(), symmetry)]);
          // Whoever is given the file has not seen the warning, so the header says it too.
          text.write((state.state().isInferred() ? ",FITTED=1" : "") + ",\n &END\n");
          IntegralList.Visitor line =
              (i, j, k, l, value) ->
                  text.write(
                      " " + Cells.number(value) + " " + i + " " + j + " " + k + " " + l + "\n");
          IntegralList.forEach(hamiltonian, line);
          line.accept(0, 0, 0, 0, hamiltonian.constant());
        });
  }

  private static int leadingIrrep(CiVector vector, OrbitalSymmetry symmetry) {
    double[] c = vector.coefficients();
    int at =
        IntStream.range(0, c.length).reduce(0, (i, j) -> Math.abs(c[j]) > Math.abs(c[i]) ? j : i);
    return symmetry.of(vector.alpha().occupied(vector.alphaIndex()[at]))
        ^ symmetry.of(vector.beta().occupied(vector.betaIndex()[at]));
  }

  /** Molpro's number for each irrep of {@link PointGroup#labels}. */
  private static int[] molproNumbers(PointGroup group) {
    return switch (group) {
      case C1, CI, CS, C2 -> new int[] {1, 2};
      case D2 -> new int[] {1, 4, 3, 2};
      case C2V, C2H -> new int[] {1, 4, 2, 3};
      case D2H -> new int[] {1, 4, 6, 7, 8, 5, 3, 2};
    };
  }
}
