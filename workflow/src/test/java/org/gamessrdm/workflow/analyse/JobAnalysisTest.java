package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateProperty;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each number stands beside its own state, from one trusted zero, and depends on no accident. */
class JobAnalysisTest {
  private static final Options PLAIN = Options.defaults().threads(1);

  @TempDir Path folder;

  private static JobResult analysed(Path log, Options options) throws Exception {
    return GamessRdm.analyze(log, options).result();
  }

  private static List<StateProperties> states(Path log, Options options) throws Exception {
    return analysed(log, options).states().stream()
        .map(state -> requireNonNull(state.properties()))
        .toList();
  }

  /** An empty cell is expected as −1. */
  private static void assertColumn(
      List<StateProperties> states,
      Function<StateProperties, @Nullable Number> column,
      double tolerance,
      double... expected) {
    assertThat(
            states.stream()
                .map(column)
                .mapToDouble(cell -> cell == null ? -1 : cell.doubleValue())
                .toArray())
        .containsExactly(expected, within(tolerance));
  }

  @Test
  void singlesStartFromTheDeterminantEvenIfRootsLieBelowIt() throws Exception {
    Path log = RealFiles.faultCase("cis-negative-root-c2.log");
    List<StateProperties> states = states(log, PLAIN);

    assertColumn(
        states,
        one -> one.get(StateProperty.EXCITATION_EV),
        1e-4,
        -0.6072,
        -0.6072,
        4.1721,
        6.9002,
        7.6254);
    assertColumn(states, StateProperties::level, 0, 1, 1, 2, 3, 4);
    assertThat(states.get(2).get(StateProperty.OSCILLATOR_STRENGTH))
        .isCloseTo(0.101295, within(1e-6));
    assertThat(states.get(0).get(StateProperty.WAVELENGTH_NM)).isNull();

    Workers workers = new Workers(1);
    Context context = new Context(workers, Progress.NONE, warning -> {});
    Job job = Job.load(Input.of(log), Selection.DEFAULT, Wants.STATES, context);
    Transition third = requireNonNull(Excitations.orbitals(job.main(), 3, workers));
    assertThat(third.from()).isEqualTo(ListedState.REFERENCE);
    assertThat(third.pairs().get(0).weight()).isCloseTo(0.79251, within(1e-5));
    assertThat(third.pairs().get(1).weight()).isCloseTo(0.10323, within(1e-5));
  }

  /** In the first log a triplet lies lowest, so no column has this strength. */
  @ParameterizedTest
  @CsvSource({"mcscf_h2cph_dipoles.log", "mcscf_mgfh_dipoles.log"})
  void twoAveragedStatesHaveThePrintedStrength(String name) throws IOException {
    Path log = RealFiles.archive(name);
    Workers workers = new Workers(1);
    Context context = new Context(workers, Progress.NONE, warning -> {});
    RecoveredCi ci = Job.load(Input.of(log), Selection.DEFAULT, Wants.STATES, context).main();
    Dataset dataset = ci.dataset();
    List<Eigenstate> pair =
        dataset.list().averaged().keySet().stream()
            .map(number -> new Eigenstate(ci, number))
            .toList();
    double strength =
        DipoleOperator.oscillatorStrength(
            new DipoleOperator(
                    dataset.molecule().system().orElseThrow(),
                    CiOrbitals.of(dataset).orElseThrow(),
                    dataset.space())
                .moment(
                    requireNonNull(
                        new JobCache(List.of(ci), workers)
                            .transition(pair.get(0), pair.get(1), false))),
            requireNonNull(pair.get(1).energy()) - requireNonNull(pair.get(0).energy()));

    Matcher printed =
        Pattern.compile("(?s)OSCILLATOR STRENGTHS.*?\\n +2 +(\\S+)").matcher(Files.readString(log));
    assertThat(printed.find()).isTrue();
    assertThat(strength).isCloseTo(Double.parseDouble(printed.group(1)), within(1e-5));
  }

  @Test
  void lightDoesNotReachAnotherSpin() throws Exception {
    List<StateProperties> states = states(RealFiles.faultCase("triplet-f-h2.log"), PLAIN);

    assertColumn(
        states, one -> one.get(StateProperty.OSCILLATOR_STRENGTH), 1e-6, -1, 0, 0.631680, 0, 0);
    assertColumn(
        states,
        one -> one.get(StateProperty.LEVEL_OSCILLATOR_STRENGTH),
        1e-6,
        -1,
        0,
        0.631680,
        0,
        0);
  }

  @Test
  void aLevelHasOneStrengthWhicheverMembersAreChosen() throws Exception {
    Path log = RealFiles.archive("transitn_si_dipoles.log");
    List<StateProperties> states = states(log, PLAIN);

    assertColumn(states, StateProperties::level, 0, 1, 1, 1, 2, 2, 2, 2, 2);
    assertColumn(
        states.subList(2, 5),
        one -> one.get(StateProperty.LEVEL_OSCILLATOR_STRENGTH),
        1e-4,
        -1,
        0.0979,
        0.0979);
    assertColumn(
        states(log, PLAIN.state(4)),
        one -> one.get(StateProperty.LEVEL_OSCILLATOR_STRENGTH),
        1e-4,
        0.0979);
  }

