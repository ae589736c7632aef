package org.gamessrdm.reports.tables;

import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/** The tables of Panin's analysis that go beyond the summary. */
final class Representability {
  /** A larger matrix has a row only for the first of some equal eigenvalues, with their count. */
  private static final int LISTED_WHOLE = 2000;

  /** The matrices have trace 1, so eigenvalues that differ by less differ only in round-off. */
  private static final double EQUAL = 1e-15;

  record Eigenvalue(String matrix, int number, double value, int count) {}

  /** Every eigenvalue of the six spin blocks of t₂ and d₂, ascending. */
  static final ResultTable<Eigenvalue> SPECTRA =
      ResultTable.ofStates("spectra.csv", Representability::eigenvalues)
          .alwaysWritten()
          .perJobOnly();

  static {
    SPECTRA.key(Column.text("matrix"), Eigenvalue::matrix);
    SPECTRA.key(Column.whole("number"), Eigenvalue::number);
    SPECTRA.number("eigenvalue", 6, Eigenvalue::value);
    SPECTRA.whole("count", Eigenvalue::count);
  }

  /** The figures of each state at each order that was asked for. */
  static final ResultTable<OrderFigures> ORDERS =
      ResultTable.ofStates("orders.csv", state -> state.result().orders().stream())
          .repeating(Summary.STATUS)
          .askedForBy("--order")
          .shownIn(
              Section.REPRESENTABILITY,
              "table-orders",
              "The density matrix *{t}_{q} of order *{q} and its image under *{A}(2*{m},*{p},*{q}):"
                  + " lowest eigenvalues and distance from the borders. Order *{q} needs *{q}"
                  + " electrons, its image *{q} holes, and an energy needs order 2 or more.",
              "order min_t min_d eps_e_minus_1 eps_a_minus_1 energy_error");

  /** The summary's figures are those of order 2. */
  static final Column<Integer> ORDER =
      ORDERS.key(Column.whole("order"), OrderFigures::order).headed("*{q}", "").derived(row -> 2);

  static {
    ORDERS
        .add(lowest("t", "*{t}_{q}", Resolution::particle), OrderFigures::particle)
        .dependingOn(Setting.CORE);
    ORDERS
        .add(lowest("d", "*{At}_{q}", Resolution::hole), OrderFigures::hole)
        .dependingOn(Setting.CORE);
    ORDERS.add(Summary.PARTICLE_BORDER, order -> order.border().particle());
    ORDERS.add(Summary.HOLE_BORDER, order -> order.border().hole());
    ORDERS.add(Summary.NEAREST_BORDER, order -> order.border().nearest());
    ORDERS.add(Summary.ENERGY_CENTRE, ofPart(OrderFigures::energies, Energies::centre));
    ORDERS.add(Summary.ENERGY_BORDER, ofPart(OrderFigures::energies, Energies::border));
    ORDERS.add(Summary.ENERGY_ERROR, ofPart(OrderFigures::energies, Energies::error));
    ORDERS.text("note", OrderFigures::note);
  }

  /** The lowest eigenvalues of P, Q, G, T1 and T2. */
  static final ResultTable<LowestEigenvalues> CONDITIONS =
      ResultTable.ofStates(
              "conditions.csv", state -> Stream.ofNullable(state.result().conditions()))
          .repeating(Summary.STATUS)
          .askedForBy("--conditions")
          .shownIn(Section.REPRESENTABILITY, Representability::conditions);

  private static final List<Column<?>> MATRICES =
      Stream.of(Condition.values()).<Column<?>>map(Representability::add).toList();
  private static final Column<String> NOTE = CONDITIONS.text("note", LowestEigenvalues::note);

  private Representability() {}

  private static Column<Double> lowest(
      String name, String matrix, BiFunction<Resolution, Double, @Nullable Reading> reading) {
    return Column.number("min_" + name, 0)
        .headed("λ_{min} of", matrix, "")
        .shownAs((value, row) -> Cell.of(reading.apply(Summary.resolution(row), value)));
  }

  private static Column<Double> add(Condition one) {
    String matrix = "*{" + one.name().charAt(0) + "}_{" + one.name().substring(1) + "}";
    return CONDITIONS.add(lowest(Cells.word(one), matrix, Resolution::condition), s -> s.of(one));
  }

  private static Table conditions(List<Row> rows) {
    boolean gaps = rows.stream().anyMatch(row -> !row.text(NOTE).isEmpty());
    String start =
        "Lowest eigenvalues of the representability conditions over the active orbitals. The"
            + " matrices are not normalised: the trace of *{P} is the number of electron pairs."
            + (gaps ? " A matrix without a value was left out as too large." : "");
    return Typesetter.further("table-conditions", start, MATRICES, rows);
  }

  private static Stream<Eigenvalue> eigenvalues(JobState state) {
    return Stream.of(PairMatrix.values())
        .flatMap(one -> block(Cells.word(one), one.in(state.figures())));
  }

  static Stream<Eigenvalue> block(String name, double[] ascending) {
    Stream.Builder<Eigenvalue> rows = Stream.builder();
    for (int first = 0, end; first < ascending.length; first = end) {
      end = first + 1;
      while (ascending.length > LISTED_WHOLE
          && end < ascending.length
          && ascending[end] - ascending[first] < EQUAL) {
        end++;
      }
      rows.add(new Eigenvalue(name, first + 1, ascending[first], end - first));
    }
    return rows.build();
  }
}
