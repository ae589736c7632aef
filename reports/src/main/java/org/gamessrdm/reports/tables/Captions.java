package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Words;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** The sentences that say what a table's numbers are. Each starts with a blank, or is empty. */
public final class Captions {
  /** More methods than these are named without their active spaces. */
  private static final int MOST_SPACES = 3;

  private Captions() {}

  /** The method as a paper names it, such as CASSCF(4,4); empty for a failed input. */
  public static String method(Row row) {
    String theory = theory(row);
    return List.of("CASSCF", "CASCI", "MCSCF").contains(theory)
        ? theory + "(" + Summary.space(row).electrons() + "," + row.get(Summary.ACTIVE) + ")"
        : theory;
  }

  private static String theory(Row row) {
    String label = row.text(Summary.METHOD);
    boolean complete = row.is(Summary.COMPLETE_SPACE);
    return CiMethod.named(label).map(method -> theory(method, complete)).orElse(label)
        + (Summary.has(row, NoteCode.NOT_VARIATIONAL) ? " (not variational)" : "");
  }

  /** ALDET's active space is always complete, and that of GAMESS's other codes may be. */
  private static String theory(CiMethod method, boolean complete) {
    CiProgram program = method.program();
    if (program == CiProgram.ALDET || (complete && method.mcscf())) {
      return method.mcscf() ? "CASSCF" : "CASCI";
    } else if (method.mcscf()) {
      return program == CiProgram.ORMAS ? "ORMAS-MCSCF" : "MCSCF";
    } else if (program == CiProgram.MCQDPT) {
      return "MCQDPT reference CI";
    }
    return program.name().contains("CI") ? program.name() : program + "-CI";
  }

  static boolean mixesTheories(List<Row> rows) {
    return distinct(rows, Captions::theory).size() > 1;
  }

  public static String methods(List<Row> rows) {
    List<String> names = names(rows);
    return names.isEmpty()
        ? ""
        : (names.size() > 1 ? " Methods: " : " Method: ") + Words.and(names) + ".";
  }

  /** The method of the total energies, and whose they are. */
  public static String energies(List<Row> rows) {
    List<Row> unprinted =
        rows.stream().filter(row -> row.get(Summary.ENERGY_PRINTED) == null).toList();
    boolean ours = Summary.ENERGY_RDM.isKnownIn(unprinted);
    if (!Summary.ENERGY_PRINTED.isKnownIn(rows)) {
      return methods(rows) + (ours ? " Energies are computed by gamess-rdm." : "");
    }
    String names = Words.and(names(rows));
    String but = ours ? ", except in rows that gamess-rdm solved" : "";
    return " Energies are the " + (names + " values in the log").strip() + but + ".";
  }

  /** The head of a column of perturbed energies, such as MCQDPT2. */
  public static String perturbation(List<Row> rows) {
    List<String> theories = distinct(rows, row -> row.text(Summary.PERTURBATION));
    // The name comes from a file, so it must not be taken for markup.
    return theories.size() == 1 ? theories.get(0).replaceAll("[{}]", "") : "Perturbed";
  }

  /** For a table that shows perturbed energies. */
  public static Text perturbed(List<Row> rows) {
    List<String> theories = distinct(rows, row -> row.text(Summary.PERTURBATION));
    boolean multistate = rows.stream().anyMatch(row -> row.is(Summary.MULTISTATE));
    String apart =
        " The "
            + Words.and(theories)
            + " energies stand apart; all else is of the reference states.";
    String paired = " Roots and states are paired by the weights in the printed vectors.";
    return Text.plain(theories.isEmpty() ? "" : apart + (multistate ? paired : ""));
  }

  /** The point group that some labels refer to, if all that have one share it; atoms have none. */
  static Text group(List<Row> rows, Column<String> column, String labels) {
    List<String> groups = distinct(rows, row -> row.text(column));
    return groups.size() != 1 || groups.contains("Kh")
        ? Text.EMPTY
        : Text.plain(" " + labels + " are in ").and(Notation.group(groups.get(0))).and(".");
  }

  /** What "&lt;" means, if a cell has it. */
  static String bounds(List<Table.Line> lines) {
    return lines.stream()
            .flatMap(line -> line.cells().stream())
            .anyMatch(cell -> cell instanceof Cell.Power power && power.below())
        ? " A value with < cannot be told from zero at the precision of the input and of the"
            + " arithmetic."
        : "";
  }

  /** Such as "states 1–3, 5"; in a job of several CIs, each block is named. */
  public static String states(List<JobState> states) {
    Map<String, List<Integer>> ofBlock = new LinkedHashMap<>();
    for (JobState state : states) {
      String block = state.job().cis().size() > 1 ? " of block " + state.block() : "";
      ofBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(state.number());
    }
    List<String> words = new ArrayList<>();
    ofBlock.forEach(
        (block, all) -> words.add((all.size() > 1 ? "states " : "state ") + ranges(all) + block));
    return Words.and(words);
  }

  /** Some {@link #states} at the start of a sentence. */
  public static String subject(List<JobState> states) {
    return "S" + states(states).substring(1);
  }

  /**
   * The level of a state, such as "2Delta (states 1–2)", or "state 3 of block 2" for one that was
   * not analysed.
   */
  static String level(JobResult job, @Nullable Integer block, int number) {
    List<JobState> ofBlock =
        job.states().stream().filter(one -> Objects.equals(one.block(), block)).toList();
    for (JobState own : ofBlock) {
      if (own.number() == number) {
        Integer level = own.properties().level();
        Stream<JobState> all =
            ofBlock.stream().filter(one -> Objects.equals(one.properties().level(), level));
        String members = states(level == null ? List.of(own) : all.toList());
        return own.fullTerm().isEmpty() ? members : own.fullTerm() + " (" + members + ")";
      }
    }
    return "state " + number + (block == null ? "" : " of block " + block);
  }

  public static Map<Status, List<JobState>> byStatus(List<JobState> states) {
    return new TreeMap<>(states.stream().collect(Collectors.groupingBy(JobState::status)));
  }

  /** Ascending numbers, such as "1–9, 12, 134". */
  static String ranges(List<Integer> numbers) {
    return numbers.isEmpty()
        ? "none"
        : Numbers.of(numbers).toString().replace('-', '–').replace(",", ", ");
  }

  /** Ascending places that count from 0, as {@link #ranges} from 1. */
  static String places(IntStream places) {
    return ranges(places.mapToObj(place -> place + 1).toList());
  }

  private static List<String> names(List<Row> rows) {
    List<String> names = distinct(rows, Captions::method);
    return names.size() > MOST_SPACES ? distinct(rows, Captions::theory) : names;
  }

  /** The different words that some rows give, without the empty one. */
  static List<String> distinct(List<Row> rows, Function<Row, String> words) {
    return rows.stream().map(words).filter(word -> !word.isEmpty()).distinct().toList();
  }
}
