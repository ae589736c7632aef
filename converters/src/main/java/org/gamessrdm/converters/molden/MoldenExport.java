package org.gamessrdm.converters.molden;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.converters.export.AtomicOrbital;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.ExportedState.Orbital;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Shell;

/** The core and the natural orbitals, over Cartesian functions that each have norm 1. */
public final class MoldenExport implements Exporter.OfOrbitals {
  /** Molden's order is GAMESS's for every other shell. */
  private static final List<String> F_ORDER =
      List.of("xxx", "yyy", "zzz", "xyy", "xxy", "xxz", "xzz", "yzz", "yyz", "xyz");

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    writeFile(state.provenance(), state, state.coreAndNaturalOrbitals(), out, name);
  }

  /** Stages a file whose title is one line of printable ASCII. */
  static void writeFile(
      String title, ExportedState state, List<Orbital> orbitals, OutputFolder out, String name)
      throws IOException {
    List<Atom> atoms = state.geometry().atoms();
    out.text(
        name,
        text -> {
          // Readers take any word in brackets for a section.
          text.write("[Molden Format]\n[Title]\n" + title.replace('[', '(').replace(']', ')'));
          writeAtoms(atoms, text);
          writeShells(state.basis(), atoms.size(), text);
          writeCores(atoms, text);
          writeOrbitals(state.basis(), orbitals, text);
        });
  }

  /**
   * IOData reads the third column as the nuclear charge, and Jmol as the element. A charge that a
   * core potential has lowered is written with a plus sign: Jmol then goes by the symbol.
   */
  private static void writeAtoms(List<Atom> atoms, Writer text) throws IOException {
    text.write("\n[Atoms] AU\n");
    int number = 0;
    for (Atom atom : atoms) {
      String charge = (coreElectrons(atom) == 0 ? "" : "+") + Math.round(atom.charge());
      text.write(
          String.format(
              Locale.ROOT, "%-2s %4d %3s", Elements.symbol(atom.atomicNumber()), ++number, charge));
      text.write(
          String.format(Locale.ROOT, " %20.14f %20.14f %20.14f\n", atom.x(), atom.y(), atom.z()));
    }
  }

  private static void writeShells(Basis basis, int atoms, Writer text) throws IOException {
    text.write("[GTO]\n");
    for (int atom = 0; atom < atoms; atom++) {
      text.write((atom + 1) + " 0\n");
      for (Shell shell : basis.shells()) {
        if (shell.atom() == atom) {
          char letter = "spdfg".charAt(shell.angularMomentum());
          text.write(" " + letter + " " + shell.exponents().length + " 1.00\n");
          // Some readers normalise a contraction and some do not, so it is written normalised.
          double norm = shell.norm();
          for (int k = 0; k < shell.exponents().length; k++) {
            text.write("  " + Cells.number(shell.exponents()[k]));
            text.write(" " + Cells.number(shell.coefficients()[k] / norm) + "\n");
          }
        }
      }
      text.write("\n");
    }
  }

  /** Molden reads the remaining charges from [Pseudo]; PySCF reads the cores from [Core]. */
  private static void writeCores(List<Atom> atoms, Writer text) throws IOException {
    StringBuilder charges = new StringBuilder();
    StringBuilder cores = new StringBuilder();
    for (int n = 1; n <= atoms.size(); n++) {
      Atom atom = atoms.get(n - 1);
      long core = coreElectrons(atom);
      String symbol = Elements.symbol(atom.atomicNumber());
      charges.append(core == 0 ? "" : symbol + " " + n + " " + Math.round(atom.charge()) + "\n");
      cores.append(core > 0 ? n + " : " + core + "\n" : "");
    }
    text.write(charges.isEmpty() ? "" : "[Pseudo]\n" + charges + "[Core]\n" + cores);
  }

  private static long coreElectrons(Atom atom) {
    return atom.atomicNumber() - Math.round(atom.charge());
  }

  private static void writeOrbitals(Basis basis, List<Orbital> orbitals, Writer text)
      throws IOException {
    List<AtomicOrbital> functions =
        AtomicOrbital.byAtom(basis, l -> l == 3 ? F_ORDER : Shell.components(l));
    double[] norms = basis.shells().stream().mapToDouble(Shell::norm).toArray();
    text.write("[MO]\n");
    for (Orbital orbital : orbitals) {
      String irrep = orbital.irrep().matches("[A-Za-z0-9'\"]+") ? orbital.irrep() : "X";
      text.write(" Sym= " + irrep + "\n Ene= 0.0\n Spin= Alpha\n");
      text.write(String.format(Locale.ROOT, " Occup= %.14f\n", orbital.occupation()));
      int number = 0;
      for (AtomicOrbital function : functions) {
        double value = orbital.coefficients()[function.place()] * norms[function.shell()];
        text.write(" " + ++number + " " + Cells.number(value) + "\n");
      }
    }
  }
}
