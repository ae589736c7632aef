package org.gamessrdm.reports;

import java.util.Collections;
import java.util.List;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.StateDetails;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/**
 * A row of results, and what a user calls it. Text that is not given is empty.
 *
 * @param folder the name of the folder that its results are in
 * @param species in place of the formula and charge
 * @param term in place of the spin and symmetry
 * @param order the order whose results stand in place of the summary's; null for none
 */
public record NamedRow(
    SummaryRow row,
    String folder,
    String label,
    String species,
    String term,
    StateDetails details,
    @Nullable OrderRow order) {
  /** A row that the user has not named. */
  public static NamedRow of(SummaryRow row, String folder) {
    return of(row, folder, StateDetails.NONE);
  }

  public static NamedRow of(SummaryRow row, String folder, StateDetails details) {
    return new NamedRow(row, folder, "", "", "", details, null);
  }

  NamedRow at(OrderRow other) {
    return new NamedRow(row, folder, label, species, term, details, other);
  }

  /** The row of an input that did not fail. */
  SummaryRow.Analysed state() {
    return (SummaryRow.Analysed) row;
  }

  /** What the rows of one job share. */
  List<String> job() {
    return List.of(details.summary(), row.file());
  }

  /** The input and its block, for a message. */
  String place() {
    String block = SummaryColumn.BLOCK.cell(row);
    return row.file() + (block.isEmpty() ? "" : ", block " + block);
  }

  @Nullable PerturbedEnergy perturbed() {
    return row instanceof SummaryRow.Analysed state ? state.origin().perturbed() : null;
  }

  @Nullable Double perturbedEnergy() {
    PerturbedEnergy perturbed = perturbed();
    return perturbed == null ? null : perturbed.energy();
  }

  /** The natural occupation of this number, from 1. */
  @Nullable Double occupation(int orbital) {
    return orbital > details.occupations().size() ? null : details.occupations().get(orbital - 1);
  }

  /** The stem of the one input that some rows come from. */
  static String jobName(List<NamedRow> rows) {
    List<String> files = rows.stream().map(named -> named.row.file()).distinct().limit(2).toList();
    return files.size() == 1 ? FileKeys.stem(files.get(0)) : "batch";
  }

  NamedRow named(String newLabel, String newSpecies, String newTerm) {
    return new NamedRow(row, folder, newLabel, newSpecies, newTerm, details, order);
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
        ? state.species().term()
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

  boolean isOfFile(String word) {
    return !Collections.disjoint(FileKeys.ofInput(row.file()), FileKeys.ofWord(word));
  }

  /** What a user may call the folder of its results. */
  List<String> folderNames() {
    return folder.endsWith(".rdm")
        ? List.of(folder, folder.substring(0, folder.lastIndexOf('.')))
        : List.of(folder);
  }

  private String fileName() {
    return row.file().substring(row.file().lastIndexOf('/') + 1);
  }
}
