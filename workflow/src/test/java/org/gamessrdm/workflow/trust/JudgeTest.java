package org.gamessrdm.workflow.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.result.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each status means: one row for each way in which the evidence can stand. */
class JudgeTest {
  private static final ActiveSpace SPACE = new ActiveSpace(0, 1, 1, 1);
  private static final double PRINTED = -1;

  /** The checks are written as {@code spin+} if they pass, and as {@code spin-} if they fail. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # vector  | integrals | energy is off by | tolerance | checks   | status    | notes
          PRECISE   | OWN      | 1e-6  | 2e-6 | ''                     | VERIFIED  | ''
          PRECISE   | OWN      | -1e-6 | 2e-6 | spin+ density+         | VERIFIED  | ''
          PRECISE   | OWN      | 3e-6  | 2e-6 | density+               | MISMATCH  | energy_mismatch
          PRECISE   | OWN      | -3e-6 | 2e-6 | ''                     | MISMATCH  | energy_mismatch
          PRECISE   | OWN      | 0     | 2e-6 | spin-                  | MISMATCH  | contradicted
          PRECISE   | OWN      | 0     | 2e-6 | coefficients+ dipole-  | MISMATCH  | contradicted
          # Occupations alone refute nothing, but neither do they justify a wide tolerance.
          PRECISE   | OWN      | 0     | 2e-6 | occupations-           | VERIFIED  | ''
          PRECISE   | OWN      | 1e-5  | 5e-5 | occupations-           | MISMATCH  | energy_mismatch
          PRECISE   | OWN      | 1e-5  | 5e-5 | occupations- density+  | VERIFIED  | wide_tolerance
          PRECISE   | OWN      | 1e-5  | 5e-5 | spin+                  | VERIFIED  | wide_tolerance
          PRECISE   | OWN      | 6e-5  | 5e-5 | density+               | MISMATCH  | energy_mismatch
          PRECISE   | NONE     |       | 2e-6 | spin+                  | UNCHECKED | no_integrals
          TRUNCATED | OWN      | 0     | 2e-6 | ''                     | TRUNCATED | truncated
          TRUNCATED | NONE     |       | 2e-6 | density-               | TRUNCATED | truncated contradicted
          # A fit has seen the density, so only the coefficients can confirm it.
          PRECISE   | INFERRED |       | 2e-6 | coefficients+          | INFERRED  | inferred
          PRECISE   | INFERRED |       | 2e-6 | density+ energy_gap+   | UNCHECKED | ''
          PRECISE   | INFERRED |       | 2e-6 | coefficients+ density- | UNCHECKED | contradicted
          """)
  void aPrintedState(
      Wavefunction.Quality quality,
      Evidence.Link link,
      Double off,
      double tolerance,
      String checks,
      Status status,
      String notes) {
    CiState state = state(PRINTED, quality, 1e-6, new Evidence(link, tolerance, outcomes(checks)));
    Verdict verdict =
        Judge.verdict(dataset(EnergyKind.VARIATIONAL), state, off == null ? null : PRINTED + off);
    assertThat(verdict.status()).isEqualTo(status);
    assertThat(verdict.codes()).isEqualTo(notes);
  }

  @ParameterizedTest
  @CsvSource({
    "OWN, '', SOLVED",
    "OWN, eigenvector+, SOLVED",
    "OWN, eigenvector-, MISMATCH",
    "INFERRED, '', UNCHECKED"
  })
  void aStateWithNoPrintedEnergy(Evidence.Link link, String checks, Status status) {
    CiState state =
        state(null, Wavefunction.Quality.PRECISE, 0, new Evidence(link, 2e-6, outcomes(checks)));
    assertThat(Judge.verdict(dataset(EnergyKind.VARIATIONAL), state, PRINTED).status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"COUPLED_PAIR", "PERTURBED", "INTERMEDIATE"})
  void anEnergyThatIsNotVariationalVerifiesNothing(EnergyKind kind) {
    CiState state =
        state(PRINTED, Wavefunction.Quality.PRECISE, 0, Evidence.NONE.with(Evidence.Link.OWN));
    Verdict verdict = Judge.verdict(dataset(kind), state, PRINTED);
    assertThat(verdict.status()).isEqualTo(Status.UNCHECKED);
    assertThat(verdict.codes()).isEqualTo("not_variational");
  }

  @ParameterizedTest
  @CsvSource({"2e-3, INFERRED", "2.1e-3, UNCHECKED", "1, UNCHECKED", "NaN, UNCHECKED"})
  void anUncertainFitInfersNothing(double error, Status status) {
    Evidence confirmed = new Evidence(Evidence.Link.INFERRED, 2e-6, outcomes("coefficients+"));
    CiState state = state(PRINTED, Wavefunction.Quality.PRECISE, error, confirmed);
    assertThat(Judge.verdict(dataset(EnergyKind.VARIATIONAL), state, null).status())
        .isEqualTo(status);
  }

  /** An error of 1e-3 in the vector can raise its energy by 1e-4 Eh, and can never lower it. */
  @ParameterizedTest
  @CsvSource({
    "LOW_PRECISION, 1e-6, true",
    "LOW_PRECISION, 5e-5, false",
    "LOW_PRECISION, 2e-4, true",
    "LOW_PRECISION, -5e-5, true",
    "PRECISE, 5e-5, true"
  })
  void aSlightlyHighEnergyShowsMissingRows(
      Wavefunction.Quality quality, double excess, boolean whole) {
    CiState state = state(PRINTED, quality, 1e-3, Evidence.NONE.with(Evidence.Link.OWN));
    assertThat(
            Judge.weighed(dataset(EnergyKind.VARIATIONAL), state, () -> excess)
                .wavefunction()
                .isWhole())
        .isEqualTo(whole);
  }

  private static List<CheckOutcome> outcomes(String checks) {
    return Arrays.stream(checks.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(
            word ->
                new CheckOutcome(
                    CheckKind.valueOf(
                        word.substring(0, word.length() - 1).toUpperCase(Locale.ROOT)),
                    word.endsWith("+") ? 0.5 : 2,
                    1))
        .toList();
  }

  private static CiState state(
      Double printed, Wavefunction.Quality quality, double error, Evidence evidence) {
    CiVectorBuilder vector = new CiVectorBuilder(SPACE);
    vector.add(new long[] {1}, new long[] {1}, 1);
    return new CiState(
        1,
        printed,
        0.0,
        null,
        1,
        new Wavefunction(vector.build(), "", quality, error),
        evidence,
        List.of(),
        null);
  }

  private static Dataset dataset(EnergyKind kind) {
    return new Dataset(
        new Source("", "", "", 1, 1L),
        "",
        "ALDET",
        kind,
        SPACE,
        null,
        Molecule.UNKNOWN,
        null,
        List.of(),
        StateList.UNKNOWN);
  }
}
