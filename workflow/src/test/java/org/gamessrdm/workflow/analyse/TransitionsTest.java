package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.model.result.DipoleTransition;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransitionsTest {
  private static final Options PLAIN = Options.defaults().threads(1);

  @TempDir Path folder;

  @Test
  void theShortWayBetweenTwoStatesOfCisGivesTheFullContraction() throws Exception {
    Workers workers = new Workers(1);
    Input log = Input.of(RealFiles.data("logs/cis_h2o_dets_2005.log"));
    RecoveredCi ci =
        Job.load(
                log,
                Selection.DEFAULT,
                Wants.STATES,
                new Context(workers, Progress.NONE, warning -> {}))
            .main();
    Dataset dataset = ci.dataset();
    DipoleOperator operator =
        new DipoleOperator(
            dataset.molecule().system().orElseThrow(),
            CiOrbitals.of(dataset).orElseThrow(),
            dataset.space());
    JobCache cache = new JobCache(List.of(ci), workers);
    List<DipoleTransition> all = new Dipoles(cache).transitions(Eigenstate.chosen(ci), ci);

    // Six triplets and four singlets.
    assertThat(all).hasSize(15 + 6).anyMatch(one -> Vector3.length(one.dipole()) > 0.1);
    for (DipoleTransition one : all) {
      var density =
          cache.transition(
              new Eigenstate(ci, one.fromState()), new Eigenstate(ci, one.toState()), false);
      assertThat(one.dipole())
          .containsExactly(operator.moment(requireNonNull(density)), within(1e-10));
    }
  }

  @Test
  void aLevelHasOneStrengthAndOneOmega() throws Exception {
    Analysis carbon = GamessRdm.analyze(RealFiles.data("logs/genci_c2.log"), PLAIN);
    JobResult job = carbon.result();
    List<DipoleTransition> toPi =
        job.cis().get(0).transitions().stream()
            .filter(one -> one.fromState() == 1 && one.oscillatorStrength() > 1e-5)
            .toList();

    assertThat(toPi).extracting(DipoleTransition::toState).containsExactly(5, 6);
    double sum = toPi.stream().mapToDouble(DipoleTransition::oscillatorStrength).sum();
    assertThat(toPi.get(1).levelOscillatorStrength()).isCloseTo(sum, within(1e-12));
    assertThat(job.absorption().lines()).hasSize(3);
    assertThat(job.absorption().lines().get(0).oscillatorStrength()).isCloseTo(sum, within(1e-12));
    assertThat(carbon.table("transitions")).hasSize(10 + 3);
  }

  @Test
  void aDoubletsSingleExcitationCountsWhole() throws Exception {
    JobResult job = GamessRdm.analyze(RealFiles.research("gmcci_nh3_diabatic.log"), PLAIN).result();

    assertThat(
            requireNonNull(requireNonNull(job.states().get(1).properties()).excitation())
                .singleExcitation())
        .isBetween(0.95, 1.0);
  }

  @Test
  void fireflysRootsHaveItsPrintedDipoles() throws Exception {
    Absorption spectrum =
        GamessRdm.analyze(RealFiles.data("logs/ff_xmcqdpt_butadiene.log"), PLAIN)
            .result()
            .absorption();

    assertThat(spectrum.theory()).isEqualTo("XMCQDPT2");
    assertThat(spectrum.lines().get(0).oscillatorStrength())
        .isCloseTo(2 * (155.471067 - 155.237386) * 0.233092 * 0.233092 / 3, within(1e-7));
  }

  /** The log prints the roots over CSFs too, and no turn of its orbitals changes this one. */
  @Test
  void theRootsOfMcqdptTakeTheSignsOfTheBlocksVectors() throws Exception {
    JobResult job = GamessRdm.analyze(RealFiles.data("logs/mcqdpt_butadiene.log"), PLAIN).result();
    long[] string = StringTable.stringOf(4, 0, 2);
    Map<Integer, Double> root = job.dataset().list().roots().get(0).vector();
    double coefficient =
        job.states().stream()
            .mapToDouble(
                one ->
                    root.getOrDefault(one.state().number(), 0.0)
                        * one.state().vector().coefficient(string, string))
            .sum();

    assertThat(Math.abs(coefficient)).isCloseTo(0.1192, within(1e-4));
    assertThat(job.absorption().theory()).isEqualTo("XMCQDPT2");
    assertThat(job.absorption().lines()).hasSize(6);
  }

  @Test
  void spinOrbitLevelsAndCouplingsAreThoseThatTheRunPrints() throws Exception {
    GamessRdm.analyze(
        RealFiles.archive("transitn_nicl_mcqdpt.log"), PLAIN.pictures(false).output(folder));

    assertThat(Files.readString(folder.resolve("spin-orbit.csv")))
        .containsPattern(",2,MCQDPT,814.78\\d*,.*2Delta.* 100%\"?,2");
    assertThat(Files.readString(folder.resolve("spin-orbit-couplings.csv"))).contains("582.96");
  }

  @Test
  void onlyAReportThatWantsPicturesGetsSurfaces() throws Exception {
    Path log = RealFiles.faultCase("nosym-term-water.log");

    assertThat(surfaces(GamessRdm.analyze(log, PLAIN))).isZero();
    assertThat(surfaces(GamessRdm.analyze(log, PLAIN.output(folder).pictures(false)))).isZero();
    assertThat(surfaces(GamessRdm.analyze(log, PLAIN.output(folder)))).isEqualTo(2 + 1);
  }

  private static long surfaces(Analysis analysis) {
    JobResult job = analysis.result();
    return job.cis().get(0).orbitals().stream()
            .map(one -> one.surface())
            .filter(Objects::nonNull)
            .count()
        + requireNonNull(requireNonNull(job.states().get(1).properties()).excitation())
            .pictures()
            .size();
  }
}
