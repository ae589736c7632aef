package org.gamessrdm.model.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.MethodNames;
import org.jspecify.annotations.Nullable;

/**
 * The nuclei, basis, further terms and orbitals, as far as they are known.
 *
 * @param orbitalSets only a set of kind {@code CI} is known to be that of the vectors
 */
public record Molecule(
    @Nullable Geometry geometry,
    @Nullable Basis basis,
    List<HamiltonianTerm> terms,
    List<OrbitalSet> orbitalSets,
    MethodNames names) {
  public static final Molecule UNKNOWN =
      new Molecule(null, null, List.of(), List.of(), MethodNames.UNKNOWN);

  /** What its integrals follow from, if nuclei and basis are both known. */
  public Optional<MolecularSystem> system() {
    return geometry == null || basis == null
        ? Optional.empty()
        : Optional.of(new MolecularSystem(geometry, basis, terms));
  }

  /** This molecule with {@code orbitals} first, as the only set of kind {@code CI}. */
  public Molecule withCiOrbitals(OrbitalSet orbitals) {
    List<OrbitalSet> sets = new ArrayList<>(List.of(orbitals.as(OrbitalSet.Kind.CI)));
    for (OrbitalSet set : withoutCiOrbitals().orbitalSets) {
      if (!Arrays.equals(set.coefficients(), orbitals.coefficients())) {
        sets.add(set);
      }
    }
    return new Molecule(geometry, basis, terms, sets, names);
  }

  /** This molecule with none of its sets known to be that of the vectors. */
  public Molecule withoutCiOrbitals() {
    return new Molecule(
        geometry,
        basis,
        terms,
        orbitalSets.stream()
            .map(set -> set.kind() == OrbitalSet.Kind.CI ? set.as(OrbitalSet.Kind.OTHER) : set)
            .toList(),
        names);
  }

  /** The orbitals that the vectors and the integrals refer to. */
  public Optional<OrbitalSet> ciOrbitals() {
    return orbitalSets.stream().filter(set -> set.kind() == OrbitalSet.Kind.CI).findFirst();
  }
}