  @Test
  void aDegeneratePartnerOfTheLowestStateIsNoExcitation() throws IOException {
    Context context = new Context(new Workers(1), Progress.NONE, warning -> {});
    Input log = Input.of(RealFiles.archive("transitn_as_ecp.log"));
    RecoveredCi doublets = Job.load(log, Selection.DEFAULT, Wants.STATES, context).cis().get(0);

    assertThat(Excitations.firstExcited(doublets).number()).isEqualTo(6);
    assertThat(Excitations.orbitals(doublets, 2, context.workers())).isNull();
  }

  @Test
  void allCisOfARunShareOneZero() throws Exception {
    Path log = RealFiles.archive("transitn_ch2_two_spins.log");

    assertColumn(
        states(log, PLAIN), one -> one.get(StateProperty.EXCITATION_EV), 1e-3, 1.699, 2.863, 0);
    assertColumn(states(log, PLAIN), StateProperties::level, 0, 2, 3, 1);
    assertColumn(
        states(log, PLAIN.block(1)),
        one -> one.get(StateProperty.EXCITATION_EV),
        1e-3,
        1.699,
        2.863);
    assertColumn(
        states(log, PLAIN.block(1)), one -> one.get(StateProperty.OSCILLATOR_STRENGTH), 0, 0, 0);
  }

  @Test
  void perturbedExcitationsStartFromTheLowestRoot() throws Exception {
    JobResult job = analysed(RealFiles.faultCase("pt2-root-order-n2.log"), PLAIN.state("8-10"));
    double lowest =
        job.dataset().list().roots().stream()
            .mapToDouble(root -> root.energy())
            .min()
            .orElseThrow();
    double dark = 27.211386 * (-108.6937254 - lowest);
    double pair = 27.211386 * (-108.7588257 - lowest);

    assertColumn(
        job.states().stream().map(state -> requireNonNull(state.properties())).toList(),
        one -> one.get(StateProperty.EXCITATION_PERTURBED_EV),
        1e-5,
        dark,
        pair,
        pair);
  }

  @ParameterizedTest
  @CsvSource({"mcqdpt_butadiene", "mrpt_nbh_ecp_manystates"})
  void theWrittenRootsStandBesideTheirStates(String name) throws Exception {
    String log = "logs/" + name + ".log";
    GamessRdm.analyze(RealFiles.data(log), PLAIN.asRead().pictures(false).output(folder));
    List<CSVRecord> states = rows("states.csv");
    List<CSVRecord> summary = rows("summary.csv");
    List<ExpectedRow> expected =
        RealFiles.expected("perturbed.tsv").stream()
            .filter(row -> row.text("file").equals(log))
            .toList();
    double lowest =
        expected.stream().mapToDouble(row -> row.number("energy_perturbed")).min().orElseThrow();

    for (ExpectedRow root : expected) {
      double energy = root.number("energy_perturbed");
      CSVRecord state =
          states.stream()
              .filter(
                  row -> Math.abs(number(row, "energy") - root.number("energy_reference")) < 1e-6)
              .findFirst()
              .orElseThrow();
      assertThat(number(state, "energy_perturbed")).isCloseTo(energy, within(1e-7));
      assertThat(number(summary.get(states.indexOf(state)), "energy_perturbed"))
          .isCloseTo(energy, within(1e-7));
      assertThat(number(state, "excitation_perturbed_ev"))
          .isCloseTo(27.211386 * (energy - lowest), within(1e-5));
      if (!root.text("perturbed_weight").isEmpty()) {
        assertThat(number(state, "perturbed_weight"))
            .isCloseTo(root.number("perturbed_weight"), within(1e-3));
      }
    }
  }

