package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.analyzed;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Natural orbitals as $VEC and natural transition orbitals, read back and put to work. */
class OrbitalExportsTest {
  private static final Path LIH = sample("lih.log");

  @TempDir Path folder;

  private static Dataset load(Path log) throws IOException {
    Context quiet = new Context(new Workers(1), Progress.NONE, warning -> {});
    return Job.load(Input.of(log), Selection.DEFAULT, Wants.STATES, quiet).main().dataset();
  }

  /** Solves the complete space over the orbitals of the file, by the slow CI. */
  private void assertVecGivesTheEnergy(Path log) throws IOException {
    Dataset dataset = load(log);
    ActiveSpace space = dataset.space();
    Path file = export(folder, log, "vec", PLAIN.state(1));
    assertThat(Files.readAllLines(file)).allMatch(card -> card.length() <= 80);
    OrbitalSet read = PunchReader.readInput(file, warning -> {}).get(0);
    assertThat(read.count()).isEqualTo(space.core() + space.orbitals());
    Hamiltonian hamiltonian =
        ActiveHamiltonian.of(
                dataset.molecule().system().orElseThrow(),
                read,
                space.core(),
                space.orbitals(),
                new Workers(1),
                Progress.NONE)
            .hamiltonian();
    CiVector lowest = SlowCi.lowest(hamiltonian, RandomStates.vector(space, 1, 1));
    assertThat(SlowCi.energy(hamiltonian, lowest))
        .isCloseTo(dataset.states().get(0).energyPrinted(), within(1e-6));
    SymmetricMatrix density = Contraction.of(lowest, new Workers(1), Progress.NONE).total();
    for (int i = 1; i < space.orbitals(); i++) {
      assertThat(density.get(i, i)).isLessThan(density.get(i - 1, i - 1) + 1e-5);
      for (int k = 0; k < i; k++) {
        assertThat(density.get(i, k)).isCloseTo(0, within(1e-4));
      }
    }
  }

  @Test
  void vecOfASampleGivesTheEnergyAndADiagonalDensity() throws IOException {
    assertVecGivesTheEnergy(sample("h2s-ecp.log"));
  }

  @Test
  void vecOfARealStateAveragedJobDoesToo() throws IOException {
    assertVecGivesTheEnergy(RealFiles.archive("mcscf_mgfh_dipoles.log"));
  }

  /** ⟨0|r|k⟩ = Σ √(2w) ⟨hole|r|particle⟩. For s and p shells, Molden's functions are GAMESS's. */
  @ParameterizedTest
  @ValueSource(strings = {"all", "3"})
  void transitionOrbitalsGiveTheOscillatorStrength(String states) throws IOException {
    AnalyzedState expected = analyzed(LIH, 3);
    String text = Files.readString(export(folder, LIH, "nto", PLAIN.state(states).allProperties()));
    assertThat(text).contains("from state 1 to state 3");
    double[] weights = numbers(text, "Occup=");
    double[] coefficients = numbers(text.substring(text.indexOf("[MO]")), "\\d+");
    int count = weights.length;
    OrbitalSet orbitals =
        new OrbitalSet(
            "nto", OrbitalSet.Kind.OTHER, coefficients.length / count, coefficients, List.of());
    double squared = 0;
    for (int xyz = 0; xyz < 3; xyz++) {
      SymmetricMatrix axis = OneElectron.position(load(LIH).molecule().system().orElseThrow(), xyz);
      SymmetricMatrix between = OneElectron.toOrbitals(axis, orbitals, 0, count);
      double moment = 0;
      for (int hole = 0; hole < count / 2; hole++) {
        moment += Math.sqrt(2 * weights[hole]) * between.get(hole, count - 1 - hole);
      }
      squared += moment * moment;
    }
    double hartree = expected.excitationEv().orElseThrow() / Units.EV_PER_HARTREE;
    assertThat(2 * hartree * squared / 3)
        .isGreaterThan(0.05)
        .isCloseTo(expected.oscillatorStrength().orElseThrow(), within(1e-4));
  }

  private static double[] numbers(String text, String after) {
    return Pattern.compile("(?m)^ " + after + " (\\S+)$")
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  @Test
  void theLowestTripletStartsFromTheSinglet() throws IOException {
    assertThat(export(folder, LIH, "nto", PLAIN.multiplicity(3).allProperties()))
        .content()
        .contains("from state 1 to state 2");
  }

  @Test
  void aGroundStateHasNoTransitionOrbitals() {
    Path file = folder.resolve("ground.molden");
    assertThatThrownBy(() -> GamessRdm.load(LIH, PLAIN.state(1)).export("nto", file))
        .hasMessageContaining("choose an excited state");
    assertThat(file).doesNotExist();
  }
}
