package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateProperty;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/**
 * {@code states.csv}: the excitation, moments and character of each state that has a vector. {@link
 * StateTables} shows every column that is explained and says something.
 */
public final class States {
  /** In more orbitals a configuration is easier to read as an excitation. */
  static final int MOST_DIGITS = 16;

  private static final Pattern CONFIGURATION =
      Pattern.compile(" *([012]+) *\\((\\d{1,3}(?:\\.\\d+)?) *%\\) *");

  public static final ResultTable<JobState> TABLE =
      ResultTable.ofStates("states.csv", state -> Stream.of(state).filter(States::hasVector))
          .repeating(Summary.STATUS, Summary.METHOD, Names.TERM)
          .checking(States::check)
          .shownIn(Section.STATES, StateTables::states)
          .shownIn(Section.STATES, StateTables::others)
          .shownIn(Section.LISTS, StateTables::configurations);

  /** The properties that have no column yet. */
  private static final Set<StateProperty> UNPLACED = EnumSet.allOf(StateProperty.class);

  static final Column<Double> ENERGY = add(StateProperty.ENERGY);
  public static final Column<Double> EXCITATION =
      add(StateProperty.EXCITATION_EV)
          .explained(States::explainExcitation)
          .informativeIf(rows -> differs(rows, States.EXCITATION, 0));
  public static final Column<Double> WAVELENGTH = add(StateProperty.WAVELENGTH_NM);
  public static final Column<Double> STRENGTH =
      add(StateProperty.OSCILLATOR_STRENGTH)
          .shownAs((own, row) -> Cell.of(shownStrength(own, row), 4))
          .explained(States::explainStrength);
  static final Column<Double> DIPOLE = add(StateProperty.DIPOLE_DEBYE);
  static final Column<Double> UNPAIRED = add(StateProperty.UNPAIRED_ELECTRONS);
  static final Column<List<Configuration>> CONFIGURATIONS =
      TABLE
          .add(
              new Column<>("configurations", false, States::spelled, States::read),
              s -> s.properties().configurations())
          .shownAs((all, row) -> Text.plain(listed(all, one -> written(one, row))))
          .required();
  static final Column<Double> AVERAGING_WEIGHT =
      add(StateProperty.AVERAGING_WEIGHT)
          .shownAs((weight, row) -> Cell.of(weight == 0 ? null : weight, 2))
          .informativeIf(rows -> differs(rows, States.AVERAGING_WEIGHT, 0, 1));
  public static final Column<Integer> LEVEL =
      TABLE
          .whole("level", s -> s.properties().level())
          .explained("Degenerate states share a level.");
  public static final Column<Double> LEVEL_STRENGTH = add(StateProperty.LEVEL_OSCILLATOR_STRENGTH);

  static {
    TABLE.repeating(Summary.ENERGY_PERTURBED);
  }

  public static final Column<Double> EXCITATION_PERTURBED =
      addPerturbed(StateProperty.EXCITATION_PERTURBED_EV)
          .explained(Captions::perturbed)
          .informativeIf(rows -> differs(rows, States.EXCITATION_PERTURBED, 0));

  static {
    add(StateProperty.PERTURBED_WEIGHT);
    TABLE.repeating(Summary.S2, Summary.FULL_TERM);
  }

  static final Column<String> POINT_GROUP =
      TABLE.text("point_group", ofPart(s -> s.properties().irrep(), Irrep::group));
  static final Column<Boolean> MULLIKEN_AXES =
      TABLE.add(
          Column.flag("mulliken_axes"), ofPart(s -> s.properties().irrep(), Irrep::mullikenAxes));
  static final Column<String> CHARACTER =
      TABLE.text("character", ofPart(s -> s.properties().excitation(), Excitation::character));
  static final Column<Double> SINGLE_EXCITATION =
      add(StateProperty.SINGLE_EXCITATION)
          .informativeIf(rows -> differs(rows, States.SINGLE_EXCITATION, 1));
  static final Column<Double> PERTURBED_STRENGTH =
      addPerturbed(StateProperty.PERTURBED_OSCILLATOR_STRENGTH);

  /** Whether the configurations are over natural orbitals, and not over the CI's own. */
  static final Column<Boolean> NATURAL_ORBITALS =
      TABLE.add(Column.flag("natural_orbitals"), s -> s.ci().naturalOrbitals());

  static {
    Predicate<List<Row>> beyondSingles = rows -> !rows.stream().allMatch(Summary::isSingles);
    add(StateProperty.DIRADICAL_CHARACTER).informativeIf(beyondSingles);
    add(StateProperty.CUMULANT_NORM).informativeIf(beyondSingles);
  }

  static final Column<Double> TRANSFER = add(StateProperty.CHARGE_TRANSFER);
  static final Column<Double> LEVEL_TRANSFER = add(StateProperty.LEVEL_CHARGE_TRANSFER);

  static {
    TRANSFER.shownAs((own, row) -> Cell.of(requireNonNullElse(row.get(LEVEL_TRANSFER), own), 2));
    List.copyOf(UNPLACED).forEach(States::add);
  }

  private States() {}

  private static Column<Double> add(StateProperty property) {
    UNPLACED.remove(property);
    return TABLE
        .number(Cells.word(property), property.decimals, s -> s.properties().get(property))
        .headed(property.head, property.unit)
        .explained(property.explanation);
  }

