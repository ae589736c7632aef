package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.converters.export.AtomicOrbital;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.converters.export.RankedDeterminants;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/**
 * The particle sets and the whole wavefunction. QMCPACK's Cartesian functions have GAMESS's order,
 * and it gives each primitive norm 1.
 */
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
    RankedDeterminants determinants =
        new RankedDeterminants(RankedDeterminants.kept(state.vector(), state.options()), state);
    MolecularSystem system = Species.withShellsOnEveryAtom(state.system());
    List<Species> species = Species.ofAtoms(system);
    String terms = state.describe(system.terms());
    String caution =
        terms.isEmpty()
            ? ""
            : state.caution("the job had " + terms + ", which QMCPACK's <hamiltonian> must supply");
    Xml.write(
        out,
        name,
        state.provenance() + determinants.note() + caution,
        xml -> {
          xml.open("qmcsystem");
          writeIons(system.geometry().atoms(), species, xml);
          writeElectrons(state.space(), xml);
          xml.open("wavefunction", "name", "psi0", "target", "e");
          xml.open(
              "determinantset",
              "type",
              "MolecularOrbital",
              "name",
              "LCAOBSet",
              "source",
              "ion0",
              "transform",
              "yes");
          writeBasis(species, xml);
          writeOrbitals("spo-up", "updetC", system, state.orbitals(), xml);
          writeOrbitals("spo-dn", "downdetC", system, state.orbitals(), xml);
          QmcpackExport.writeDeterminants(determinants, state.space(), xml);
          xml.close().close().close();
        });
  }

  private static void writeIons(List<Atom> atoms, List<Species> species, Xml xml)
      throws IOException {
    xml.open("particleset", "name", "ion0", "size", atoms.size());
    for (Species kind : species.stream().distinct().toList()) {
      xml.open("group", "name", kind.name())
          .parameter("charge", kind.atom().charge())
          .parameter("valence", kind.atom().charge())
          .parameter("atomicnumber", kind.atom().atomicNumber())
          .close();
    }
    xml.open("attrib", "name", "position", "datatype", "posArray");
    for (Atom atom : atoms) {
      xml.numbers(atom.x(), atom.y(), atom.z());
    }
    xml.close().open("attrib", "name", "ionid", "datatype", "stringArray");
    xml.text(species.stream().map(Species::name).collect(Collectors.joining(" "))).close().close();
  }

  /** QMCPACK allows no empty group of particles. */
  private static void writeElectrons(ActiveSpace space, Xml xml) throws IOException {
    xml.open("particleset", "name", "e", "random", "yes", "randomsrc", "ion0");
    for (String group : List.of("u", "d")) {
      int size = space.core() + (group.equals("u") ? space.alpha() : space.beta());
      if (size > 0) {
        xml.open("group", "name", group, "size", size).parameter("charge", -1).close();
      }
    }
    xml.close();
  }

  private static void writeBasis(List<Species> species, Xml xml) throws IOException {
    xml.open("basisset", "name", "LCAOBSet");
    for (Species kind : species.stream().distinct().toList()) {
      xml.open(
          "atomicBasisSet",
          "name",
          "Gaussian",
          "angular",
          "cartesian",
          "type",
          "Gaussian",
          "elementType",
          kind.name(),
          "normalized",
          "no");
      xml.empty("grid", "type", "log", "ri", "1.e-6", "rf", "1.e2", "npts", 1001);
      for (int n = 0; n < kind.shells().size(); n++) {
        Shell shell = kind.shells().get(n);
        int l = shell.angularMomentum();
        xml.open("basisGroup", "rid", kind.name() + n + l, "n", n, "l", l, "type", "Gaussian");
        for (int k = 0; k < shell.exponents().length; k++) {
          xml.empty(
              "radfunc", "exponent", shell.exponents()[k], "contraction", shell.coefficients()[k]);
        }
        xml.close();
      }
      xml.close();
    }
    xml.close();
  }

  private static void writeOrbitals(
      String name, String id, MolecularSystem system, OrbitalSet orbitals, Xml xml)
      throws IOException {
    xml.open("sposet", "basisset", "LCAOBSet", "name", name, "size", orbitals.count());
    xml.empty("occupation", "mode", "ground");
    xml.open("coefficient", "size", orbitals.count(), "id", id);
    List<AtomicOrbital> functions = AtomicOrbital.byAtom(system.basis(), Shell::components);
    for (int n = 0; n < orbitals.count(); n++) {
      int orbital = n;
      xml.numbers(
          functions.stream()
              .mapToInt(AtomicOrbital::place)
              .mapToDouble(at -> at < orbitals.functions() ? orbitals.coefficient(orbital, at) : 0)
              .toArray());
    }
    xml.close().close();
  }
}
