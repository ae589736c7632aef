package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final DensityMatrices STATE = RdmFiles.random(4, 2, 1);

  private static final Options NONE = Options.defaults();
  private static final Options TIGHTEST = NONE.conditions(Options.Conditions.PQGT1T2);

  @TempDir private Path folder;

  /** Runs a check with this verdict, and gives its figures. */
  private static Map<String, Double> check(boolean passes, Path file, Options options)
      throws IOException {
    RdmCheck check = GamessRdm.check(file, options);
    assertThat(check.passes()).as(check.conclusion()).isEqualTo(passes);
    return check.result().findings().stream()
        .filter(finding -> finding.value() != null)
        .collect(Collectors.toMap(Finding::name, Finding::value));
  }

  private static Map<String, Double> check(boolean passes, Path file) throws IOException {
    return check(passes, file, NONE);
  }

  private static void refused(String message, Path file, Options options) {
    assertThatThrownBy(() -> GamessRdm.check(file, options))
        .isInstanceOf(GamessRdmException.class)
        .hasMessageContaining(message);
  }

  private static void refused(String message, Path file) {
    refused(message, file, NONE);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({"4,2,2", "4,1,3", "3,2,0", "3,3,3", "3,3,2", "1,1,1", "3,1,1"})
  void aCiVectorAlwaysPasses(int m, int alpha, int beta) throws IOException {
    DensityMatrices state = RdmFiles.random(m, alpha, beta);
    Map<String, Double> found = check(true, RdmFiles.blocks(state, 0, file("a.npz")), TIGHTEST);
    assertThat(found.get("s2")).isCloseTo(Representability.spinSquared(state), within(1e-12));
    Path summed = RdmFiles.text(m, 1, RdmFiles.summed(state), file("a.txt"));
    assertThat(check(true, summed, TIGHTEST.spin(SpinLayout.SUMMED)).get("s2"))
        .isCloseTo(found.get("s2"), within(1e-12));
  }

  @Test
  void theLowestSpinIsAskedForOnlyOnRequest() throws IOException {
    check(false, RdmFiles.blocks(STATE, 0, file("a.npz")), NONE.lowestSpin());
    check(true, RdmFiles.blocks(RdmFiles.singlet(), 0, file("a.npz")), NONE.lowestSpin());
  }

  @Test
  void everyFormOfAStateGivesTheSameFigures() throws IOException {
    Map<String, Double> expected = check(true, RdmFiles.blocks(STATE, 0, file("a.npz")));
    Tensor two = RdmFiles.interleaved(STATE);
    IntUnaryOperator mixed = index -> index % 4 * 2 + index / 4;
    Tensor blocked =
        (p, q, r, s) ->
            two.get(
                mixed.applyAsInt(p), mixed.applyAsInt(r), mixed.applyAsInt(q), mixed.applyAsInt(s));
    Tensor unique =
        (p, q, r, s) -> p < q && r < s && 8 * p + q <= 8 * r + s ? two.get(p, q, r, s) : 0;
    List<Map<String, Double>> others =
        List.of(
            check(
                true,
                RdmFiles.text(8, 1, two, file("a")),
                NONE.spin(SpinLayout.INTERLEAVED).indexOrder(IndexOrder.PHYSICIST)),
            check(
                true,
                RdmFiles.text(8, 0, (p, q, r, s) -> two.get(p, q, s, r), file("b")),
                NONE.spin(SpinLayout.INTERLEAVED).indexOrder(IndexOrder.OPENFERMION)),
            check(true, RdmFiles.text(8, 0, blocked, file("c")), NONE.spin(SpinLayout.BLOCKED)),
            check(
                true,
                RdmFiles.text(8, 1, unique, file("d")),
                NONE.spin(SpinLayout.INTERLEAVED).indexOrder(IndexOrder.PHYSICIST).unique()));
    for (Map<String, Double> found : others) {
      expected.forEach(
          (name, value) -> assertThat(found.get(name)).as(name).isCloseTo(value, within(1e-11)));
    }
    refused("--index-order physicist", file("a"), NONE.spin(SpinLayout.INTERLEAVED));
    refused("--index-order openfermion", file("b"), NONE.spin(SpinLayout.INTERLEAVED));
    refused("--spin interleaved", file("c"));
    refused(
        "--unique", file("d"), NONE.spin(SpinLayout.INTERLEAVED).indexOrder(IndexOrder.PHYSICIST));
  }

  @Test
  void theSumOfASingletGivesItsOwnBlocks() throws IOException {
    DensityMatrices singlet = RdmFiles.singlet();
    Map<String, Double> expected = check(true, RdmFiles.blocks(singlet, 0, file("a.npz")));
    try (OutputStream out = Files.newOutputStream(file("b.npz"));
        NpzWriter npz = new NpzWriter(out)) {
      npz.tensor("dm2", 4, RdmFiles.summed(singlet));
    }
    check(true, file("b.npz"))
        .forEach(
            (name, value) ->
                assertThat(expected.get(name)).as(name).isCloseTo(value, within(1e-6)));
    RdmCheck summed = GamessRdm.check(file("b.npz"), NONE);
    assertThat(summed.note() + summed.conclusion()).contains("singlet", "sufficient");
  }

  @Test
  void faultsThatPackingWouldHideAreFound() throws IOException {
    Tensor exact = RdmFiles.summed(STATE);
    Tensor skewed = (p, q, r, s) -> exact.get(p, q, r, s) + 1e-3 * (p - q + r - s);
    assertThat(check(false, RdmFiles.text(4, 1, skewed, file("a"))).get("hermiticity"))
        .isCloseTo(12e-3, within(1e-12));
    Tensor lopsided = (p, q, r, s) -> exact.get(p, q, r, s) + 1e-3 * (p + q - r - s);
    assertThat(check(false, RdmFiles.text(4, 1, lopsided, file("a"))).get("antisymmetry"))
        .isCloseTo(12e-3, within(1e-12));
    check(true, file("a"), NONE.tolerance(0.02));
  }

  @Test
  void aOneElectronMatrixOfAnotherStateFails() throws IOException {
    try (OutputStream out = Files.newOutputStream(file("a.npz"));
        NpzWriter npz = new NpzWriter(out)) {
      npz.tensor("dm2", 4, RdmFiles.summed(STATE));
      npz.matrix("dm1", 4, (p, q) -> STATE.alpha(p, q) + STATE.beta(p, q) + 0.01);
    }
    assertThat(check(false, file("a.npz")).get("contraction_dm1")).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void badListingsNameTheirFault() throws IOException {
    refused(
        "a:2: expected four orbital numbers",
        Files.writeString(file("a"), "1 1 1 1 2\n1 1 2 0.5\n"));
    refused("expected each element once", Files.writeString(file("a"), "1 1 1 1 2\n1 1 1 1 1\n"));
    refused("--norb", Files.writeString(file("a"), "1 1 1 1 2\n1 1 200 1 1\n"));
    refused("--nelec", Files.writeString(file("a"), "1 1 1 1 1\n"));
    refused("an empty file", Files.writeString(file("a"), ""));
    refused("analyze --conditions", RealFiles.project().resolve("gamess-samples/water.log"));
    check(false, Files.writeString(file("a"), "1 1 1 1 1\n"), NONE.electrons(2));
    check(
        true,
        Files.writeString(
            file("a"), "\uFEFFi;j;k;l;value\r\n1;1;1;1;1,5\r\n2.0e0 2 2 2 5D-1 # x\r\n"));
  }

  @Test
  void largeMatricesAreLeftOutByNameUnlessTheyCount() throws IOException {
    Path rdm = RdmFiles.blocks(STATE, 0, file("a.npz"));
    assertThat(check(true, rdm, NONE.largestBlock(30)))
        .containsKeys("min_g", "min_t1")
        .doesNotContainKey("min_t2");
    assertThat(GamessRdm.check(rdm, NONE.largestBlock(30)).note())
        .contains("too large for 4 orbitals: T2");
    assertThat(check(true, rdm, TIGHTEST.largestBlock(30))).containsKey("min_t2");
  }

  @ParameterizedTest
  @CsvSource({"PQG,4,out.npz", "PQG,3,out.txt", "PAPER,4,out.npz", "PQGT1T2,3,out.npz"})
  void aNoisyMatrixFailsUntilItIsPurified(Options.Conditions conditions, int m, String name)
      throws IOException {
    Options options = NONE.conditions(conditions);
    Path noisy = RdmFiles.blocks(RdmFiles.random(m, 2, 1), 3e-3, file("noisy.npz"));
    assertThat(check(false, noisy, options).get("eps_minus_1")).isNegative();
    PurifiedRdm nearest = GamessRdm.purify(noisy, options.output(file(name)));
    assertThat(nearest.converged()).isTrue();
    // The state itself meets the conditions, so the nearest point is no further than the noise.
    assertThat(nearest.distance()).isBetween(1e-3, 3e-3 * Math.sqrt(16 * 16 + 2 * 6 * 6));
    check(true, file(name), options);
  }

  @Test
  void purifyLeavesAStateWhereItIs() throws IOException {
    assertThat(GamessRdm.purify(RdmFiles.blocks(STATE, 0, file("a.npz")), NONE).distance())
        .isLessThan(1e-5);
  }

  @Test
  void aSpinSummedMatrixIsPurifiedOnlyAsASinglet() throws IOException {
    Tensor exact = RdmFiles.summed(RdmFiles.singlet());
    Random random = new Random(2);
    Path noisy =
        RdmFiles.text(
            4, 0, (p, q, r, s) -> exact.get(p, r, q, s) + 1e-3 * random.nextGaussian(), file("a"));
    GamessRdm.purify(noisy, NONE.indexOrder(IndexOrder.PHYSICIST)).write(file("b"));
    assertThat(Files.readString(file("b"))).contains("# spin = summed", "# base = 0", "physicist");
    check(true, file("b"), NONE.lowestSpin());
    Path doublet = RdmFiles.text(4, 1, RdmFiles.summed(STATE), file("a"));
    assertThatThrownBy(() -> GamessRdm.purify(doublet, NONE.output(file("c"))))
        .hasMessageContaining("expected a singlet");
    assertThat(file("c")).doesNotExist();
  }
}
