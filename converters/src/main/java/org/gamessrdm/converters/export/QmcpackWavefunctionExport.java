package org.gamessrdm.converters.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/**
 * The particle sets and the whole wavefunction, laid out as QMCPACK's own converter does. Its
 * Cartesian functions have GAMESS's order, and it gives each primitive norm 1.
 */
final class QmcpackWavefunctionExport implements Exporter {
  private static final int NUMBERS_PER_LINE = 4;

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
    RankedDeterminants determinants = RankedDeterminants.of(state.vector(), state);
    MolecularSystem system = withShellsOnEveryAtom(state.system());
    List<QmcpackSpecies> species = QmcpackSpecies.of(system);
    String comment = state.provenance() + determinants.note() + hamiltonianNote(state);
    out.text(
        name,
        text -> {
          QmcpackXml.writeHead(comment, text);
          text.write("<qmcsystem>\n");
          writeIons(system.geometry().atoms(), species, text);
          writeElectrons(state.space(), text);
          text.write(
              """
                <wavefunction name="psi0" target="e">
                  <determinantset type="MolecularOrbital" name="LCAOBSet" source="ion0" \
              transform="yes">
                    <basisset name="LCAOBSet">
              """);
          for (QmcpackSpecies kind : species.stream().distinct().toList()) {
            writeShells(kind, text);
          }
          text.write("      </basisset>\n");
          writeOrbitals("spo-up", "updetC", system.basis(), state.orbitals(), text);
          writeOrbitals("spo-dn", "downdetC", system.basis(), state.orbitals(), text);
          QmcpackXml.writeDeterminants(determinants, state.space(), "      ", text);
          text.write("    </determinantset>\n  </wavefunction>\n</qmcsystem>\n");
        });
  }

  private static String hamiltonianNote(ExportedState state) {
    String terms = state.describe(state.system().terms());
    if (terms.isEmpty()) {
      return "";
    }
    String caution = "the job had " + terms + ", which QMCPACK's <hamiltonian> must supply";
    state.warnings().accept(caution);
    return " Note: " + caution + ".";
  }

  /** QMCPACK needs a basis for every species. Added shells come last, and are in no orbital. */
  private static MolecularSystem withShellsOnEveryAtom(MolecularSystem system) {
    List<Shell> shells = new ArrayList<>(system.basis().shells());
    for (int n = 0; n < system.geometry().atoms().size(); n++) {
      int atom = n;
      if (shells.stream().noneMatch(shell -> shell.atom() == atom)) {
        shells.add(new Shell(atom, 0, new double[] {1}, new double[] {1}));
      }
    }
    return new MolecularSystem(system.geometry(), new Basis(shells), system.terms());
  }

  private static void writeIons(List<Atom> atoms, List<QmcpackSpecies> species, Writer text)
      throws IOException {
    text.write("  <particleset name=\"ion0\" size=\"" + atoms.size() + "\">\n");
    for (QmcpackSpecies kind : species.stream().distinct().toList()) {
      double charge = kind.atom().charge();
      String number = charge == Math.rint(charge) ? "" + (long) charge : Cells.number(charge);
      text.write(
          String.format(
              Locale.ROOT,
              """
                  <group name="%s">
                    <parameter name="charge">%s</parameter>
                    <parameter name="valence">%s</parameter>
                    <parameter name="atomicnumber">%d</parameter>
                  </group>
              """,
              kind.name(),
              number,
              number,
              kind.atom().atomicNumber()));
    }
    text.write("    <attrib name=\"position\" datatype=\"posArray\">\n");
    for (Atom atom : atoms) {
      text.write("      " + Cells.number(atom.x()) + " " + Cells.number(atom.y()));
      text.write(" " + Cells.number(atom.z()) + "\n");
    }
    text.write("    </attrib>\n    <attrib name=\"ionid\" datatype=\"stringArray\">\n      ");
    text.write(species.stream().map(QmcpackSpecies::name).collect(Collectors.joining(" ")));
    text.write("\n    </attrib>\n  </particleset>\n");
  }

  private static void writeElectrons(ActiveSpace space, Writer text) throws IOException {
    text.write("  <particleset name=\"e\" random=\"yes\" randomsrc=\"ion0\">\n");
    for (String group : List.of("u", "d")) {
      int size = space.core() + (group.equals("u") ? space.alpha() : space.beta());
      if (size > 0) {
        text.write("    <group name=\"" + group + "\" size=\"" + size + "\">\n");
        text.write("      <parameter name=\"charge\">-1</parameter>\n    </group>\n");
      }
    }
    text.write("  </particleset>\n");
  }

  private static void writeShells(QmcpackSpecies kind, Writer text) throws IOException {
    text.write(
        "        <atomicBasisSet name=\"Gaussian\" angular=\"cartesian\" type=\"Gaussian\""
            + " elementType=\""
            + kind.name()
            + "\" normalized=\"no\">\n"
            + "          <grid type=\"log\" ri=\"1.e-6\" rf=\"1.e2\" npts=\"1001\"/>\n");
    for (int n = 0; n < kind.shells().size(); n++) {
      Shell shell = kind.shells().get(n);
      int l = shell.angularMomentum();
      text.write("          <basisGroup rid=\"" + kind.name() + n + l + "\" n=\"" + n);
      text.write("\" l=\"" + l + "\" type=\"Gaussian\">\n");
      for (int k = 0; k < shell.exponents().length; k++) {
        text.write("            <radfunc exponent=\"" + Cells.number(shell.exponents()[k]));
        text.write("\" contraction=\"" + Cells.number(shell.coefficients()[k]) + "\"/>\n");
      }
      text.write("          </basisGroup>\n");
    }
    text.write("        </atomicBasisSet>\n");
  }

  private static void writeOrbitals(
      String name, String id, Basis basis, OrbitalSet orbitals, Writer text) throws IOException {
    int count = orbitals.count();
    text.write(
        "      <sposet basisset=\"LCAOBSet\" name=\"" + name + "\" size=\"" + count + "\">\n");
    text.write("        <occupation mode=\"ground\"/>\n");
    text.write("        <coefficient size=\"" + count + "\" id=\"" + id + "\">");
    List<AtomicOrbital> functions = AtomicOrbital.byAtom(basis, Shell::components);
    for (int orbital = 0; orbital < count; orbital++) {
      for (int n = 0; n < functions.size(); n++) {
        int place = functions.get(n).place();
        text.write(n % NUMBERS_PER_LINE == 0 ? "\n          " : " ");
        text.write(
            Cells.number(place < orbitals.functions() ? orbitals.coefficient(orbital, place) : 0));
      }
    }
    text.write("\n        </coefficient>\n      </sposet>\n");
  }
}
