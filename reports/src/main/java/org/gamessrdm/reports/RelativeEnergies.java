package org.gamessrdm.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** Energies above a zero, which is one row for all, or the lowest row of each job. */
final class RelativeEnergies {
  static final String NAME = "relative_energy";

  private static final int MOST_NAMED = 4;

  private final List<NamedRow> rows;
  private final boolean perJob;
  private final Map<List<String>, NamedRow> zeros = new HashMap<>();

  /** Each perturbation theory has a zero of its own: the same state, if it treated that one. */
  private final Map<List<String>, NamedRow> perturbedZeros = new HashMap<>();

  private boolean perturbedFromLowest;

  /** Without a {@code reference}, the lowest energy is the zero. */
  RelativeEnergies(List<NamedRow> rows, @Nullable NamedRow reference, boolean perJob) {
    this.rows = rows;
    this.perJob = perJob;
    for (NamedRow row : rows) {
      if (row.energy() != null) {
        zeros.merge(group(row), row, (a, b) -> lower(a, b, NamedRow::energy));
      }
      if (row.perturbed() != null) {
        perturbedZeros.merge(theory(row), row, (a, b) -> lower(a, b, NamedRow::perturbedEnergy));
      }
    }
    if (reference != null) {
      zeros.put(group(reference), reference);
    }
    for (Map.Entry<List<String>, NamedRow> lowest : perturbedZeros.entrySet()) {
      NamedRow zero = zeros.get(group(lowest.getValue()));
      if (zero != null && theory(zero).equals(lowest.getKey())) {
        lowest.setValue(zero);
      } else {
        perturbedFromLowest = true;
      }
    }
  }

  Field field(EnergyUnit unit) {
    return Field.number(
        NAME + "_" + unit.word,
        Table.Column.numbers("", unit.quantity(), "(" + unit.symbol + ")"),
        unit.decimals,
        quantity(unit));
  }

  Field perturbedField(EnergyUnit unit) {
    return Field.number(
        NAME + "_perturbed_" + unit.word,
        Table.Column.numbers(Field.perturbation(rows), unit.quantity(), "(" + unit.symbol + ")"),
        unit.decimals,
        perturbedQuantity(unit));
  }

  Field.Quantity quantity(EnergyUnit unit) {
    return row -> unit.of(gap(row, zeros.get(group(row)), NamedRow::energy));
  }

  Field.Quantity perturbedQuantity(EnergyUnit unit) {
    return row -> unit.of(gap(row, perturbedZeros.get(theory(row)), NamedRow::perturbedEnergy));
  }

  /** What the zero is, after a blank; {@code lines} are the rows as the table has them. */
  Text caption(List<NamedRow> lines) {
    if (zeros.isEmpty()) {
      return Text.EMPTY;
    }
    Text text = Text.marked(" Δ*{E} is relative to ");
    if (perJob) {
      text = text.and("the lowest energy of each job.");
    } else {
      NamedRow zero = zeros.values().iterator().next();
      int place = lines.stream().map(NamedRow::row).toList().indexOf(zero.row());
      text = text.and(zero.name()).and(place < 0 ? "." : ", row " + (place + 1) + ".");
    }
    return text.and(perturbedFromLowest ? " Perturbed energies count from their lowest." : "")
        .and(molecules().size() > 1 ? " It compares different molecules." : "");
  }

  /** Ions and isomers of one formula may well be compared, but nothing else. */
  List<String> warnings() {
    List<String> molecules = new ArrayList<>(molecules());
    if (molecules.size() < 2) {
      return List.of();
    }
    return List.of(
        "--relative compares different molecules ("
            + String.join(", ", molecules.subList(0, Math.min(MOST_NAMED, molecules.size())))
            + (molecules.size() > MOST_NAMED ? " and more" : "")
            + "), so the differences are no excitation energies; --per-job gives each job its own"
            + " zero");
  }

  /** The molecules that share a zero. Bare integrals have no formula, only a size. */
  private Set<String> molecules() {
    Set<String> molecules = new LinkedHashSet<>();
    for (NamedRow row : perJob ? List.<NamedRow>of() : rows) {
      if (row.row() instanceof SummaryRow.Analysed state && row.energy() != null) {
        int orbitals = state.origin().space().core() + state.origin().space().orbitals();
        String formula = state.species().formula();
        molecules.add(formula.isEmpty() ? "one of " + orbitals + " orbitals" : formula);
      }
    }
    return molecules;
  }

  private List<String> group(NamedRow row) {
    return perJob ? row.job() : List.of();
  }

  private List<String> theory(NamedRow row) {
    PerturbedEnergy perturbed = row.perturbed();
    List<String> key = new ArrayList<>(group(row));
    key.add(perturbed == null ? "" : perturbed.method());
    return key;
  }

  private static NamedRow lower(NamedRow first, NamedRow second, Field.Quantity energy) {
    return requireNonNull(gap(second, first, energy)) < 0 ? second : first;
  }

  private static @Nullable Double gap(NamedRow row, @Nullable NamedRow zero, Field.Quantity of) {
    Double energy = of.of(row);
    Double origin = zero == null ? null : of.of(zero);
    return energy == null || origin == null ? null : Double.valueOf(energy - origin);
  }
}
