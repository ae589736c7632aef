package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.converters.export.AtomicOrbital;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.RankedDeterminants;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/**
 * The particle sets and the whole wavefunction. QMCPACK's Cartesian functions have GAMESS's order,
 * and it gives each primitive norm 1.
 */
final class WavefunctionFile {
  private final ExportedState state;
  private final CiVector vector;
  private final RankedDeterminants determinants;
  private final MolecularSystem system;
  private final List<Species> species;

  WavefunctionFile(ExportedState state) {
    this.state = state;
    vector = RankedDeterminants.kept(state.vector(), state.options());
    determinants = new RankedDeterminants(vector, state);
    system = Species.withShellsOnEveryAtom(state.dataset().molecule().system().orElseThrow());
    species = Species.ofAtoms(system);
  }

  /** The configurations that the file lists. */
  CiVector vector() {
    return vector;
  }

  /** Each species once. */
  List<Species> kinds() {
    return species.stream().distinct().toList();
  }

  /**
   * Stages the file.
   *
   * @param note ends its comment
   * @param cusps whether QMCPACK is to give the orbitals a cusp at every nucleus
   * @param factors writes further factors of the wavefunction
   */
  void write(
      OutputFolder out, String name, String note, boolean cusps, OutputFolder.Content<Xml> factors)
      throws IOException {
    Xml.write(
        out,
        name,
        state.provenance() + determinants.note() + note,
        xml -> {
          xml.open("qmcsystem");
          writeIons(xml);
          writeElectrons(xml);
          xml.open("wavefunction name=psi0 target=e");
          String orbitals = "sposet_collection type=MolecularOrbital name=LCAOBSet source=ion0";
          xml.open(orbitals + " transform=yes cuspCorrection=?", cusps ? "yes" : null);
          writeBasis(xml);
          writeOrbitals("spo-up", "updetC", cusps, xml);
          writeOrbitals("spo-dn", "downdetC", cusps, xml);
          xml.close().open("determinantset");
          QmcpackExport.writeDeterminants(determinants, state, xml);
          factors.writeTo(xml.close());
          xml.close().close();
        });
  }

  private void writeIons(Xml xml) throws IOException {
    List<Atom> atoms = system.geometry().atoms();
    xml.open("particleset name=ion0 size=?", atoms.size());
    for (Species kind : kinds()) {
      xml.open("group name=?", kind.name())
          .parameter("charge", kind.atom().charge())
          .parameter("valence", kind.atom().charge())
          .parameter("atomicnumber", kind.atom().atomicNumber())
          .close();
    }
    xml.open("attrib name=position datatype=posArray");
    for (Atom atom : atoms) {
      xml.numbers(atom.x(), atom.y(), atom.z());
    }
    xml.close().open("attrib name=ionid datatype=stringArray");
    xml.text(species.stream().map(Species::name).collect(Collectors.joining(" "))).close().close();
  }

  /** QMCPACK allows no empty group of particles. */
  private void writeElectrons(Xml xml) throws IOException {
    xml.open("particleset name=e random=yes randomsrc=ion0");
    for (String group : List.of("u", "d")) {
      int size = group.equals("u") ? state.up() : state.down();
      if (size > 0) {
        xml.open("group name=? size=?", group, size).parameter("charge", -1).close();
      }
    }
    xml.close();
  }

  private void writeBasis(Xml xml) throws IOException {
    xml.open("basisset name=LCAOBSet transform=yes");
    for (Species kind : kinds()) {
      String set = "atomicBasisSet name=Gaussian angular=cartesian type=Gaussian";
      xml.open(set + " elementType=? normalized=no", kind.name());
      xml.empty("grid type=log ri=1.e-6 rf=1.e2 npts=1001");
      for (int n = 0; n < kind.shells().size(); n++) {
        Shell shell = kind.shells().get(n);
        int l = shell.angularMomentum();
        xml.open("basisGroup rid=? n=? l=? type=Gaussian", kind.name() + n + l, n, l);
        for (int k = 0; k < shell.exponents().length; k++) {
          xml.empty(
              "radfunc exponent=? contraction=?", shell.exponents()[k], shell.coefficients()[k]);
        }
        xml.close();
      }
      xml.close();
    }
    xml.close();
  }

  private void writeOrbitals(String name, String id, boolean cusps, Xml xml) throws IOException {
    OrbitalSet orbitals = state.orbitals();
    // QMCPACK reuses the cusps that an earlier run saved, so their file is named for the orbitals.
    String mark = Integer.toHexString(Arrays.hashCode(orbitals.coefficients()));
    String saved = cusps ? name + "." + mark + ".cuspInfo.xml" : null;
    xml.open("sposet basisset=LCAOBSet name=? size=? cuspInfo=?", name, orbitals.count(), saved);
    xml.empty("occupation mode=ground").open("coefficient size=? id=?", orbitals.count(), id);
    List<AtomicOrbital> functions = AtomicOrbital.byAtom(system.basis(), Shell::components);
    for (int n = 0; n < orbitals.count(); n++) {
      // The shells that were added for atoms without any get zeros.
      double[] padded = Arrays.copyOf(orbitals.combination(n, 1), functions.size());
      xml.numbers(functions.stream().mapToDouble(function -> padded[function.place()]).toArray());
    }
    xml.close().close();
  }
}
