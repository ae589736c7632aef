package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a search and its trials make of a made-up CI, as its table and its candidates vary. */
class SearchTest {
  private static final ActiveSpace SPACE = new ActiveSpace(0, 4, 2, 2);
  private static final Context CONTEXT = new Context(new Workers(1), Progress.NONE, text -> {});
  private static final Hamiltonian OWN = hamiltonian(1);
  private static final Root GROUND =
      CiSolver.spectrumOfAllIrreps(
              CiProblem.of(SPACE, new CiSpace.Complete(), OrbitalSymmetry.none(4), 0),
              OWN,
              Request.lowest(1).withMultiplicity(1),
              CONTEXT.workers(),
              Progress.NONE)
          .roots()
          .get(0);

  /** What the log prints of the lowest singlet. */
  enum Table {
    WHOLE,
    TRUNCATED,
    NO_ROWS,
    ONE_ROW_WRONG,
    ANOTHER_ENERGY,
    ANOTHER_SPIN
  }

  /**
   * A candidate is the CI's {@code own} Hamiltonian, that with an orbital {@code flipped}, or an
   * {@code other} one. With "!" it must be the vector's, and with "~" it must be so up to signs.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # table        | candidates   | status    | vector    | made | notes
          WHOLE          | own other    | VERIFIED  | printed   | 1 | ''
          WHOLE          | other own    | VERIFIED  | printed   | 2 | ''
          WHOLE          | flipped      | VERIFIED  | printed   | 1 | ''
          WHOLE          | other        | UNCHECKED | printed   | 1 | no_integrals not_recovered
          WHOLE          | ''           | UNCHECKED | printed   | 0 | no_integrals not_recovered
          WHOLE          | other! own   | MISMATCH  | printed   | 1 | energy_mismatch
          WHOLE          | flipped! own | MISMATCH  | printed   | 1 | energy_mismatch
          WHOLE          | flipped~     | VERIFIED  | printed   | 1 | signs_matched
          WHOLE          | other~ own   | MISMATCH  | printed   | 1 | energy_mismatch
          TRUNCATED      | own other    | VERIFIED  | recovered | 1 | ''
          TRUNCATED      | flipped      | VERIFIED  | recovered | 1 | ''
          TRUNCATED      | other! own   | VERIFIED  | recovered | 2 | ''
          TRUNCATED      | other other  | TRUNCATED | printed   | 2 | truncated not_recovered
          TRUNCATED      | other!       | TRUNCATED | printed   | 1 | truncated energy_mismatch not_recovered
          NO_ROWS        | other own    | VERIFIED  | recovered | 2 | ''
          ONE_ROW_WRONG  | own!         | TRUNCATED | printed   | 1 | truncated contradicted not_recovered
          ANOTHER_ENERGY | own          | TRUNCATED | printed   | 1 | truncated not_recovered
          ANOTHER_SPIN   | own          | TRUNCATED | printed   | 1 | truncated not_recovered
          """)
  void judges(
      Table table, String candidates, Status status, String source, int made, String notes) {
    List<String> tried = new ArrayList<>();
    Dataset found = search(table, candidates, 10, true, tried).dataset();
    RecoveredState state = judged(found);
    assertThat(state.verdict().status()).isEqualTo(status);
    assertThat(state.verdict().codes()).isEqualTo(notes);
    assertThat(state.state().wavefunction().source()).startsWith(source);
    assertThat(tried).hasSize(made);
    if (status == Status.VERIFIED && table != Table.NO_ROWS) {
      assertThat(state.state().vector().coefficients())
          .containsExactly(GROUND.vector().coefficients(), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # table        | candidates  | budget | code          | reason
          TRUNCATED      | own         | 0      | OVER_BUDGET   | raise that with --budget 2
          TRUNCATED      | other other | 10     | NOT_RECOVERED | any of the 2 sets of orbitals
          ANOTHER_ENERGY | own         | 10     | NOT_RECOVERED | the nearest is 1.0e-05 Eh off
          ONE_ROW_WRONG  | own!        | 10     | NOT_RECOVERED | no root agrees with the printed CI coefficients
          """)
  void saysWhyNot(Table table, String candidates, double budget, NoteCode code, String reason) {
    Note why = search(table, candidates, budget, true, new ArrayList<>()).whyNot().get(1);
    assertThat(why.kind()).isEqualTo(code);
    assertThat(why.text()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"WHOLE, own, VERIFIED", "WHOLE, flipped, UNCHECKED", "TRUNCATED, own!, TRUNCATED"})
  void solvesNothingAsRead(Table table, String candidates, Status status) {
    Search.Result result = search(table, candidates, 10, false, new ArrayList<>());
    assertThat(judged(result.dataset()).verdict().status()).isEqualTo(status);
    assertThat(result.whyNot()).isEmpty();
  }

  @Test
  void theContractionForTheChecksIsChargedButNeverRefused() {
    Context none = CONTEXT.with(new Budget(0));
    Candidate.Plan own = new Candidate.Plan(0, false, () -> candidate("own"));
    Search search = new Search(ci(Table.WHOLE), Wants.STATES, new Densities(none), none);
    Dataset found = search.run(List.of(own), List.of(), true).dataset();
    assertThat(judged(found).verdict().status()).isEqualTo(Status.VERIFIED);
    assertThat(none.budget().allows(0)).isFalse();
  }

  private static RecoveredState judged(Dataset found) {
    return new RecoveredCi(found, Set.of(1), new Densities(CONTEXT), false).states().get(0);
  }

  private static Search.Result search(
      Table table, String candidates, double budget, boolean recover, List<String> tried) {
    List<Candidate.Plan> plans = new ArrayList<>();
    for (String name : candidates.isEmpty() ? new String[0] : candidates.split(" ", -1)) {
      Candidate candidate = candidate(name);
      plans.add(
          new Candidate.Plan(
              0,
              candidate.isAuthoritative(),
              () -> {
                tried.add(name);
                return candidate;
              }));
    }
    return new Search(
            ci(table), Wants.STATES, new Densities(CONTEXT), CONTEXT.with(new Budget(budget)))
        .run(plans, List.of(), recover);
  }

  private static Candidate candidate(String name) {
    Hamiltonian hamiltonian = name.startsWith("own") ? OWN : hamiltonian(2);
    if (name.startsWith("flipped")) {
      hamiltonian =
          OrbitalRotation.of(4, BitSet.valueOf(new long[] {2})).apply(OWN, CONTEXT.workers());
    }
    Candidate.Authority authority =
        name.endsWith("!")
            ? Candidate.Authority.AUTHORITATIVE
            : name.endsWith("~") ? Candidate.Authority.UP_TO_SIGNS : Candidate.Authority.TENTATIVE;
    return new Candidate(new Integrals(hamiltonian, name, null), null, authority);
  }

  private static ReadCi ci(Table table) {
    CiVector whole = GROUND.vector();
    CiVectorBuilder builder = new CiVectorBuilder(SPACE);
    whole.forEach(
        (a, b, c) -> {
          if (table == Table.WHOLE || Math.abs(c) > 0.02) {
            builder.add(
                whole.alpha().string(a),
                whole.beta().string(b),
                table == Table.ONE_ROW_WRONG && a + b == 0 ? 0.99 * c : c);
          }
        });
    CiVector rows = builder.build();
    double energy = GROUND.energy() + (table == Table.ANOTHER_ENERGY ? 1e-5 : 0);
    double spin = table == Table.ANOTHER_SPIN ? 1 : 0;
    Wavefunction.Quality quality =
        table == Table.WHOLE ? Wavefunction.Quality.PRECISE : Wavefunction.Quality.TRUNCATED;
    CiState read =
        new CiState(
            1,
            energy,
            spin,
            null,
            rows.weight(),
            new Wavefunction(rows, "printed", quality, 1e-6),
            Evidence.NONE,
            List.of(),
            null);
    CiVector listed = table == Table.NO_ROWS ? null : rows;
    List<KnownState> states =
        List.of(new KnownState(1, energy, spin, null, rows.weight(), listed, listed, 5e-8));
    return new ReadCi(
        "made-up",
        new Dataset(
            new Source("", "", "", 1, 1L),
            "",
            "ALDET",
            EnergyKind.VARIATIONAL,
            SPACE,
            null,
            Molecule.UNKNOWN,
            null,
            listed == null ? List.of() : List.of(read),
            StateList.UNKNOWN),
        Set.of(1),
        Set.of(1),
        states,
        new CiSetup("ALDET", false, SPACE, 0, new CiSpace.Complete(), null, null, 36L),
        List.of(),
        List.of(),
        null,
        new ReadCi.JobFiles(List.of(), false, List::of));
  }

  private static Hamiltonian hamiltonian(int seed) {
    Random random = new Random(seed);
    double[] one =
        SymmetricMatrix.of(4, (p, q) -> p == q ? 0.6 * p : 0.2 * random.nextDouble()).packed();
    return new Hamiltonian(4, 0, one, random.doubles(55, 0, 0.1).toArray());
  }
}
