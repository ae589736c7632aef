package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateResult;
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

  /** What a row's values are taken from. */
  private record Source(StateProperties properties, StateResult result, CiResult ci) {
    @Nullable Double transfer(Function<AtomsAndBonds, AtomsAndBonds.Shares> whose) {
      AtomsAndBonds atoms = result.atoms();
      return atoms == null ? null : whose.apply(atoms).chargeTransfer(atoms.fragments());
    }

    Optional<Irrep> irrep() {
      return Optional.ofNullable(properties.irrep());
    }

    Optional<Excitation> excitation() {
      return Optional.ofNullable(properties.excitation());
    }
  }

  public static final ResultTable<Source> TABLE =
      ResultTable.ofStates(
              "states.csv",
              state ->
                  Stream.ofNullable(state.result().properties())
                      .map(known -> new Source(known, state.result(), state.ci())))
          .repeating(Summary.STATUS, Summary.METHOD, Names.TERM)
          .checking(States::check)
          .shownIn(Section.STATES, StateTables::states)
          .shownIn(Section.STATES, StateTables::properties)
          .shownIn(Section.LISTS, StateTables::configurations);

  static final Column<Double> ENERGY = TABLE.number("energy", 6, s -> s.properties().energy());
  public static final Column<Double> EXCITATION =
      TABLE
          .number("excitation_ev", 3, s -> s.properties().excitationEv())
          .headed("Δ*{E}", "(eV)")
          .explained(States::explainExcitation)
          .informativeIf(rows -> differs(rows, States.EXCITATION, 0));
  public static final Column<Double> WAVELENGTH =
      TABLE.number("wavelength_nm", 1, s -> s.properties().wavelengthNm()).headed("λ", "(nm)");
  public static final Column<Double> STRENGTH =
      TABLE
          .number("oscillator_strength", 4, s -> s.properties().oscillatorStrength())
          .headed("*{f}", "")
          .shownAs(
              (own, row) ->
                  Cell.of(
                      isInUnknownLevel(row)
                          ? null
                          : row.get(States.LEVEL) == null ? own : row.get(States.LEVEL_STRENGTH),
                      4))
          .explained(States::explainStrength);
  static final Column<Double> DIPOLE =
      TABLE
          .number("dipole_debye", 3, s -> s.properties().dipoleDebye())
          .headed("μ", "(D)")
          .explained("μ: dipole moment, about the centre of mass.");
  static final Column<Double> UNPAIRED =
      TABLE
          .number("unpaired_electrons", 2, s -> s.properties().unpairedElectrons())
          .headed("*{N}_{u}", "")
          .explained(
              "*{N}_{u}: unpaired electrons, Σ*{n}^{2}(2 − *{n})^{2} over the natural"
                  + " occupations.");
  static final Column<List<Configuration>> CONFIGURATIONS =
      TABLE
          .add(
              new Column<>(
                  "configurations",
                  false,
                  all -> listed(all, Configuration::occupations),
                  States::read),
              s -> s.properties().configurations())
          .shownAs((all, row) -> Text.plain(listed(all, one -> written(one, Summary.space(row)))))
          .required();
  static final Column<Double> AVERAGING_WEIGHT =
      TABLE
          .number("averaging_weight", 2, s -> s.properties().averagingWeight())
          .headed("*{w}", "")
          .shownAs((weight, row) -> Cell.of(weight == 0 ? null : weight, 2))
          .explained("*{w}: weight in the state average.")
          .informativeIf(rows -> differs(rows, States.AVERAGING_WEIGHT, 0, 1));
  public static final Column<Integer> LEVEL =
      TABLE
          .whole("level", s -> s.properties().level())
          .explained("Degenerate states share a level.")
          .informativeIf(States::hasDegeneracy);
  public static final Column<Double> LEVEL_STRENGTH =
      TABLE
          .number("level_oscillator_strength", 4, s -> s.properties().levelOscillatorStrength())
          .headed("*{f}", "of level");

  static {
    TABLE.repeating(Summary.ENERGY_PERTURBED);
  }

  public static final Column<Double> EXCITATION_PERTURBED =
      TABLE
          .number("excitation_perturbed_ev", 3, s -> s.properties().excitationPerturbedEv())
          .headed(rows -> Heading.numbers(Captions.perturbation(rows), "Δ*{E}", "(eV)"))
          .explained(Captions::perturbed)
          .informativeIf(rows -> differs(rows, States.EXCITATION_PERTURBED, 0));
  static final Column<Double> PERTURBED_WEIGHT =
      TABLE
          .number(
              "perturbed_weight",
              2,
              s ->
                  Optional.ofNullable(s.result().state().perturbed())
                      .map(PerturbedEnergy::weight)
                      .orElse(null))
          .headed(rows -> Heading.numbers("", "Share", ""))
          .explained("Share: weight of the state in its perturbed root.");

  static {
    TABLE.repeating(Summary.S2, Summary.FULL_TERM);
  }

  static final Column<String> POINT_GROUP =
      TABLE.text("point_group", s -> s.irrep().map(Irrep::group).orElse(null));
  static final Column<Boolean> MULLIKEN_AXES =
      TABLE.add(Column.flag("mulliken_axes"), s -> s.irrep().map(Irrep::mullikenAxes).orElse(null));
  public static final Column<String> CHARACTER =
      TABLE.text("character", s -> s.excitation().map(Excitation::character).orElse(null));
  static final Column<Double> SINGLE_EXCITATION =
      TABLE
          .number(
              "single_excitation",
              2,
              s -> s.excitation().map(Excitation::singleExcitation).orElse(null))
          .headed("Ω", "")
          .explained(
              "Ω: the share of single excitations, as the squared norm of the transition density"
                  + " matrix.")
          .informativeIf(rows -> differs(rows, States.SINGLE_EXCITATION, 1));
  public static final Column<Double> PERTURBED_STRENGTH =
      TABLE
          .number(
              "perturbed_oscillator_strength", 4, s -> s.properties().perturbedOscillatorStrength())
          .headed(rows -> Heading.numbers(Captions.perturbation(rows), "*{f}", ""))
          .explained(
              "The *{f} of a root has the transition dipoles of the reference states, mixed as the"
                  + " theory mixes them.");

  /** Whether the configurations are over natural orbitals, and not over the CI's own. */
  static final Column<Boolean> NATURAL_ORBITALS =
      TABLE.add(Column.flag("natural_orbitals"), s -> s.ci().naturalOrbitals());

  static final Column<Double> DIRADICAL =
      TABLE
          .number("diradical_character", 2, s -> s.properties().diradicalCharacter())
          .headed("*{y}", "")
          .explained("*{y}: diradical character, the first weak natural occupation of a singlet.")
          .informativeIf(rows -> !rows.stream().allMatch(Summary::isSingles));

  static final Column<Double> CUMULANT =
      TABLE
          .number("cumulant_norm", 2, s -> s.properties().cumulantNorm())
          .headed("Cumulant", "norm")
          .explained(
              "The norm of the 2-RDM's cumulant is for *{M}_{S} = *{S}, and 0 for one"
                  + " determinant.")
          .informativeIf(rows -> !rows.stream().allMatch(Summary::isSingles));

  static final Column<Double> CHARGE_TRANSFER =
      TABLE
          .number("charge_transfer", 2, s -> s.transfer(AtomsAndBonds::own))
          .headed("CT", "")
          .shownAs(
              (own, row) ->
                  Cell.of(Objects.requireNonNullElse(row.get(States.LEVEL_TRANSFER), own), 2))
          .explained(
              "CT: share of the excitation that goes from one fragment's Becke cells to"
                  + " another's.");

  static final Column<Double> LEVEL_TRANSFER =
      TABLE
          .number("level_charge_transfer", 2, s -> s.transfer(AtomsAndBonds::level))
          .headed("CT", "of level");

  private States() {}

  /** Whether any row has a value that is none of some plain ones. */
  private static boolean differs(List<Row> rows, Column<Double> column, double... plain) {
    return rows.stream()
        .map(row -> row.get(column))
        .anyMatch(
            value ->
                value != null
                    && Arrays.stream(plain).allMatch(one -> Math.abs(value - one) > 1e-4));
  }

  private static List<@Nullable Object> level(Row row) {
    return row.key(List.of(Summary.FILE, Summary.BLOCK, LEVEL));
  }

  private static boolean hasDegeneracy(List<Row> rows) {
    Set<Object> seen = new HashSet<>();
    return rows.stream().anyMatch(row -> row.get(LEVEL) != null && !seen.add(level(row)));
  }

  /** The f of one member of a level is an accident of the solver, and here the sum is not known. */
  private static boolean isInUnknownLevel(Row row) {
    return row.get(LEVEL) == null && Summary.has(row, NoteCode.DEGENERATE);
  }

  /** Whether a reader sees another f than the state's own, because its level has more members. */
  public static boolean showsLevelStrength(Row row) {
    Double own = row.get(STRENGTH);
    Double level = row.get(LEVEL_STRENGTH);
    return own != null && level != null && Math.abs(own - level) > 1e-9;
  }

  private static Text explainExcitation(List<Row> rows) {
    return Text.marked(
        " Δ*{E}: excitation from the job's lowest state"
            + (rows.stream().anyMatch(Summary::isSingles)
                ? " (in CIS, the SCF determinant)."
                : "."));
  }

  private static Text explainStrength(List<Row> rows) {
    return Text.marked(
        " *{f}: oscillator strength of the excitation, in the length form"
            + (hasDegeneracy(rows) || rows.stream().anyMatch(States::showsLevelStrength)
                ? "; a degenerate level has one *{f}, summed over its members and averaged over"
                    + " those of the lowest."
                : "."));
  }

  /** A weight in per cent, to the one decimal that both the file and the tables show. */
  private static String percent(Configuration configuration) {
    return Cell.digits(100 * configuration.weight(), 1);
  }

  /** Such as "2200 (86.1%); 2020 (4.0%)". */
  private static String listed(List<Configuration> all, Function<Configuration, String> name) {
    return all.stream()
        .map(one -> name.apply(one) + " (" + percent(one) + "%)")
        .collect(Collectors.joining("; "));
  }

  private static List<Configuration> read(CsvInput csv, int place) {
    List<Configuration> configurations = new ArrayList<>();
    for (String one : csv.text(place).split(";", -1)) {
      Matcher parts = CONFIGURATION.matcher(one);
      if (!parts.matches()) {
        throw csv.error(
            "expected a configuration with its weight in brackets, found '"
                + one.strip()
                + "'; analyze the job again");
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
        throw new IllegalArgumentException(
            "expected a configuration of "
                + orbitals
                + " digits, found '"
                + one.occupations()
                + "'; analyze the job again");
      }
    }
  }

  /** Such as 22110, or 12,13→15,15 in GAMESS's numbers of the orbitals. */
  static String written(Configuration configuration, ActiveSpace space) {
    if (space.orbitals() <= MOST_DIGITS) {
      return configuration.occupations();
    }
    StringJoiner holes = new StringJoiner(",");
    StringJoiner particles = new StringJoiner(",");
    for (int i = 0; i < space.orbitals(); i++) {
      int lowest = (i < space.alpha() ? 1 : 0) + (i < space.beta() ? 1 : 0);
      int change = configuration.occupations().charAt(i) - '0' - lowest;
      for (int n = 0; n < Math.abs(change); n++) {
        (change < 0 ? holes : particles).add(Integer.toString(space.core() + i + 1));
      }
    }
    return holes.length() == 0 ? "aufbau" : holes + "→" + particles;
  }
}
