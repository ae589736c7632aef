package org.gamessrdm.reports.compare;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.reports.tables.Atoms;
import org.gamessrdm.reports.tables.Measure;
import org.gamessrdm.reports.tables.Row;
import org.jspecify.annotations.Nullable;

/** The pair of atoms, numbered from 1 with a &lt; b, that a table follows across jobs. */
record Bond(int a, int b) {
  /** The bond of {@code --bond}; else a scan's own distance, if its figures are asked for. */
  static @Nullable Bond of(@Nullable String text, @Nullable Along along, List<String> columns) {
    if (text != null) {
      String[] atoms = text.replace(" ", "").split("[,-]", -1);
      UsageException.unless(
          String.join(",", atoms).matches("([1-9]\\d{0,8}),(?!\\1$)[1-9]\\d{0,8}"),
          "--bond: expected two different atoms, such as 1,2, found '" + text + "'");
      return between(Integer.parseInt(atoms[0]), Integer.parseInt(atoms[1]));
    }
    boolean asked =
        TableColumns.tablesOf(columns).contains(Atoms.BONDS) && !columns.contains("atom_a");
    return along != null && along.isDistance() && asked
        ? between(along.atoms().get(0), along.atoms().get(1))
        : null;
  }

  private static Bond between(int one, int other) {
    return new Bond(Math.min(one, other), Math.max(one, other));
  }

  /** The columns that were asked for, and all of a bond's figures if none of those was. */
  static List<String> withColumns(List<String> asked, boolean ofScan) {
    List<String> all =
        new ArrayList<>(asked.isEmpty() ? List.of(ofScan ? "curve" : "species", "energy") : asked);
    if (!TableColumns.tablesOf(asked).contains(Atoms.BONDS)) {
      Measure.OF_BOND.forEach(measure -> all.add(measure.own.name()));
    }
    return all;
  }

  /** Its row of a state's bonds; the state's own row if that has none at all. */
  Row in(Row state) {
    List<Row> bonds = Atoms.BONDS.attachedTo(state);
    for (Row row : bonds) {
      if (row.require(Atoms.ATOM_A) == a && row.require(Atoms.ATOM_B) == b) {
        return row.over(state);
      }
    }
    if (!bonds.isEmpty()) {
      throw new InputException(
          Places.inWords(state), "expected " + inWords() + " in bonds.csv, found no such pair");
    }
    return state;
  }

  String inWords() {
    return "atoms " + a + " and " + b;
  }
}
