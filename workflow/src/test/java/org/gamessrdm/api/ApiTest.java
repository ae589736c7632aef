package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What programs that use the library rely on. */
class ApiTest {
  private static final Path WATER = RealFiles.project().resolve("gamess-samples/water.log");

  @TempDir Path folder;

  @Test
  void theDensityMatricesAndTheIntegralsGiveThePrintedEnergy() throws IOException {
    AnalyzedState state = GamessRdm.analyze(WATER).states().get(0);
    assertThat(state.typedStatus()).isEqualTo(Status.VERIFIED);
    assertThat(energy(state.integrals().orElseThrow(), state.oneRdm(), state.twoRdm()))
        .isCloseTo(state.energyPrinted().orElseThrow(), within(1e-9));
    assertThatThrownBy(() -> state.integrals().orElseThrow().twoElectron(0, 0, -1, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static double energy(Integrals integrals, double[][] one, double[][][][] two) {
    int m = integrals.orbitals();
    double energy = integrals.constant();
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        energy += integrals.oneElectron(p, q) * one[p][q];
        for (int rs = 0; rs < m * m; rs++) {
          energy += integrals.twoElectron(p, q, rs / m, rs % m) * two[p][q][rs / m][rs % m] / 2;
        }
      }
    }
    return energy;
  }

  @Test
  void spinBlocksAndSpectraFollowFromTheVectorOfADoublet() throws IOException {
    AnalyzedState state = GamessRdm.analyze(WATER.resolveSibling("nh2.log")).states().get(0);
    CiVector vector = state.vector();
    assertThat(vector.alphaElectrons() - vector.betaElectrons()).isOne();
    assertThat(vector.determinants())
        .hasSize(vector.size())
        .allMatch(det -> det.coefficient() == vector.coefficient(det.alpha(), det.beta()));
    DensityMatrices density = state.density();
    Offset<Double> exactly = within(1e-10);
    for (int pq = 0; pq < 25; pq++) {
      int p = pq / 5;
      int q = pq % 5;
      Map<SpinBlock, Predicate<CiVector.Determinant>> both =
          Map.of(
              SpinBlock.ALPHA_ALPHA, d -> p != q && has(d.alpha(), p) && has(d.alpha(), q),
              SpinBlock.ALPHA_BETA, d -> has(d.alpha(), p) && has(d.beta(), q),
              SpinBlock.BETA_BETA, d -> p != q && has(d.beta(), p) && has(d.beta(), q));
      both.forEach(
          (block, occupied) ->
              assertThat(density.twoRdm(block)[p][p][q][q])
                  .isCloseTo(share(vector, occupied), exactly));
      assertThat(density.oneRdmAlpha()[p][p])
          .isCloseTo(share(vector, d -> has(d.alpha(), p)), exactly);
      assertThat(density.oneRdmBeta()[p][p])
          .isCloseTo(share(vector, d -> has(d.beta(), p)), exactly);
    }
    int electrons = vector.alphaElectrons() + vector.betaElectrons();
    int holes = 2 * vector.orbitals() - electrons;
    int alphaHoles = vector.orbitals() - vector.alphaElectrons();
    assertThat(Arrays.stream(state.particleSpectrum(SpinBlock.BETA_BETA)).sum())
        .isCloseTo(pairs(vector.betaElectrons()) / pairs(electrons), exactly);
    assertThat(Arrays.stream(state.holeSpectrum(SpinBlock.ALPHA_ALPHA)).sum())
        .isCloseTo(pairs(alphaHoles) / pairs(holes), exactly);

    state.holeSpectrum(SpinBlock.ALPHA_BETA)[0] = 7;
    assertThat(state.holeSpectrum(SpinBlock.ALPHA_BETA)[0]).isLessThan(1);
  }

  private static boolean has(String string, int orbital) {
    return string.charAt(orbital) == '1';
  }

  private static double pairs(int count) {
    return count * (count - 1) / 2.0;
  }

  private static double share(CiVector vector, Predicate<CiVector.Determinant> which) {
    return vector
            .determinants()
            .filter(which)
            .mapToDouble(d -> d.coefficient() * d.coefficient())
            .sum()
        / vector.weight();
  }

  @Test
  void everyFileOfAnAnalysisCanBeReadByItsColumns() throws IOException {
    Options all = Options.defaults().orders(1).conditions().largestBlock(50).output(folder);
    Analysis analysis = GamessRdm.analyze(WATER, all);
    assertThat(analysis.output()).contains(folder);
    assertThat(Analysis.tableNames())
        .contains("summary", "states", "checks", "orders", "conditions");
    for (String name : Analysis.tableNames()) {
      Path file = folder.resolve(name + ".csv");
      List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of("");
      assertThat(analysis.table(name))
          .as(name)
          .hasSize(lines.size() - 1)
          .allMatch(row -> String.join(",", row.columns()).equals(lines.get(0)));
    }
    AnalyzedState state = analysis.states().get(0);
    Row row = state.row();
    assertThat(row.number("energy_rdm")).isEqualTo(state.energy());
    assertThat(row.number("unpaired_electrons")).hasValue(state.unpairedElectrons());
    assertThat(row.number("wavelength_nm")).isEmpty();
    assertThat(row.text("term")).isEqualTo(state.term()).isEqualTo("1A1");
    assertThatThrownBy(() -> row.number("status")).hasMessageContaining("expected a number");
    assertThatThrownBy(() -> row.text("colour")).hasMessageContaining("energy_rdm");
  }

  @Test
  void aStateOfARunWithTwoSpinsKeepsItsOwnVectorAndColumns() throws IOException {
    List<AnalyzedState> states =
        GamessRdm.analyze(RealFiles.archive("transitn_ch2_two_spins.log")).states();
    assertThat(states)
        .extracting(state -> state.multiplicity().orElseThrow())
        .containsExactly(1, 1, 3);
    assertThat(states.get(0).row().number("excitation_ev").orElseThrow())
        .isCloseTo(1.699, within(5e-4));
    for (AnalyzedState state : states) {
      assertThat(energy(state.integrals().orElseThrow(), state.oneRdm(), state.twoRdm()))
          .isCloseTo(state.row().number("energy_printed").orElseThrow(), within(1e-7));
    }
  }

  @Test
  void theActiveOrbitalsAreOrthonormalAtTheGeometry() throws IOException {
    Analysis analysis =
        GamessRdm.analyze(WATER.resolveSibling("lih.log"), Options.defaults().state(1));
    State state = analysis.states().get(0);
    assertThat(state.geometry().orElseThrow().atoms())
        .extracting(Atom::atomicNumber)
        .containsExactlyInAnyOrder(3, 1);
    double[][] orbitals = state.orbitals().orElseThrow();
    assertThat(orbitals.length).isEqualTo(state.vector().orbitals());
    SymmetricMatrix overlap =
        OneElectron.overlap(analysis.result().dataset().molecule().system().orElseThrow());
    int n = overlap.order();
    for (double[] orbital : orbitals) {
      double withFirst =
          IntStream.range(0, n * n)
              .mapToDouble(
                  at -> orbitals[0][at / n] * overlap.get(at / n, at % n) * orbital[at % n])
              .sum();
      assertThat(withFirst).isCloseTo(Arrays.equals(orbital, orbitals[0]) ? 1 : 0, within(1e-5));
    }
  }

  @Test
  void anExcitedStateAloneExportsItsTransition() throws IOException {
    Path file = folder.resolve("nto.molden");
    GamessRdm.load(WATER.resolveSibling("lih.log"), Options.defaults().state(2))
        .export("nto", file);
    assertThat(file).content().startsWith("[Molden Format]");
  }

  @Test
  void anExportIsOfTheLoadedStatesWhateverBecomesOfTheirLog() throws IOException {
    Path log = Files.copy(WATER, folder.resolve("job.log"));
    Files.copy(WATER.resolveSibling("water.FCIDUMP"), folder.resolve("job.FCIDUMP"));
    // This budget ends the search for the orbitals, so each export would start a longer one.
    Calculation water = GamessRdm.load(log, Options.defaults().budget(1e-6));
    assertThat(water.states().get(0).typedStatus()).isEqualTo(Status.VERIFIED);

    Path file = folder.resolve("job.molden");
    Files.delete(log);
    assertThatThrownBy(() -> water.export("molden", file)).hasMessageContaining("orbitals");
    Files.copy(WATER.resolveSibling("lih.log"), log);
    Files.delete(folder.resolve("job.FCIDUMP"));
    water.export("trexio", folder.resolve("job.h5"));
    try (HdfFile written = new HdfFile(folder.resolve("job.h5"))) {
      assertThat((double[]) written.getDatasetByPath("nucleus/nucleus_charge").getData())
          .containsExactly(8, 1, 1);
    }
  }

  @Test
  void aBatchSaysWhatBecameOfEachJobAndAListenerHearsItsWarnings() throws IOException {
    Path logs = Files.createDirectory(folder.resolve("logs"));
    String whole = Files.readString(WATER);
    Files.writeString(logs.resolve("a.log"), whole);
    Files.writeString(logs.resolve("b.log"), whole.substring(0, 1500));
    List<String> heard = new CopyOnWriteArrayList<>();
    Options options =
        Options.defaults()
            .output(folder.resolve("out"))
            .listener(
                new Listener() {
                  @Override
                  public void warn(String text) {
                    heard.add(text);
                  }
                });
    Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("summary.csv"), "mine");
    assertThat(GamessRdm.analyzeAll(List.of(logs), options).jobs())
        .extracting(job -> job.outcomes().get(0).verdict().status())
        .containsExactly(Status.VERIFIED, Status.FAILED);
    assertThat(heard).anyMatch(text -> text.contains("summary.1.csv"));
    assertThat(GamessRdm.analyzeAll(List.of(logs), options).jobs().get(0).skipped()).isTrue();
  }

