package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Perturbation;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerturbedEnergiesTest {
  private static CiBlock archived(String name) {
    return Logs.defaultBlock(Logs.archived(name, Retention.DEFAULT_BLOCK));
  }

  private static String nitrogen() throws IOException {
    return Files.readString(RealFiles.faultCase("pt2-root-order-n2.log"));
  }

  @ParameterizedTest
  @CsvSource({
    "ff_guga_tfbz_xmcqdpt, XMCQDPT2, 20",
    "mcqdpt_butadiene, XMCQDPT2, 7",
    "mrpt_nbh_ecp_manystates, MCQDPT2, 7"
  })
  void eachRootStandsBesideTheStateThatItMostlyIs(String name, String method, int roots) {
    CiBlock block = Logs.defaultBlock(Logs.real(name));
    List<ExpectedRow> rows =
        RealFiles.expected("perturbed.tsv").stream()
            .filter(row -> row.text("file").contains(name))
            .toList();
    assertThat(rows).hasSize(roots);
    assertThat(perturbed(block)).hasSize(roots);
    for (ExpectedRow row : rows) {
      assertThat(perturbed(block).entrySet())
          .as(row.toString())
          .anySatisfy(
              entry -> {
                PerturbedEnergy root = entry.getValue();
                assertThat(block.state(entry.getKey()).orElseThrow().energy())
                    .isCloseTo(row.number("energy_reference"), within(1e-6));
                assertThat(root.energy()).isEqualTo(row.number("energy_perturbed"));
                assertThat(root.method()).isEqualTo(method);
                String weight = row.text("perturbed_weight");
                assertThat(root.weight())
                    .isCloseTo(weight.isEmpty() ? 1 : Double.parseDouble(weight), within(6e-4));
              });
    }
  }

  @Test
  void rootsThatChangeTheirOrderFollowTheirStates() throws IOException {
    CiBlock block = Logs.defaultBlock(Logs.read(nitrogen()));
    assertThat(List.of(8, 9, 10))
        .map(perturbed(block)::get)
        .extracting("method", "energy", "multistate", "weight")
        .containsExactly(
            tuple("MCQDPT2", -108.6937254111, true, 1.0),
            tuple("MCQDPT2", -108.7588256813, true, 1.0),
            tuple("MCQDPT2", -108.7588256813, true, 1.0));
    Perturbation theory = block.perturbations().get(0);
    assertThat(theory.states()).containsExactly(1, 8, 9, 10);
    assertThat(theory.roots().get(3).vector()).isEqualTo(Map.of(1, 0.0, 8, 1.0, 9, 0.0, 10, 0.0));
    assertThat(theory.roots().get(0).energy()).isEqualTo(-109.0847718992);
  }

  @ParameterizedTest
  @CsvSource({
    "EIGENVECTORS OF THE SECOND ORDER HAMILTONIAN, NOTHING",
    "'3    0.0000000   1.0000000', '3    0.0000000   0.1000000'",
    "'4    0.0000000   0.0000000   1.0000000   0.0000000', ''"
  })
  void withoutWholeVectorsTheRootsStayUnassigned(String printed, String changed)
      throws IOException {
    CiBlock block = Logs.defaultBlock(Logs.read(nitrogen().replace(printed, changed)));
    assertThat(perturbed(block)).isEmpty();
    assertThat(unassigned(block)).hasSize(4);
  }

  @Test
  void aRootOfAStateThatTheBlockLacksIsListedApart() {
    CiBlock block = Logs.defaultBlock(Logs.real("ff_xmcqdpt_butadiene"));
    assertThat(perturbed(block)).containsOnlyKeys(1, 3);
    assertThat(unassigned(block)).hasSize(8);
  }

  @Test
  void aTheoryOfOneStateNeedsNoVector() {
    assertThat(perturbed(archived("ormas_lif_mrpt2")))
        .isEqualTo(
            Map.of(
                1,
                new PerturbedEnergy(
                    "ORMAS-MRPT2", -107.0516980833, false, null, 1, Map.of(), true, List.of())));
    assertThat(perturbed(archived("gmcci_benzene_ras")))
        .isEqualTo(
            Map.of(
                1,
                new PerturbedEnergy(
                    "GMC-PT2", -231.5081064075, false, null, 1, Map.of(), false, List.of())));
  }

  @Test
  void labelsComeFromWhatTheLogShows() {
    assertThat(archived("transitn_nicl_mcqdpt").perturbations())
        .extracting(theory -> theory.roots().get(0).method())
        .containsExactly("MCQDPT2");
    assertThat(archived("gmcci_benzene_ras").setup().definition())
        .isNotInstanceOf(CiSpace.Complete.class);
  }

  @Test
  void theMatchingIsTheBestOfAllPermutations() {
    Random random = new Random(21);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(6);
      double[][] weights = new double[size][];
      Arrays.setAll(weights, row -> random.ints(size, 0, 6).asDoubleStream().toArray());
      int[] rows = Assignment.greatest(weights);
      assertThat(rows).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, size).mapToDouble(k -> weights[rows[k]][k]).sum())
          .isEqualTo(best(weights, 0, 0));
    }
  }

  private static double best(double[][] weights, int column, int takenRows) {
    return IntStream.range(0, weights.length)
        .filter(row -> (takenRows >> row & 1) == 0)
        .mapToDouble(row -> weights[row][column] + best(weights, column + 1, takenRows | 1 << row))
        .max()
        .orElse(0);
  }

  private static Map<Integer, PerturbedEnergy> perturbed(CiBlock block) {
    Map<Integer, PerturbedEnergy> energies = new TreeMap<>();
    for (Perturbation theory : block.perturbations()) {
      theory.roots().stream()
          .filter(root -> root.state() != null)
          .forEach(root -> energies.put(root.state(), root));
    }
    return energies;
  }

  private static List<PerturbedEnergy> unassigned(CiBlock block) {
    Perturbation theory = block.perturbations().get(0);
    return theory.roots().stream().filter(root -> root.state() == null).toList();
  }
}