  private List<CSVRecord> rows(String file) throws IOException {
    return CSVParser.parse(
            Files.readString(folder.resolve(file)), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void aRunWithoutSymmetryClaimsNoIrrep() throws Exception {
    assertThat(GamessRdm.analyze(RealFiles.faultCase("nosym-term-water.log"), PLAIN).states())
        .extracting(AnalyzedState::term)
        .containsOnly("1A");
  }

  /**
   * The third orbital is empty in the ground state of C₂, and full in the other averaged states.
   */
  @Test
  void aStateChosenAloneIsStillOverTheAveragedOrbitals() throws Exception {
    Path log = RealFiles.data("logs/mcscf_ormas_c2_scan.log");
    CiResult ci = analysed(log, PLAIN.block(4).state(1)).cis().get(0);

    assertThat(
            ci.orbitals().stream()
                .limit(5)
                .mapToDouble(orbital -> requireNonNull(orbital.occupation()))
                .toArray())
        .containsExactly(new double[] {1.9834, 1.7670, 1.5704, 1.2773, 1.2773}, within(1e-4));
    assertThat(
            requireNonNull(ci.states().get(0).properties()).configurations().get(0).occupations())
        .isEqualTo("22022000");
  }

  @Test
  void theAveragedOrbitalsAreThoseThatGamessPrints() throws Exception {
    JobResult job = analysed(RealFiles.data("logs/mcscf_lih_sa.log"), PLAIN);

    assertThat(
            job.cis().get(0).orbitals().stream()
                .mapToDouble(orbital -> requireNonNull(orbital.occupation()))
                .toArray())
        .containsExactly(new double[] {1.4575, 0.5000, 0.0372, 0.0052}, within(1e-4));
  }

  /** The first state's printed energy is made too low, and then higher than the others. */
  @ParameterizedTest
  @CsvSource({"-8.1077821194, 2-3", "-8.1077821194, 1-3", "-7.1077821194, 1-3"})
  void noVerifiedStateIsMeasuredFromAnEnergyThatFailedItsCheck(String energy, String chosen)
      throws Exception {
    List<JobState> states =
        analysed(altered("logs/mcscf_lih_sa.log", "-8.0077821194", energy), PLAIN.state(chosen))
            .states();

    assertThat(states)
        .filteredOn(state -> state.verdict().status() == Status.VERIFIED)
        .hasSize(2)
        .extracting(state -> requireNonNull(state.properties()))
        .allMatch(
            state ->
                state.get(StateProperty.EXCITATION_EV) == null
                    && state.get(StateProperty.OSCILLATOR_STRENGTH) == null);
  }

  private Path altered(String name, String from, String to) throws IOException {
    String text = Files.readString(RealFiles.data(name), StandardCharsets.ISO_8859_1);
    return Files.writeString(
        folder.resolve("altered.log"), text.replace(from, to), StandardCharsets.ISO_8859_1);
  }

  @Test
  void onlyAStateOfOneSpinHasAMultiplicity() throws Exception {
    assertThat(analysed(RealFiles.faultCase("spin-mixture-h4.log"), PLAIN).states())
        .extracting(state -> state.state().multiplicity())
        .containsExactly((Integer) null);
  }

  @Test
  void aSpinIsChosenByTheVectorAndNotByItsLabel() throws Exception {
    assertThat(analysed(RealFiles.data("logs/sfcis_dfe.log"), PLAIN.multiplicity(3)).states())
        .extracting(state -> state.state().number())
        .containsExactly(2);
    assertThatThrownBy(
            () -> analysed(RealFiles.faultCase("spin-mixture-h4.log"), PLAIN.multiplicity(3)))
        .hasMessageContaining("expected a state of multiplicity 3");
  }

  @Test
  void onlyACasscfWithAllItsVectorsIsSaidToBeOverNaturalOrbitals() throws Exception {
    GamessRdm.analyze(
        RealFiles.data("logs/ff_guga_sih2_triplet.log"), PLAIN.pictures(false).output(folder));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("CASSCF(6,6)", "these are natural orbitals");

    Path other = folder.resolve("other");
    Path log = altered("logs/mcscf_lih_sa.log", "-8.0077821194", "-8.1077821194");
    GamessRdm.analyze(log, PLAIN.state("2-3").pictures(false).output(other));
    assertThat(Files.readString(other.resolve("report.html")))
        .contains("CASSCF(2,4)")
        .doesNotContain("these are natural orbitals");
  }

  @ParameterizedTest
  @CsvSource({"1-4, 20", "1, 20", "4, 02"})
  void aCasscfCountsElectronsInItsAveragedNaturalOrbitals(String chosen, String leading)
      throws Exception {
    List<StateProperties> states =
        states(RealFiles.data("logs/mcscf_c2h4_sa_opt.log"), PLAIN.state(chosen));

    assertThat(states.get(0).configurations().get(0).occupations()).isEqualTo(leading);
  }

  @ParameterizedTest
  @CsvSource({"0", "2", "-2"})
  void entropiesAreThoseOfTheHighestProjection(int ms2) throws Exception {
    Path water = RealFiles.project().resolve("gamess-samples/water.FCIDUMP");
    AnalyzedState triplet =
        GamessRdm.solve(water, PLAIN.frozenCore(1).multiplicity(3).ms2(ms2))
            .analyze()
            .states()
            .get(0);

    assertThat(triplet.entropies()[3]).isCloseTo(0.008697, within(1e-6));
  }

  @Test
  void rotatingOrbitalsOfEqualOccupationChangesNoMutualInformation() throws Exception {
    assertThat(mutualInformation("oxygen-rotated.fcidump"))
        .containsExactly(mutualInformation("oxygen.fcidump"), within(1e-7));
  }

  private static double[] mutualInformation(String name) throws Exception {
    JobResult job = GamessRdm.solve(RealFiles.faultCase(name), PLAIN).analyze().result();
    return requireNonNull(job.states().get(0).result().mutualInformation()).packed();
  }
}
