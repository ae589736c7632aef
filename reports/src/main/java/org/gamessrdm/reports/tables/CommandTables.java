package org.gamessrdm.reports.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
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
    private record Block(
        String file,
        @Nullable Integer number,
        @Nullable Long line,
        String layout,
        @Nullable ActiveSpace space,
        String method,
        EnergyKind kind) {
      @Nullable Integer count(Function<ActiveSpace, Integer> ofSpace) {
        return space == null ? null : ofSpace.apply(space);
      }
    }

    private record State(
        Block block, int number, long rows, double weight, @Nullable Double energy) {}

    private final Consumer<State> printer;

    /** Prints the header. */
    public Inspection(Appendable out) throws IOException {
      ResultTable<State> table = ResultTable.alone("inspect.csv");
      table.text("file", s -> s.block().file());
      table.whole("block", s -> s.block().number());
      table.text("block_line", s -> Cells.integer(s.block().line()));
      table.text("layout", s -> s.block().layout());
      table.whole("state", State::number);
      table.whole("ncore", s -> s.block().count(ActiveSpace::core));
      table.whole("nact", s -> s.block().count(ActiveSpace::orbitals));
      table.whole("nalpha", s -> s.block().count(ActiveSpace::alpha));
      table.whole("nbeta", s -> s.block().count(ActiveSpace::beta));
      table.text("rows", s -> Cells.integer(s.rows()));
      table.number("weight", 6, State::weight);
      table.number("energy_printed", 8, State::energy);
      table.text("method", s -> s.block().method());
      table.text("energy_kind", s -> Cells.word(s.block().kind()));
      printer = table.printer(out).asConsumer();
    }

    public void write(String file, CiBlock ci) {
      Block block =
          new Block(
              file,
              ci.number(),
              ci.line(),
              ci.layout().label(),
              ci.setup().space(),
              ci.setup().method(),
              ci.kind());
      for (PrintedState one : ci.states()) {
        printer.accept(new State(block, one.number(), one.rows(), one.weight(), one.energy()));
      }
    }

    public void write(String file, Dataset ci) {
      Source source = ci.source();
      Block block =
          new Block(
              file,
              source.block(),
              source.line(),
              "dataset",
              ci.space(),
              ci.method(),
              ci.energyKind());
      for (CiState one : ci.states()) {
        printer.accept(
            new State(block, one.number(), one.vector().size(), one.weight(), one.energyPrinted()));
      }
    }
  }

  /** Stages {@code check.csv}: one row for each quantity, and a last one for the verdict. */
  public static void check(CheckResult result, OutputFolder out) throws IOException {
    record Line(
        String quantity,
        @Nullable Double value,
        @Nullable Double target,
        boolean required,
        @Nullable Boolean passed) {}
    List<Line> lines = new ArrayList<>();
    for (Finding one : result.findings()) {
      Boolean passed = one.isTested() ? one.holds(result.tolerance()) : null;
      lines.add(new Line(one.name(), one.value(), one.target(), one.required(), passed));
    }
    lines.add(new Line("verdict", null, null, true, result.passes()));
    ResultTable<Line> table = ResultTable.alone("check.csv");
    table.text("file", line -> result.file());
    table.text("conditions", line -> result.conditions().toString());
    table.number("tolerance", 0, line -> result.tolerance());
    table.text("quantity", Line::quantity);
    table.number("value", 0, Line::value);
    table.number("target", 0, Line::target);
    table.text("required", line -> String.valueOf(line.required()));
    table.text("passed", line -> Objects.toString(line.passed(), ""));
    table.write(lines.stream().map(line -> table.row(line, Row.EMPTY)), out);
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
