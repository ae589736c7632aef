package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.testkit.Outputs;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.IntegralJob.Electrons;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job holds the states of one geometry, even if several CIs gave them. */
class JobTest {
  private final List<String> warnings = new ArrayList<>();
  private final Context context = new Context(new Workers(1), Progress.NONE, warnings::add);

  @TempDir Path folder;

  private Job load(Path file, Integer block, StateFilter states) throws IOException {
    return Job.load(Input.of(file), Selection.DEFAULT.of(block, states), Wants.STATES, context);
  }

  /** Each chosen state as block.state, and each that was recovered for their sake in brackets. */
  private static String states(Job job) {
    StringJoiner all = new StringJoiner(" ");
    for (RecoveredCi ci : job.run()) {
      for (RecoveredState state : ci.withLowerStates()) {
        assertThat(state.verdict().status()).isEqualTo(Status.VERIFIED);
        String name = ci.dataset().source().block() + "." + state.number();
        all.add(ci.states().contains(state) ? name : "(" + name + ")");
      }
    }
    return all.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "ch2_two_spins, , , , 1.1 1.2 2.1",
    "ch2_two_spins, 1, , , 1.1 1.2 (2.1)",
    "ch2_two_spins, 2, , , 2.1",
    "ch2_two_spins, , 2, , (1.1) 1.2 (2.1)",
    "ch2_two_spins, , , 1, 1.1 1.2 (2.1)",
    "nh_c4v, , , , 1.1 1.2 1.3 2.1",
    "as_ecp, , , , 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 2.1"
  })
  void aTransitionRunKeepsItsStatesAndItsZeroInADataset(
      String name, Integer block, Integer state, Integer multiplicity, String expected)
      throws IOException {
    StateFilter filter =
        new StateFilter(state == null ? null : Numbers.of(state), multiplicity, null);
    Job job = load(RealFiles.archive("transitn_" + name + ".log"), block, filter);
    assertThat(states(job)).isEqualTo(expected);
    Outputs.write(folder, job::writeDataset);
    Job saved = load(folder, null, StateFilter.ALL);
    assertThat(states(saved)).isEqualTo(expected);
    assertThat(saved.run().stream().map(ci -> ci.dataset().list()))
        .containsExactlyElementsOf(job.run().stream().map(ci -> ci.dataset().list()).toList());
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"nicl_mcqdpt, 2, 2", "nicl_mcqdpt, 1, 1", "as2_mcp, 4, 3 4", "as2_mcp, 1, 1 4"})
  void aCiThatMcqdptPrintsTwiceCountsOnce(String name, int block, String run) throws IOException {
    LogFile file =
        LogFile.read(
            Input.of(RealFiles.archive("transitn_" + name + ".log")), block, warnings::add);
    assertThat(file.run().stream().map(each -> "" + each.number()))
        .containsExactly(run.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "mcscf_hno_dynamic_weights, 4, VERIFIED",
    "gmcci_nh3_bit_strings, 3, VERIFIED",
    "pcm_mcqdpt_h2co, 3, INFERRED"
  })
  void thePrintedCoefficientsConfirmEveryState(String name, int states, Status status)
      throws IOException {
    assertThat(load(RealFiles.research(name + ".log"), null, StateFilter.ALL).main().states())
        .hasSize(states)
        .allSatisfy(
            state -> {
              assertThat(state.verdict().status()).isEqualTo(status);
              assertThat(state.checks())
                  .anyMatch(check -> check.check() == CheckKind.COEFFICIENTS && check.passed());
            });
  }

  @Test
  void theOrbitalsOfManyCrowdedStatesAreFittedToTheEnd() throws IOException {
    Job job = load(RealFiles.data("logs/mrpt_nbh_ecp_manystates.log"), null, StateFilter.ALL);
    assertThat(job.main().states().stream().flatMap(state -> state.checks().stream()))
        .filteredOn(outcome -> outcome.check() == CheckKind.COEFFICIENTS)
        .hasSize(50)
        .allSatisfy(outcome -> assertThat(outcome.deviation()).isLessThan(0.005));
  }

  @Test
  void theCisOfARunShareOneBudgetAndTheChosenComeFirst() throws IOException {
    Path log = RealFiles.research("iotc_transitn_pbh2.log");
    assertThat(states(load(log, 2, StateFilter.ALL))).isEqualTo("(1.1) 2.1");
    List<List<Integer>> seen = new ArrayList<>();
    for (double budget = 0.1; !seen.contains(List.of(1, 2)); budget *= 1.5) {
      seen.add(verifiedBlocks(log, budget));
    }
    assertThat(seen.stream().distinct()).containsExactly(List.of(), List.of(2), List.of(1, 2));
  }

  private List<Integer> verifiedBlocks(Path log, double budget) throws IOException {
    Selection second =
        new Selection(Numbers.of(2), StateFilter.ALL, null, List.of(), false, false, budget);
    try {
      return Job.load(Input.of(log), second, Wants.STATES, context).run().stream()
          .filter(
              ci ->
                  ci.withLowerStates().stream()
                      .anyMatch(state -> state.verdict().status() == Status.VERIFIED))
          .map(ci -> ci.dataset().source().block())
          .toList();
    } catch (InputException noDeterminants) {
      assertThat(noDeterminants).hasMessageContaining("over the budget");
      return List.of();
    }
  }

  @Test
  void aDatasetOfSeveralCisSplitsIntoItsBlocks() throws IOException {
    Outputs.write(
        folder,
        load(RealFiles.archive("transitn_ch2_two_spins.log"), null, StateFilter.ALL)::writeDataset);
    Selection all = new Selection(Numbers.ALL, StateFilter.ALL, null, List.of(), false, false, 10);
    assertThat(JobReader.eachBlock(Input.of(folder), all))
        .extracting(Selection::block)
        .containsExactly(1, 2);
    assertThat(states(load(folder, 1, StateFilter.ALL))).isEqualTo("1.1 1.2 (2.1)");
    assertThatThrownBy(() -> load(folder, 3, StateFilter.ALL))
        .hasMessageContaining("expected block 3");
  }

  @Test
  void purifyTakesNoEnergyFromFittedIntegrals() throws IOException {
    Path npz = folder.resolve("inferred.npz");
    GamessRdm.load(RealFiles.archive("ssvpe_acetone.log")).export("npz", npz);
    assertThatThrownBy(() -> DensityArrays.integrals(npz, 3)).hasMessageContaining("fitted");
  }

  @Test
  void rootsOfAFittedHamiltonianAreNotSolved() throws IOException {
    IntegralJob problem =
        IntegralJob.load(
            Input.of(RealFiles.archive("ssvpe_acetone.log")),
            new Electrons(0, null, null),
            Selection.DEFAULT,
            context);
    assertThat(
            FullCi.solve(problem, StateFilter.ALL.orLowest(4), Wants.STATES, context)
                .main()
                .states())
        .hasSize(4)
        .allSatisfy(
            root -> {
              assertThat(root.verdict().status()).isEqualTo(Status.UNCHECKED);
              assertThat(root.verdict().codes()).isEqualTo("inferred");
              assertThat(root.energy()).isNull();
              assertThat(root.state().wavefunction().error())
                  .isGreaterThanOrEqualTo(Tolerances.INFERRED_VECTOR);
            });
  }
}
