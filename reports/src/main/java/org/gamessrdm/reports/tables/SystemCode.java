package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.jspecify.annotations.Nullable;

/**
 * A short code for the nuclei, the basis and the core potentials of a job, wherever its atoms stand
 * and in whatever order. Total energies can be compared only between jobs of one code.
 */
final class SystemCode {
  /** What the rounding of printed orbitals can leave of a sum that is zero. */
  private static final double ROUNDING = 5e-5;

  private SystemCode() {}

  /**
   * Where nuclei or basis are not wholly known, only results of the very same file share a code.
   */
  static String of(Dataset dataset) {
    MolecularSystem system = dataset.molecule().system().orElse(null);
    Integer dropped = system == null ? null : dropped(system.basis(), dataset.molecule());
    String facts = dataset.source().sha256();
    if (system != null && dropped != null) {
      // Spherical functions span less than Cartesian ones, which raises the energies.
      String kind = dropped == system.basis().contaminants() ? "\nspherical" : "\nless " + dropped;
      facts = describe(system) + (dropped == 0 ? "" : kind);
    }
    return UUID.nameUUIDFromBytes(facts.getBytes(StandardCharsets.UTF_8))
        .toString()
        .substring(0, 13);
  }

  /**
   * {@link Basis#dropped}. An older dataset does not say, but spherical orbitals have no share of
   * xx + yy + zz. A guess proves nothing, since it may come from another job.
   */
  private static @Nullable Integer dropped(Basis basis, Molecule molecule) {
    if (basis.dropped() != null || basis.contaminants() == 0) {
      return requireNonNullElse(basis.dropped(), 0);
    }
    return Stream.concat(molecule.ciOrbitals().stream(), molecule.orbitalSets().stream())
        .filter(set -> set.kind() != OrbitalSet.Kind.GUESS && set.functions() == basis.functions())
        .findFirst()
        .map(set -> isCartesian(set, basis) ? 0 : basis.contaminants())
        .orElse(null);
  }

  private static boolean isCartesian(OrbitalSet set, Basis basis) {
    int xx = 0;
    for (Shell shell : basis.shells()) {
      for (int i = 0; shell.angularMomentum() == 2 && i < set.count(); i++) {
        double sum =
            set.coefficient(i, xx) + set.coefficient(i, xx + 1) + set.coefficient(i, xx + 2);
        if (Math.abs(sum) > ROUNDING) {
          return true;
        }
      }
      xx += shell.functions();
    }
    return false;
  }

  private static String describe(MolecularSystem system) {
    List<StringBuilder> atoms = new ArrayList<>();
    for (Atom atom : system.geometry().atoms()) {
      atoms.add(new StringBuilder(atom.atomicNumber() + " " + Math.round(1000 * atom.charge())));
    }
    for (Shell shell : system.basis().shells()) {
      StringBuilder atom =
          atoms.get(shell.atom()).append(" shell ").append(shell.angularMomentum());
      for (int i = 0; i < shell.exponents().length; i++) {
        atom.append(gaussian(shell.coefficients()[i], shell.exponents()[i]));
      }
    }
    for (CorePotential potential : HamiltonianTerm.corePotentials(system.terms())) {
      StringBuilder atom = atoms.get(potential.atom());
      Stream.concat(Stream.of(potential.local()), potential.semilocal().stream())
          .flatMap(List::stream)
          .filter(term -> term.coefficient() != 0)
          .forEach(term -> atom.append(gaussian(term.coefficient(), term.exponent())));
    }
    // Surroundings change an energy, but not what it counts from.
    Stream<String> terms =
        system.terms().stream()
            .filter(term -> !term.isSurroundings())
            .map(HamiltonianTerm::description);
    return Stream.concat(atoms.stream().map(String::valueOf), terms)
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  /** Three digits, since programs and their releases differ in how many they print. */
  private static String gaussian(double coefficient, double exponent) {
    return " " + Math.round(1000 * coefficient) + "@" + Math.round(1000 * StrictMath.log(exponent));
  }
}
