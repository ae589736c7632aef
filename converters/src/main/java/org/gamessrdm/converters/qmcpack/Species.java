package org.gamessrdm.converters.qmcpack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A kind of atom. QMCPACK gives all atoms of a species one charge, basis and core potential, so an
 * element whose atoms differ in these becomes several: H, H_2, and so on.
 *
 * @param potential its core potential, moved to atom 0; null if it has none
 */
record Species(String name, Atom atom, List<Shell> shells, @Nullable CorePotential potential) {
  /** The species of each atom. */
  static List<Species> ofAtoms(MolecularSystem system) {
    List<Species> all = new ArrayList<>();
    for (Atom atom : system.geometry().atoms()) {
      int number = all.size();
      int element = atom.atomicNumber();
      long kinds =
          all.stream().filter(any -> any.atom.atomicNumber() == element).distinct().count();
      CorePotential potential = null;
      for (CorePotential any : HamiltonianTerm.corePotentials(system.terms())) {
        potential = any.atom() == number ? any.on(0) : potential;
      }
      String name = Elements.symbol(element) + (kinds == 0 ? "" : "_" + (kinds + 1));
      List<Shell> shells =
          system.basis().shells().stream().filter(shell -> shell.atom() == number).toList();
      Species own = new Species(name, atom, shells, potential);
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

  boolean isAllElectron() {
    return potential == null;
  }

  /** Whether core electrons were taken away by a potential whose parameters are not known. */
  boolean lacksItsPotential() {
    return potential == null
        && atom.charge() == Math.rint(atom.charge())
        && atom.charge() < atom.atomicNumber();
  }

  private boolean isLike(Species other) {
    return atom.atomicNumber() == other.atom.atomicNumber()
        && atom.charge() == other.atom.charge()
        && Objects.equals(potential, other.potential)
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
