package org.gamessrdm.reports.tables;

import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;
import org.jspecify.annotations.Nullable;

/** The CSV of {@code inspect}, {@code check} and {@code minimize}, which is never read back. */
public final class CommandTables {
  private CommandTables() {}

  /** {@code inspect --csv}: one row for each printed state, written as the blocks are read. */
  public static final class Inspection {
    private record Place(
        String file, @Nullable Integer block, @Nullable Long line, String layout) {}

    private record Ci(Place place, @Nullable ActiveSpace space, String method, EnergyKind kind) {}

    private record State(Ci ci, int number, long rows, double weight, @Nullable Double energy) {}

    private final Consumer<State> printer;

    /** Prints the header. */
    public Inspection(Appendable out) throws IOException {
      ResultTable<State> table = ResultTable.alone("inspect.csv");
      table.text("file", s -> s.ci.place.file);
      table.whole("block", s -> s.ci.place.block);
      table.text("block_line", s -> Cells.integer(s.ci.place.line));
      table.text("layout", s -> s.ci.place.layout);
      table.whole("state", State::number);
      table.whole("ncore", ofPart(s -> s.ci.space, ActiveSpace::core));
      table.whole("nact", ofPart(s -> s.ci.space, ActiveSpace::orbitals));
      table.whole("nalpha", ofPart(s -> s.ci.space, ActiveSpace::alpha));
      table.whole("nbeta", ofPart(s -> s.ci.space, ActiveSpace::beta));
      table.text("rows", s -> Cells.integer(s.rows));
      table.number("weight", 6, State::weight);
      table.number("energy_printed", 8, State::energy);
      table.text("method", s -> s.ci.method);
      table.text("energy_kind", s -> Cells.word(s.ci.kind));
      Consumer<Row> rows = ResultTable.printer(table.columns(), out).asConsumer();
      printer = state -> rows.accept(table.row(state, Row.EMPTY));
    }

    public void write(String file, CiBlock block) {
      Place place = new Place(file, block.number(), block.line(), block.layout().label());
      Ci ci = new Ci(place, block.setup().space(), block.setup().method(), block.kind());
      for (PrintedState one : block.states()) {
        printer.accept(new State(ci, one.number(), one.rows(), one.weight(), one.energy()));
      }
    }

    public void write(String file, Dataset dataset) {
      Place place = new Place(file, dataset.source().block(), dataset.source().line(), "dataset");
      Ci ci = new Ci(place, dataset.space(), dataset.method(), dataset.energyKind());
      for (CiState one : dataset.states()) {
        printer.accept(
            new State(ci, one.number(), one.vector().size(), one.weight(), one.energyPrinted()));
      }
    }
  }

  /** Stages {@code check.csv}: one row for each quantity, and a last one for the verdict. */
  public static void check(CheckResult result, OutputFolder out) throws IOException {
    ResultTable<Finding> table = ResultTable.alone("check.csv");
    table.text("file", one -> result.file());
    table.text("conditions", one -> result.conditions().toString());
    table.number("tolerance", 0, one -> result.tolerance());
    table.text("quantity", Finding::name);
    table.number("value", 0, Finding::value);
    table.number("target", 0, Finding::target);
    table.text("required", one -> String.valueOf(one.required()));
    Column<String> passed =
        table.text("passed", one -> one.isTested() ? "" + one.holds(result.tolerance()) : null);
    Row verdict = table.row(new Finding("verdict", "", null, null, false, true), Row.EMPTY);
    Stream<Row> rows = result.findings().stream().map(one -> table.row(one, Row.EMPTY));
    table.write(Stream.concat(rows, Stream.of(verdict.with(passed, "" + result.passes()))), out);
  }

  /** Stages {@code minimum.csv}. */
  public static void minimum(MinimumResult result, OutputFolder out) throws IOException {
    MinimumResult.CiEnergy ci = result.ci();
    ResultTable<Minimum> table = ResultTable.alone(MinimumResult.CSV);
    table.text("file", minimum -> result.analysis().file());
    table.text("conditions", minimum -> result.conditions().toString());
    table.text("method", minimum -> result.method().toString());
    table.number("energy", 8, Minimum::energy);
    table.number("lower_bound", 8, Minimum::lowerBound);
    table.number("primal_error", 0, Minimum::primalError);
    table.number("dual_error", 0, Minimum::dualError);
    table.whole("iterations", Minimum::iterations);
    table.text("converged", minimum -> String.valueOf(minimum.converged()));
    table.number("energy_ci", 8, minimum -> ci == null ? null : ci.energy());
    table.text("ci_source", minimum -> ci == null ? null : ci.source());
    table.write(Stream.of(table.row(result.minimum(), Row.EMPTY)), out);
  }
}