  @Test
  void notesHaveCodes() throws IOException {
    State state =
        GamessRdm.load(WATER.resolveSibling("lih.log"), Options.defaults().asRead())
            .states()
            .get(0);
    assertThat(state.typedStatus()).isEqualTo(Status.TRUNCATED);
    assertThat(state.notes()).extracting(Note::code).contains("truncated");
  }

  @Test
  void solvesForOneRootAndExportsIt() throws IOException {
    Options frozen = Options.defaults().frozenCore(1);
    Path integrals = WATER.resolveSibling("water.FCIDUMP");
    List<AnalyzedState> roots = GamessRdm.solve(integrals, frozen.states(2)).analyze().states();
    Calculation second = GamessRdm.solve(WATER, Options.defaults().state(2));
    assertThat(second.analyze().states())
        .singleElement()
        .satisfies(
            root ->
                assertThat(root.energy().orElseThrow())
                    .isCloseTo(roots.get(1).energy().orElseThrow(), within(1e-8)));

    Path npz = folder.resolve("root.npz");
    second.export("npz", npz);
    assertThat(GamessRdm.check(npz, Options.defaults()).value("s2").orElseThrow())
        .isCloseTo(2, within(1e-8));
    assertThatThrownBy(
            () -> GamessRdm.solve(integrals, frozen).export("molden", folder.resolve("m")))
        .isInstanceOf(GamessRdmException.class)
        .hasMessageContaining("the basis set");
    assertThatThrownBy(() -> second.export("pdf", npz)).hasMessageContaining("molden");
  }