  /** Adds a column that stands under the name of the perturbation theory. */
  private static Column<Double> addPerturbed(StateProperty property) {
    return add(property)
        .headed(rows -> Heading.numbers(Captions.perturbation(rows), property.head, property.unit));
  }

  private static boolean hasVector(JobState state) {
    return !state.properties().equals(StateProperties.NONE);
  }

  /** Whether any row has a value that is none of some plain ones. */
  private static boolean differs(List<Row> rows, Column<Double> column, double... plain) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.get(column)))
        .anyMatch(value -> Arrays.stream(plain).allMatch(one -> Math.abs(value - one) > 1e-4));
  }

  private static boolean hasDegeneracy(List<Row> rows) {
    Set<Object> seen = new HashSet<>();
    List<Column<?>> level = List.of(Summary.FILE, Summary.BLOCK, LEVEL);
    return rows.stream().anyMatch(row -> row.get(LEVEL) != null && !seen.add(row.key(level)));
  }

  /** A level's f, or none where that is not known: one member's is an accident of the solver. */
  private static @Nullable Double shownStrength(Double own, Row row) {
    if (row.get(LEVEL) != null) {
      return row.get(LEVEL_STRENGTH);
    }
    return Summary.has(row, NoteCode.DEGENERATE) ? null : own;
  }

  /** The columns of whole levels that a reader sees in place of some of these. */
  public static List<Column<?>> ofLevels(List<Column<?>> own, List<Row> rows) {
    List<Column<?>> shown = new ArrayList<>();
    if (own.contains(STRENGTH) && showsLevelStrength(rows)) {
      shown.add(LEVEL_STRENGTH);
    }
    Stream.of(Measure.values())
        .filter(measure -> own.contains(measure.own) && measure.showsMean(rows))
        .forEach(measure -> shown.add(measure.mean));
    if (own.contains(TRANSFER) && Column.differ(TRANSFER, LEVEL_TRANSFER, 1e-9, rows)) {
      shown.add(LEVEL_TRANSFER);
    }
    return shown;
  }

  /** Whether a reader sees another f than a state's own, because its level has more members. */
  private static boolean showsLevelStrength(List<Row> rows) {
    return Column.differ(STRENGTH, LEVEL_STRENGTH, 1e-9, rows);
  }

  private static Text explainExcitation(List<Row> rows) {
    String cis = rows.stream().anyMatch(Summary::isSingles) ? " (in CIS, the SCF determinant)" : "";
    return Text.marked(" Δ*{E}: excitation from the job's lowest state" + cis + ".");
  }

  private static Text explainStrength(List<Row> rows) {
    return Text.marked(
        " *{f}: oscillator strength of the excitation, in the length form"
            + (hasDegeneracy(rows) || showsLevelStrength(rows)
                ? "; a degenerate level has one *{f}, summed over its members and averaged over"
                    + " those of the lowest."
                : "."));
  }

  private static String spelled(List<Configuration> all) {
    return listed(all, Configuration::occupations);
  }

  /** Such as "2200 (86.1%); 2020 (4.0%)". */
  private static String listed(List<Configuration> all, Function<Configuration, String> name) {
    return all.stream()
        .map(one -> name.apply(one) + weight(one, 1))
        .collect(Collectors.joining("; "));
  }

  static String weight(Configuration one, int decimals) {
    return " (" + Cell.digits(100 * one.weight(), decimals) + "%)";
  }

  private static List<Configuration> read(CsvInput csv, int place) {
    List<Configuration> configurations = new ArrayList<>();
    for (String one : csv.text(place).split(";", -1)) {
      Matcher parts = CONFIGURATION.matcher(one);
      if (!parts.matches()) {
        throw csv.error(wrong("with its weight in brackets", one.strip()));
      }
      configurations.add(
          new Configuration(parts.group(1), Double.parseDouble(parts.group(2)) / 100));
    }
    return configurations;
  }

  private static void check(Row row) {
    int orbitals = row.require(Summary.ACTIVE);
    for (Configuration one : row.require(CONFIGURATIONS)) {
      if (one.occupations().length() != orbitals) {
        throw new IllegalArgumentException(wrong("of " + orbitals + " digits", one.occupations()));
      }
    }
  }

  private static String wrong(String what, String found) {
    return "expected a configuration %s, found '%s'; analyze the job again".formatted(what, found);
  }

  /** Such as 22110, or 12,13→15,15 in GAMESS's numbers of the orbitals. */
  static String written(Configuration configuration, Row row) {
    ActiveSpace space = Summary.space(row);
    if (space.orbitals() <= MOST_DIGITS) {
      return configuration.occupations();
    }
    StringJoiner holes = new StringJoiner(",");
    StringJoiner particles = new StringJoiner(",");
    for (int i = 0; i < space.orbitals(); i++) {
      int change = configuration.occupations().charAt(i) - '0' - space.aufbau(i);
      for (int n = 0; n < Math.abs(change); n++) {
        (change < 0 ? holes : particles).add(Integer.toString(space.core() + i + 1));
      }
    }
    return holes.length() == 0 ? "aufbau" : holes + "→" + particles;
  }
}
