package org.gamessrdm.model.result;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The irrep of a state or an orbital in the molecule's own symmetry, whatever group the job used.
 *
 * @param name such as B1u, A'', Sigmag-, Delta or So
 * @param group the molecule's, or the subgroup that the wavefunction keeps: C2v, Dinfh, or Kh for
 *     an atom
 * @param mullikenAxes whether a name such as B1 refers to Mulliken's axes, and not to the job's
 */
public record Irrep(String name, String group, boolean mullikenAxes) {
  private static final List<String> SPINS =
      List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");

  /** Such as 3B1u, from GAMESS's B1U. Without a symmetry, the spin is named in words. */
  public static String term(@Nullable Integer multiplicity, @Nullable String symmetry) {
    String irrep = requireNonNullElse(symmetry, "").strip().toUpperCase(Locale.ROOT);
    if (!irrep.isEmpty()) {
      String rest = irrep.substring(1).replace("P", "'").replace("\"", "''");
      return Objects.toString(multiplicity, "") + irrep.charAt(0) + rest.toLowerCase(Locale.ROOT);
    } else if (multiplicity == null) {
      return "";
    }
    boolean named = multiplicity >= 1 && multiplicity <= SPINS.size();
    return named ? SPINS.get(multiplicity - 1) : "multiplicity " + multiplicity;
  }
}
