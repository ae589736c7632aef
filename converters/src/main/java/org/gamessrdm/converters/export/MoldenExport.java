package org.gamessrdm.converters.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.OutputFolder;

/** The core and the natural orbitals, over Cartesian functions that each have norm 1. */
final class MoldenExport implements Exporter {
  /** Molden's order is GAMESS's for every other shell. */
  private static final List<String> F_ORDER =
      List.of("xxx", "yyy", "zzz", "xyy", "xxy", "xxz", "xzz", "yzz", "yyz", "xyz");

  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    out.text(
        name,
        text -> {
          // Readers take any word in brackets for a section.
          text.write(
              "[Molden Format]\n[Title]\n"
                  + state.provenance().replace('[', '(').replace(']', ')')
                  + "\n");
          writeAtoms(state.geometry(), text);
          writeShells(state.basis(), state.geometry().atoms().size(), text);
          writeOrbitals(state, text);
        });
  }

  private static void writeAtoms(Geometry geometry, Writer text) throws IOException {
    text.write("[Atoms] AU\n");
    int number = 0;
    for (Atom atom : geometry.atoms()) {
      text.write(
          String.format(
              Locale.ROOT,
              "%-2s %4d %3d %20.14f %20.14f %20.14f\n",
              Elements.symbol(atom.atomicNumber()),
              ++number,
              Math.round(atom.charge()),
              atom.x(),
              atom.y(),
              atom.z()));
    }
  }

  private static void writeShells(Basis basis, int atoms, Writer text) throws IOException {
    text.write("[GTO]\n");
    for (int atom = 0; atom < atoms; atom++) {
      text.write((atom + 1) + " 0\n");
      for (Shell shell : basis.shells()) {
        if (shell.atom() == atom) {
          text.write(
              " "
                  + "spdfg".charAt(shell.angularMomentum())
                  + " "
                  + shell.exponents().length
                  + " 1.00\n");
          // Some readers normalise a contraction and some do not, so it is written normalised.
          double norm = shell.norm();
          for (int k = 0; k < shell.exponents().length; k++) {
            text.write(
                "  "
                    + Cells.number(shell.exponents()[k])
                    + " "
                    + Cells.number(shell.coefficients()[k] / norm)
                    + "\n");
          }
        }
      }
      text.write("\n");
    }
  }

  private static void writeOrbitals(ExportedState state, Writer text) throws IOException {
    List<Shell> shells = state.basis().shells();
    List<AtomicOrbital> functions =
        new ArrayList<>(
            AtomicOrbital.of(state.basis(), l -> l == 3 ? F_ORDER : Shell.components(l)));
    functions.sort(Comparator.comparingInt(function -> shells.get(function.shell()).atom()));
    double[] norms = shells.stream().mapToDouble(Shell::norm).toArray();
    OrbitalSet orbitals = state.orbitals();
    int core = state.space().core();
    List<NaturalOrbital> natural = state.derived().naturalOrbitals();
    text.write("[MO]\n");
    for (int n = 0; n < core + natural.size(); n++) {
      NaturalOrbital orbital =
          n >= core
              ? natural.get(n - core)
              : new NaturalOrbital(
                  2,
                  n < orbitals.irreps().size() ? orbitals.irreps().get(n) : "",
                  new double[] {1});
      text.write(
          " Sym= "
              + (orbital.irrep().matches("[A-Za-z0-9'\"]+") ? orbital.irrep() : "X")
              + "\n Ene= 0.0\n Spin= Alpha\n");
      text.write(String.format(Locale.ROOT, " Occup= %.14f\n", Math.max(0, orbital.occupation())));
      int number = 0;
      for (AtomicOrbital function : functions) {
        double sum = 0;
        for (int i = 0; i < orbital.rotation().length; i++) {
          sum +=
              orbital.rotation()[i] * orbitals.coefficient(Math.min(n, core) + i, function.place());
        }
        text.write(" " + ++number + " " + Cells.number(sum * norms[function.shell()]) + "\n");
      }
    }
  }
}
