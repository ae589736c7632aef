package org.gamessrdm.reports.tables;

import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/** {@code summary.csv}: one row for each state, and one for each input that could not be used. */
public final class Summary {
  public static final Text MAIN_CAPTION =
      Text.marked(
          "Distance of the two-electron density matrix from the borders of the sets ℰ and"
              + " *{A}^{−1}(2*{m},*{p},2)ℰ.");

  public static final ResultTable<JobState> TABLE =
      ResultTable.<JobState>alone("summary.csv")
          .alwaysWritten()
          .checking(Summary::check)
          .shownIn(Section.REPRESENTABILITY, Summary::main)
          .shownIn(
              Section.REPRESENTABILITY,
              "table-eigenvalues",
              "Lowest eigenvalues of the spin blocks of the density matrix *{t}_{2} and of its"
                  + " image *{d}_{2} under *{A}(2*{m},*{p},2), each of trace 1.",
              "min_t_aa min_t_bb min_t_ab min_d_aa min_d_bb min_d_ab")
          .shownIn(
              Section.CHECKS,
              "table-checks",
              "The energy that GAMESS printed beside that of the two-electron density matrix"
                  + " (2-RDM), and the CI vector that was analysed.",
              "energy_printed energy_rdm s2 determinants weight");

  public static final Column<String> FILE = TABLE.text("file", s -> s.job().file()).required();
  public static final Column<Integer> BLOCK = TABLE.whole("block", JobState::block);
  public static final Column<Integer> STATE = TABLE.whole("state", JobState::number).required();
  static final Column<String> METHOD = TABLE.text("method", s -> s.dataset().method());
  static final Column<Integer> CORE = count("ncore", "Orbitals", "core", ActiveSpace::core);
  static final Column<Integer> ACTIVE = count("nact", "Orbitals", "active", ActiveSpace::orbitals);
  static final Column<Integer> ALPHA = count("nalpha", "", "*{N}_{α}", ActiveSpace::alpha);
  static final Column<Integer> BETA = count("nbeta", "", "*{N}_{β}", ActiveSpace::beta);
  public static final Column<Integer> DETERMINANTS =
      TABLE.whole("determinants", s -> s.state().vector().size()).required();
  static final Column<Double> WEIGHT =
      TABLE.number("weight", 6, s -> s.state().weight()).headed("Σ*{c}^{2}", "as read").required();
  static final Column<String> VECTOR_SOURCE =
      TABLE.text("vector_source", s -> s.state().wavefunction().source());
  static final Column<String> INTEGRAL_SOURCE =
      TABLE.text("integral_source", JobState::integralSource);
  public static final Column<Status> STATUS =
      TABLE.add(Column.word("status", Status.class), JobState::status).required();
  static final Column<String> NOTE = TABLE.text("note", s -> s.verdict().note()).assuming("");
  public static final Column<Double> ENERGY_PRINTED =
      energy("energy_printed", 8, "printed", s -> s.state().energyPrinted());
  public static final Column<Double> ENERGY_RDM =
      energy("energy_rdm", 8, "2-RDM", s -> s.figures().energy());
  static final Column<Double> S2 =
      TABLE.number("s2", 4, s -> s.figures().spinSquared()).headed("⟨*{S}^{2}⟩", "").required();

  static {
    Stream.of(PairMatrix.values()).forEach(Summary::addLowest);
  }

