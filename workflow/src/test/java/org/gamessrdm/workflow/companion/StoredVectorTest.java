package org.gamessrdm.workflow.companion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.gamessrdm.testkit.FortranFile;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredVectorTest {
  private static final ActiveSpace DOUBLET = new ActiveSpace(0, 6, 3, 2);
  private static final CiSpace ORMAS =
      new CiSpace.Ormas(List.of(new CiSpace.Subspace(3, 3, 5), new CiSpace.Subspace(3, 0, 2)));

  @TempDir Path folder;

  /** A determinant as its two lists of orbitals, with its coefficient. */
  private record Term(String alpha, String beta, double coefficient) {}

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void thePrintedRowsAndSpinPickTheOrder(boolean alphaOuter, boolean grouped) {
    CiVector state = state();
    Comparator<String> plain = Comparator.naturalOrder();
    Comparator<String> strings =
        grouped
            ? Comparator.<String>comparingLong(s -> s.chars().filter(c -> c >= '3').count())
                .thenComparing(plain)
            : plain;
    Comparator<Term> alpha = Comparator.comparing(Term::alpha, strings);
    Comparator<Term> beta = Comparator.comparing(Term::beta, strings);
    double[] stored =
        terms(state).stream()
            .sorted(alphaOuter ? alpha.thenComparing(beta) : beta.thenComparing(alpha))
            .mapToDouble(term -> -term.coefficient)
            .toArray();

    assertThat(read(stored, state, 0.5, 0.5).vector().coefficients())
        .containsExactly(state.coefficients(), within(1e-15));
  }

  @Test
  void oneRowAndNoSpinProveNothing() {
    CiVector state = state();
    assertThatThrownBy(() -> read(lexicographic(state), state, 0.5, null))
        .hasMessageContaining("too few to tell the order");
  }

  @Test
  void anUnknownOrderFailsOnTheSpinThoughThePrintedRowAgrees() {
    CiVector state = state();
    assertThatThrownBy(() -> read(state.coefficients(), state, 0.5, 0.5))
        .hasMessageContaining("does not agree");
  }

  @Test
  void aPrintedCoefficientMustAgreeToItsLastDigits() {
    CiVector state = state();
    double[] changed = state.coefficients().clone();
    changed[0] += 1e-6;
    assertThatThrownBy(() -> read(lexicographic(state), state.withCoefficients(changed), 0.01, 0.5))
        .hasMessageContaining("does not agree");
  }

  @Test
  void theRealVectorInAnotherOrderIsRefused() throws IOException {
    Path log = TestJob.copy(folder, "binary/heh2_ormas_fci", "F12");
    FortranFile.ofVectors(TestJob.of(log, null).vector().orElseThrow().vector().coefficients())
        .writeTo(folder.resolve("job.F12"));
    TestJob job = TestJob.of(log, null);
    assertThat(job.vector()).isEmpty();
    assertThat(job.warnings()).singleElement().asString().contains("job.F12", "does not agree");
  }

  @Test
  void aRealDoubletThatIsPrintedWholeComesBackFromAFileInTheProvenOrder() throws IOException {
    Path log = TestJob.copy(folder, "logs/ormas_cocation_doublet_fullvec");
    CiBlock block = TestJob.of(log, null).block();
    CiVector printed = Objects.requireNonNull(block.states().get(0).vector());
    CiVector list = determinants(block.setup()).list();
    List<Double> values = new ArrayList<>();
    list.forEach(
        (a, b, zero) ->
            values.add(printed.coefficient(list.alpha().string(a), list.beta().string(b))));
    CiVector whole = list.withCoefficients(values.stream().mapToDouble(c -> c).toArray());
    FortranFile.ofVectors(lexicographic(whole)).writeTo(folder.resolve("job.F12"));

    assertThat(TestJob.of(log, null).vector().orElseThrow().vector().coefficients())
        .isEqualTo(whole.coefficients());
  }

  @Test
  void gugasCoefficientsAreExpandedWithTheLogsListing() throws IOException {
    Path log = TestJob.copy(folder, "logs/guga_h2o_cisd_ecp_nprt2");
    PrintedState state = TestJob.of(log, null).block().states().get(0);
    CiVector printed = Objects.requireNonNull(state.vector());
    double[] rows = Objects.requireNonNull(state.expansion()).printed();
    double rest =
        Math.sqrt(Math.max(0, 1 - state.weight()) / (double) (rows.length - state.rows()));
    double[] stored = Arrays.stream(rows).map(c -> Double.isNaN(c) ? rest : -c).toArray();
    FortranFile file =
        new FortranFile().record(176, record -> record.putLong(1).putLong(rows.length));
    file.doubles(stored).writeTo(folder.resolve("job.F12"));

    CiVector whole = TestJob.of(log, null).vector().orElseThrow().vector();
    assertThat(whole.size()).isGreaterThan(printed.size());
    assertThat(whole.weight()).isCloseTo(1, within(2e-6));
    assertThat(whole.coefficients()[0]).isEqualTo(printed.coefficients()[0]);
    assertThat(TotalSpin.of(whole)).isZero();

    stored[0] = -stored[0];
    new FortranFile()
        .record(176, record -> record.putLong(1).putLong(rows.length))
        .doubles(stored)
        .writeTo(folder.resolve("job.F12"));
    assertThat(TestJob.of(log, null).vector()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aldet_58orb",
        "aldet_be2_fci_26orb",
        "aldet_ch3sih2_doublet",
        "aldet_tmm_2orb_multispin",
        "ormas_hcn_acpf_72orb",
        "ormas_mn2_mult13",
        "ormas_n_quartet",
        "ormas_cocation_doublet_fullvec",
        "sformas_butadiene_134orb"
      })
  void realSpacesHaveAsManyDeterminantsAsTheirLogsDeclare(String name) {
    CiSetup setup = TestJob.of(RealFiles.data("logs/" + name + ".log"), null).block().setup();
    assertThat((long) determinants(setup).count()).isEqualTo(setup.determinants());
  }

  private static Determinants determinants(CiSetup setup) {
    return Determinants.of(
            Objects.requireNonNull(setup.space()),
            setup.definition(),
            Objects.requireNonNull(setup.symmetry()),
            Objects.requireNonNull(setup.stateIrrep()))
        .orElseThrow();
  }

  /** The lowest doublet of a random Hamiltonian whose first determinant dominates. */
  private static CiVector state() {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(6, 5);
    Arrays.setAll(hamiltonian.oneElectron(), at -> 0.3 * hamiltonian.oneElectron()[at]);
    IntStream.range(0, 6)
        .forEach(i -> hamiltonian.oneElectron()[Combinatorics.triangle(i, i)] = 3.0 * i);
    return SlowCi.lowest(
        hamiltonian,
        Determinants.of(DOUBLET, ORMAS, OrbitalSymmetry.none(6), 0).orElseThrow().list());
  }

  private static List<Term> terms(CiVector vector) {
    List<Term> terms = new ArrayList<>();
    vector.forEach(
        (a, b, c) ->
            terms.add(
                new Term(
                    letters(vector.alpha().occupied(a)), letters(vector.beta().occupied(b)), c)));
    return terms;
  }

  private static String letters(int[] orbitals) {
    return Arrays.stream(orbitals)
        .mapToObj(orbital -> Character.toString('0' + orbital))
        .collect(Collectors.joining());
  }

  private static double[] lexicographic(CiVector vector) {
    return terms(vector).stream()
        .sorted(Comparator.comparing(Term::alpha).thenComparing(Term::beta))
        .mapToDouble(Term::coefficient)
        .toArray();
  }

  private Wavefunction read(
      double[] stored, CiVector state, double threshold, @Nullable Double spin) {
    CiVectorBuilder rows = new CiVectorBuilder(DOUBLET);
    state.forEach(
        (a, b, c) -> {
          if (Math.abs(c) > threshold) {
            rows.add(state.alpha().string(a), state.beta().string(b), Math.rint(1e7 * c) / 1e7);
          }
        });
    CiVector printed = rows.build();
    CiSetup setup = new CiSetup("ORMAS", false, DOUBLET, 0, ORMAS, null, null, null);
    PrintedState second =
        new PrintedState(
            2, 1, 0, spin, null, printed.size(), printed.weight(), 7, printed, null, null);
    Path file =
        FortranFile.ofVectors(new double[stored.length], stored).writeTo(folder.resolve("job.F12"));
    return new StoredVector(CiVectorFile.open(file), second, threshold).read(setup);
  }
}
