package org.gamessrdm.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;

/** Solves a full CI, and makes a job of its roots. */
public final class FullCi {
  /** The estimated seconds of one core that a full CI may take when nobody asked for it. */
  private static final double CHEAP = 10;

  private FullCi() {}

  /** The lowest energy of a multiplicity, or of any, if it takes little time and memory. */
  public static OptionalDouble lowestIfCheap(
      IntegralJob job, OptionalInt multiplicity, Context context) {
    Hamiltonian hamiltonian = job.integrals().hamiltonian();
    CiProblem problem =
        CiProblem.of(
            job.dataset().space(),
            new CiSpace.Complete(),
            HiddenSymmetry.of(hamiltonian, Tolerances.ROUND_OFF),
            0);
    List<CiProblem> parts = problem.inEachIrrep();
    if (parts.stream().mapToDouble(part -> part.estimateSeconds(1)).sum() > CHEAP
        || !parts.stream().allMatch(part -> Memory.fits(part.bytes(1)))) {
      return OptionalDouble.empty();
    }
    return CiSolver.lowest(
            problem,
            hamiltonian,
            new Request(1, List.of(), multiplicity),
            context.workers(),
            context.progress())
        .stream()
        .filter(Root::converged)
        .mapToDouble(Root::energy)
        .min();
  }

  /**
   * The lowest roots of the spin and symmetry that are sought, numbered from 1 among those. A space
   * that has fewer than the last number gives what it has.
   */
  public static Job solve(IntegralJob job, StateFilter sought, Wants wants, Context context) {
    Dataset given = job.dataset();
    Hamiltonian hamiltonian = job.integrals().hamiltonian();
    int first = sought.numbers().first();
    int last = sought.numbers().last();
    Request request = Request.lowest(last).withDegeneracy(Tolerances.ENERGY);
    Integer multiplicity = sought.multiplicity();
    if (multiplicity != null) {
      requirePossible(multiplicity, job);
      request = request.withMultiplicity(multiplicity);
    }
    SoughtIrreps irreps = SoughtIrreps.of(job, sought.symmetry());
    CiProblem problem = irreps.problem(given.space());
    Memory.require(
        problem.bytes(last),
        String.format(
            Locale.ROOT, "a full CI over %.3g determinants", given.space().determinants()));
    wants.requireRoom(given.space(), problem.determinants());
    Spectrum spectrum =
        irreps.only() == null
            ? CiSolver.spectrumOfAllIrreps(
                problem, hamiltonian, request, context.workers(), context.progress())
            : CiSolver.spectrum(
                problem, hamiltonian, request, context.workers(), context.progress());
    List<Root> roots = spectrum.roots();
    String among = sought.term().isEmpty() ? "" : " of " + sought.term();
    if (roots.size() < first) {
      throw new InputException(
          job.input().name(),
          "expected state "
              + first
              + among
              + ", found "
              + (roots.isEmpty() ? "none in this space" : "a space of only " + roots.size()));
    }
    List<CiState> states = new ArrayList<>();
    for (int number = first; number <= Math.min(last, roots.size()); number++) {
      if (!sought.numbers().contains(number)) {
        continue;
      }
      Root root = roots.get(number - 1);
      if (!root.converged()) {
        throw new InputException(
            job.input().name(),
            String.format(
                Locale.ROOT,
                "root %d did not converge (residual %.1e); ask for other states",
                number,
                root.residual()));
      }
      Wavefunction vector =
          new Wavefunction(
              root.vector(),
              "full CI solved by gamess-rdm" + (among.isEmpty() ? "" : ", for the states" + among),
              Wavefunction.Quality.PRECISE,
              Math.max(root.error(), job.fitted() ? Tolerances.INFERRED_VECTOR : 0));
      Evidence evidence =
          Evidence.NONE.with(job.fitted() ? Evidence.Link.INFERRED : Evidence.Link.OWN);
      states.add(
          new CiState(
                  number,
                  null,
                  Math.rint(2 * root.spin()) / 2,
                  irreps.name(root),
                  1,
                  vector,
                  evidence,
                  job.notes())
              .noting(degeneracy(root, spectrum)));
    }
    return job(job, states, context);
  }

  private static Job job(IntegralJob job, List<CiState> states, Context context) {
    Dataset solved =
        job.dataset().solvedBy("FCI", states, new StateList(List.of(), List.of(), true, List.of()));
    Set<Integer> numbers = states.stream().map(CiState::number).collect(Collectors.toSet());
    return new Job(
        job.input().label(),
        List.of(new RecoveredCi(solved, numbers, new Densities(context), false)),
        new Budget(Double.POSITIVE_INFINITY),
        context);
  }

  private static List<Note> degeneracy(Root root, Spectrum spectrum) {
    long level =
        spectrum.roots().stream()
            .filter(other -> Math.abs(other.energy() - root.energy()) < Tolerances.ENERGY)
            .count();
    if (level == 1 && spectrum.next() - root.energy() >= Tolerances.ENERGY) {
      return List.of();
    }
    return List.of(
        new Note(
            NoteCode.DEGENERATE,
            "The state is degenerate. The eigenvalues and occupations depend on which member of"
                + " its level this is."));
  }

  private static void requirePossible(int multiplicity, IntegralJob job) {
    ActiveSpace space = job.dataset().space();
    int ms2 = Math.abs(space.alpha() - space.beta());
    if ((multiplicity + space.electrons()) % 2 == 0) {
      throw new InputException(
          job.input().name(),
          "expected an "
              + (multiplicity % 2 == 0 ? "odd" : "even")
              + " multiplicity for "
              + space.electrons()
              + " electrons, found "
              + multiplicity);
    }
    if (multiplicity <= ms2) {
      throw new InputException(
          job.input().name(),
          "expected a multiplicity above MS2 = "
              + ms2
              + ", found "
              + multiplicity
              + "; add --ms2 "
              + (multiplicity - 1));
    }
  }
}