  public static final Column<Double> PARTICLE_BORDER =
      border("eps_e_minus_1", "ℰ", Resolution::particleBorder, Border::particle);
  public static final Column<Double> HOLE_BORDER =
      border("eps_a_minus_1", "*{A}^{−1}ℰ", Resolution::holeBorder, Border::hole);
  static final Column<Double> NEAREST_BORDER =
      border("eps_minus_1", "ℰ ∩ *{A}^{−1}ℰ", Resolution::nearestBorder, Border::nearest);
  static final Column<Double> ENERGY_CENTRE =
      energy("energy_center", 6, "centre", energies(Energies::centre)).dependingOn(Setting.CENTRE);
  static final Column<Double> ENERGY_BORDER =
      energy("energy_border", 6, "border", energies(Energies::border)).dependingOn(Setting.CENTRE);
  static final Column<Double> ENERGY_ERROR =
      TABLE
          .number("energy_error", 0, energies(Energies::error))
          .headed("|*{E}_{border} − *{E}|", Column.HARTREE)
          .shownAs((value, row) -> Cell.of(resolution(row).energyError()))
          .dependingOn(Setting.CENTRE)
          .explained(
              "|*{E}_{border} − *{E}| is how far the energy moves from the state to the nearer"
                  + " border. It measures how loose the conditions are, and is no error of the"
                  + " calculation.");
  static final Column<String> TITLE = TABLE.text("title", s -> s.dataset().title());
  static final Column<String> FORMULA =
      TABLE
          .text("formula", ofPart(s -> s.dataset().molecule().geometry(), Elements::formula))
          .shownAs((formula, row) -> Notation.species(formula));
  static final Column<Integer> CHARGE = TABLE.whole("charge", s -> s.dataset().charge());
  public static final Column<Integer> MULTIPLICITY =
      TABLE.whole("multiplicity", s -> s.state().multiplicity()).headed("2*{S} + 1", "");
  public static final Column<String> SYMMETRY = TABLE.text("symmetry", s -> s.state().symmetry());
  static final Column<Double> VECTOR_ERROR =
      TABLE
          .number("vector_error", 0, s -> s.state().wavefunction().error())
          .headed("Vector", "error")
          .shownAs((value, row) -> Cell.size(value))
          .assuming(0.0);
  static final Column<Centre> CENTRE =
      TABLE
          .add(Column.word("center", Centre.class), s -> s.job().centre())
          .headed(rows -> Heading.words("Centre"))
          .assuming(Centre.IDENTITY);
  public static final Column<Boolean> CORE_INCLUDED =
      TABLE.add(Column.flag("core_included"), s -> s.job().coreIncluded()).assuming(false);
  static final Column<String> NOTE_CODES = TABLE.text("note_codes", s -> s.verdict().codes());
  static final Column<Double> ENERGY_TOLERANCE =
      energy("energy_tolerance", 0, "tolerance", Summary::energyTolerance)
          .shownAs((value, row) -> Cell.size(value));
  public static final Column<Double> ENERGY_PERTURBED =
      TABLE
          .number("energy_perturbed", 6, perturbed(PerturbedEnergy::energy))
          .headed(rows -> Heading.numbers("", Captions.perturbation(rows), Column.HARTREE))
          .explained(Captions::perturbed);
  public static final Column<String> PERTURBATION =
      TABLE.text("perturbation", perturbed(PerturbedEnergy::method));
  public static final Column<Boolean> MULTISTATE =
      TABLE.add(Column.flag("multistate"), perturbed(PerturbedEnergy::multistate));
  public static final Column<String> SYSTEM = TABLE.text("system", s -> SystemCode.of(s.dataset()));
  public static final Column<Double> ENERGY_SCF =
      energy("energy_scf", 8, "SCF", Summary::scfEnergy);
  static final Column<Boolean> COMPLETE_SPACE =
      TABLE.add(Column.flag("complete_space"), s -> s.dataset().list().completeSpace());
  static final Column<String> FULL_TERM =
      TABLE.text("full_term", JobState::fullTerm).shownAs((term, row) -> Notation.term(term));

  /** What a job's row was made from. A row that was read from a file has none. */
  private static final Column<JobState> SOURCE = Column.unstored("source");

  static final List<Column<?>> CI_KEY = List.of(FILE, BLOCK);
  static final List<Column<?>> STATE_KEY = List.of(FILE, BLOCK, STATE);

  /** The columns that are true of a whole CI. */
  static final List<Column<?>> OF_CI =
      List.of(
          FILE, BLOCK, METHOD, CORE, ACTIVE, ALPHA, BETA, FORMULA, CHARGE, COMPLETE_SPACE, SOURCE);

  private Summary() {}

  private static Column<Integer> count(
      String name, String group, String head, Function<ActiveSpace, Integer> value) {
    Column<Integer> column = Column.whole(name).headed(group, head, "").required();
    return TABLE.add(column, s -> value.apply(s.dataset().space()));
  }

  private static Column<Double> energy(
      String name, int decimals, String head, Function<JobState, @Nullable Double> value) {
    return TABLE.number(name, decimals, value).headed("Energy " + Column.HARTREE, head, "");
  }

  private static Function<JobState, @Nullable Double> energies(
      Function<Energies, @Nullable Double> value) {
    return ofPart(s -> s.figures().energies(), value);
  }

  private static <V> Function<JobState, @Nullable V> perturbed(Function<PerturbedEnergy, V> value) {
    return ofPart(s -> s.state().perturbed(), value::apply);
  }

  private static @Nullable Double scfEnergy(JobState state) {
    return CiMethod.isSingles(state.dataset().method()) ? state.properties().zeroEnergy() : null;
  }

  private static @Nullable Double energyTolerance(JobState state) {
    return state.result().checks().stream()
        .filter(outcome -> outcome.check() == CheckKind.ENERGY)
        .map(CheckOutcome::tolerance)
        .findAny()
        .orElse(null);
  }

  private static void addLowest(PairMatrix matrix) {
    Function<JobState, @Nullable Double> lowest =
        s -> Arrays.stream(matrix.in(s.figures())).boxed().findFirst().orElse(null);
    TABLE
        .number("min_" + Cells.word(matrix), 0, lowest)
        .headed("λ_{min} of " + matrix.symbol(), matrix.spins(), "")
        .dependingOn(Setting.CORE)
        .shownAs(
            (value, row) -> {
              Resolution pairs = resolution(row.with(Representability.ORDER, 2));
              return Cell.of(matrix.isOfParticles() ? pairs.particle(value) : pairs.hole(value));
            });
  }

