package org.gamessrdm.reports;

import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of results, and what a user calls it. Text that is not given is empty.
 *
 * @param folder the name of the folder that its results are in
 * @param species in place of the formula and charge
 * @param term in place of the spin and symmetry
 */
public record NamedRow(SummaryRow row, String folder, String label, String species, String term) {
  /** A row that the user has not named. */
  public static NamedRow of(SummaryRow row, String folder) {
    return new NamedRow(row, folder, "", "", "");
  }

  boolean isLabelled() {
    return !(label + species + term).isEmpty();
  }

  String shownSpecies() {
    return species.isEmpty() && row instanceof SummaryRow.Analysed state
        ? Notation.speciesOf(state.species())
        : species;
  }

  String shownTerm() {
    return term.isEmpty() && row instanceof SummaryRow.Analysed state
        ? Notation.termOf(state.species())
        : term;
  }

  /** A label alone; else the species and its term, for which the file stands in. */
  Text name() {
    if (!label.isEmpty() && species.isEmpty() && term.isEmpty()) {
      return Text.plain(label);
    }
    boolean known = !shownSpecies().isEmpty();
    Text name =
        known ? Notation.species(shownSpecies()) : Text.plain(label.isEmpty() ? fileName() : label);
    if (!shownTerm().isEmpty()) {
      name = name.and(" (").and(Notation.term(shownTerm())).and(")");
    }
    return known && !label.isEmpty() ? name.and(", " + label) : name;
  }

  /** The state's total energy: the printed one where there is one, as ours may be a remainder's. */
  @Nullable Double energy() {
    if (!(row instanceof SummaryRow.Analysed state)) {
      return null;
    }
    Double printed = state.origin().energyPrinted();
    Energies ours = state.energies();
    return printed != null || ours == null ? printed : Double.valueOf(ours.state());
  }

  /** Whether this is the input's path, the end of its path, or its name without extensions. */
  boolean isOfFile(String name) {
    String path = "/" + row.file().replace('\\', '/');
    String wanted = name.replace('\\', '/');
    return path.endsWith("/" + (wanted.startsWith("./") ? wanted.substring(2) : wanted))
        || wanted.endsWith(path)
        || isStem(name);
  }

  private boolean isStem(String name) {
    String rest = FileNames.uncompressed(fileName());
    return rest.equals(name) || rest.substring(0, Math.max(0, rest.lastIndexOf('.'))).equals(name);
  }

  boolean isInFolder(String name) {
    return folder.equals(name) || folder.equals(name + ".rdm");
  }

  private String fileName() {
    return row.file().substring(row.file().lastIndexOf('/') + 1);
  }
}