  @Test
  void aLooseMinimumFailsATighterCheck() throws IOException {
    Options loose = Options.defaults().conditions(Options.Conditions.PQ).tolerance(1e-4);
    EnergyMinimum minimum = GamessRdm.minimize(WATER, loose);
    State exact = GamessRdm.load(WATER).states().get(0);
    assertThat(minimum.typedStatus()).isEqualTo(Status.MINIMIZED);
    assertThat(minimum.method()).isEqualTo(MinimumMethod.INTERIOR);
    assertThat(minimum.estimatedSeconds()).isBetween(1e-3, 1.0);
    Options slow =
        Options.defaults().conditions(Options.Conditions.PQGT1T2).method(MinimumMethod.BOUNDARY);
    assertThatThrownBy(() -> GamessRdm.minimize(WATER, slow.budget(1)))
        .hasMessageContaining("--budget");
    assertThat(minimum.energy()).isLessThan(exact.energyPrinted().orElseThrow() - 1e-3);
    double[][][][] two = minimum.density().twoRdm();
    assertThat(energy(exact.integrals().orElseThrow(), minimum.density().oneRdm(), two))
        .isCloseTo(minimum.energy(), within(1e-6));

    Options check = Options.defaults().tolerance(1e-3);
    assertThat(GamessRdm.check(two, check).checks())
        .filteredOn(test -> !test.passed())
        .extracting(Check::name)
        .containsExactly("min_g");
    assertThat(GamessRdm.check(exact.density().twoRdm(), check).passes()).isTrue();
    assertThatThrownBy(() -> GamessRdm.check(new double[2][2][3][2], check))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(GamessRdm.minimize(WATER, loose.maxIterations(2)).typedStatus())
        .isEqualTo(Status.UNCONVERGED);
  }

  @Test
  void everySetOfConditionsIsAnOption() {
    assertThat(names(Options.Conditions.values())).isEqualTo(names(ConditionSet.values()));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Enum::name).toList();
  }

  @Test
  void optionsAreCopiedAndErrorsAreChecked() throws IOException {
    Options plain = Options.defaults();
    assertThatThrownBy(() -> GamessRdm.analyze(WATER, plain.state(2).includeCore()))
        .isInstanceOf(GamessRdmException.class)
        .hasMessageContaining("expected state 2");
    assertThat(GamessRdm.analyze(WATER, plain).states()).hasSize(1);
  }
}