  private static Column<Double> border(
      String name,
      String set,
      Function<Resolution, @Nullable Reading> reading,
      Function<Border, @Nullable Double> value) {
    return TABLE
        .number(name, 0, s -> value.apply(s.figures().border()))
        .headed("|ε − 1| for the set", set, "")
        .dependingOn(Setting.CENTRE)
        .shownAs((beyond, row) -> Cell.of(reading.apply(resolution(row))));
  }

  /** One row for each state of a job. */
  public static List<Row> rows(JobResult job) {
    return job.states().stream().map(one -> TABLE.row(one, Row.EMPTY).with(SOURCE, one)).toList();
  }

  /** The state that one of a job's {@link #rows} was made from. */
  public static JobState state(Row row) {
    return row.require(SOURCE);
  }

  /** The row of an input that could not be used. */
  public static Row failure(String file, String reason) {
    Verdict verdict = Outcome.failed(reason).verdict();
    return Row.EMPTY
        .with(FILE, file)
        .with(STATUS, verdict.status())
        .with(NOTE, verdict.note())
        .with(NOTE_CODES, verdict.codes());
  }

  /**
   * Reads a summary back, also after a spreadsheet has saved it.
   *
   * @param warnings hears of each value that is assumed for a column that has been taken out
   */
  public static List<Row> read(Path file, Consumer<String> warnings) throws IOException {
    List<Row> rows =
        TABLE.read(file, List.of(Row.EMPTY), text -> warnings.accept(file + ": " + text));
    if (rows.stream().anyMatch(Summary::hasUnmatchedRoot)) {
      warnings.accept(
          file
              + ": its multistate energies are left out, since release 1.0.0 may have put them"
              + " beside the wrong states; analyze the log again");
    }
    return rows.stream()
        .map(row -> hasUnmatchedRoot(row) ? row.with(ENERGY_PERTURBED, null) : row)
        .toList();
  }

  /** Release 1.0.0, whose summaries have no system, paired roots and states by their order. */
  private static boolean hasUnmatchedRoot(Row row) {
    return row.is(MULTISTATE) && row.get(SYSTEM) == null;
  }

  /** An active space refuses counts of electrons and orbitals that do not go together. */
  private static void check(Row row) {
    if (isState(row)) {
      space(row);
    }
  }

  /** False for the row of a failed input, and for one that is about a whole CI. */
  public static boolean isState(Row row) {
    Status status = row.get(STATUS);
    return status != null && status != Status.FAILED;
  }

  /** Whether what is computed from a row's vector may be quoted as the state's. */
  public static boolean isQuotable(Row row) {
    return row.require(STATUS).describesState();
  }

  /** A file does not say where one note ends, so a job's own rows give their verdicts whole. */
  public static Verdict verdict(Row row) {
    JobState state = row.get(SOURCE);
    return state != null
        ? state.verdict()
        : Verdict.stored(row.require(STATUS), row.text(NOTE), row.text(NOTE_CODES));
  }

  public static boolean has(Row row, NoteCode code) {
    return isState(row) && verdict(row).has(code);
  }

  /** Whether the row is of CIS, whose excitations start from the SCF determinant. */
  public static boolean isSingles(Row row) {
    return CiMethod.isSingles(row.text(METHOD));
  }

  static ActiveSpace space(Row row) {
    return new ActiveSpace(
        row.require(CORE), row.require(ACTIVE), row.require(ALPHA), row.require(BETA));
  }

  /** The floors below which a state's figures cannot be told from zero, at the row's order. */
  public static Resolution resolution(Row row) {
    Double energy = row.get(ENERGY_RDM);
    return new Resolution(
        space(row),
        row.require(CORE_INCLUDED),
        row.require(DETERMINANTS),
        row.require(VECTOR_ERROR),
        row.require(CENTRE),
        row.require(Representability.ORDER),
        new Border(row.get(PARTICLE_BORDER), row.get(HOLE_BORDER)),
        energy == null
            ? null
            : new Energies(energy, row.get(ENERGY_CENTRE), row.get(ENERGY_ERROR)));
  }

  /** The columns of the paper's Tables 1 and 2, and those that tell the rows apart. */
  public static List<Column<?>> mainColumns(List<Row> rows) {
    List<Column<?>> columns = new ArrayList<>(List.of(Names.SPECIES));
    columns.addAll(Names.identity(rows));
    if (Captions.mixesTheories(rows)) {
      columns.add(Names.THEORY);
    }
    columns.add(Names.ENERGY);
    if (ENERGY_PERTURBED.isKnownIn(rows)) {
      columns.add(ENERGY_PERTURBED);
    }
    columns.addAll(List.of(PARTICLE_BORDER, HOLE_BORDER, ENERGY_ERROR));
    return columns;
  }

  private static Table main(List<Row> rows) {
    return Typesetter.table("table-main", MAIN_CAPTION, mainColumns(rows), rows, true);
  }

  /** Where the numbers of many jobs came from. {@link JobTables} says more of a single job. */
  public static Table provenance(List<Row> rows) {
    List<Column<?>> columns = List.of(METHOD, VECTOR_SOURCE, INTEGRAL_SOURCE);
    return Typesetter.further("table-provenance", "Where the numbers came from.", columns, rows);
  }
}
