package org.gamessrdm.converters.qmcpack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;

/**
 * A kind of atom. QMCPACK gives all atoms of a species one charge, basis and core potential, so an
 * element whose atoms differ in these becomes several: H, H_2, and so on.
 *
 * @param potential its core potential, if it has one, moved to atom 0
 */
record Species(String name, Atom atom, List<Shell> shells, List<CorePotential> potential) {
  /** The species of each atom. */
  static List<Species> ofAtoms(MolecularSystem system) {
    List<Species> all = new ArrayList<>();
    for (Atom atom : system.geometry().atoms()) {
      int number = all.size();
      long kinds =
          all.stream()
              .filter(other -> other.atom.atomicNumber() == atom.atomicNumber())
              .distinct()
              .count();
      Species own =
          new Species(
              Elements.symbol(atom.atomicNumber()) + (kinds == 0 ? "" : "_" + (kinds + 1)),
              atom,
              system.basis().shells().stream().filter(shell -> shell.atom() == number).toList(),
              HamiltonianTerm.corePotentials(system.terms()).stream()
                  .filter(potential -> potential.atom() == number)
                  .map(potential -> potential.on(0))
                  .toList());
      all.add(all.stream().filter(own::isLike).findFirst().orElse(own));
    }
    return all;
  }

  /** QMCPACK needs a basis for every species. Added shells come last, and are in no orbital. */
  static MolecularSystem withShellsOnEveryAtom(MolecularSystem system) {
    List<Shell> shells = new ArrayList<>(system.basis().shells());
    for (int n = 0; n < system.geometry().atoms().size(); n++) {
      int atom = n;
      if (shells.stream().noneMatch(shell -> shell.atom() == atom)) {
        shells.add(new Shell(atom, 0, new double[] {1}, new double[] {1}));
      }
    }
    return new MolecularSystem(system.geometry(), new Basis(shells), system.terms());
  }

  /** Whether core electrons were taken away by a potential whose parameters are not known. */
  boolean lacksItsPotential() {
    return potential.isEmpty()
        && atom.charge() == Math.rint(atom.charge())
        && atom.charge() < atom.atomicNumber();
  }

  private boolean isLike(Species other) {
    return atom.atomicNumber() == other.atom.atomicNumber()
        && atom.charge() == other.atom.charge()
        && potential.equals(other.potential)
        && shells.size() == other.shells.size()
        && IntStream.range(0, shells.size())
            .allMatch(n -> same(shells.get(n), other.shells.get(n)));
  }

  private static boolean same(Shell one, Shell other) {
    return one.angularMomentum() == other.angularMomentum()
        && Arrays.equals(one.exponents(), other.exponents())
        && Arrays.equals(one.coefficients(), other.coefficients());
  }
}
