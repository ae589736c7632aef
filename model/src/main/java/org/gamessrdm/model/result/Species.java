package org.gamessrdm.model.result;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * What names a state in a table. Unknown text is empty.
 *
 * @param formula such as {@code H2O}
 * @param multiplicity 2S + 1
 * @param symmetry the irrep in GAMESS's spelling, such as {@code B1U}
 */
public record Species(
    String title,
    String formula,
    @Nullable Integer charge,
    @Nullable Integer multiplicity,
    String symmetry) {
  private static final List<String> SPINS =
      List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");

  /** Such as 3B1u. Without a symmetry, the spin is named in words. */
  public String term() {
    Integer spin = multiplicity;
    String irrep = symmetry.strip().toUpperCase(Locale.ROOT);
    if (irrep.isEmpty()) {
      return spin == null
          ? ""
          : spin >= 1 && spin <= SPINS.size() ? SPINS.get(spin - 1) : "multiplicity " + spin;
    }
    String rest = irrep.substring(1).replace("P", "'").replace("\"", "''").toLowerCase(Locale.ROOT);
    return Objects.toString(spin, "") + irrep.charAt(0) + rest;
  }

  /** The species of one state of a dataset. */
  public static Species of(Dataset dataset, CiState state) {
    Geometry geometry = dataset.molecule().geometry();

    return new Species(
        dataset.title(),
        geometry == null ? "" : Elements.formula(geometry),
        dataset.charge(),
        state.multiplicity(),
        Objects.requireNonNullElse(state.symmetry(), ""));
  }
}
