package org.gamessrdm.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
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
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** Solves a full CI, and makes a job of its roots. */
public final class FullCi {
  /** The estimated seconds of one core that a full CI may take when nobody asked for it. */
  private static final double CHEAP = 10;

  private FullCi() {}

  /** The lowest energy of a multiplicity, or of any, if it takes little time and memory. */
  public static OptionalDouble lowestIfCheap(
      IntegralJob job, @Nullable Integer multiplicity, Context context) {
    Hamiltonian hamiltonian = job.integrals().hamiltonian();
    CiProblem problem = SoughtIrreps.hidden(hamiltonian).problem(job);
    List<CiProblem> parts = problem.inEachIrrep();
    if (parts.stream().mapToDouble(part -> part.estimateSeconds(1)).sum() > CHEAP
        || !parts.stream().allMatch(part -> Memory.fits(part.bytes(1)))) {
      return OptionalDouble.empty();
    }
    Request request = lowest(1, multiplicity);
    return CiSolver.spectrumOfAllIrreps(
            problem, hamiltonian, request, context.workers(), context.progress())
        .roots()
        .stream()
        .filter(Root::converged)
        .mapToDouble(Root::energy)
        .min();
  }

  private static Request lowest(int roots, @Nullable Integer multiplicity) {
    Request any = Request.lowest(roots);
    return multiplicity == null ? any : any.withMultiplicity(multiplicity);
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
    if (sought.multiplicity() != null) {
      requirePossible(sought.multiplicity(), job);
    }
    Request request = lowest(last, sought.multiplicity()).withDegeneracy(Tolerances.ENERGY);
    SoughtIrreps irreps = SoughtIrreps.of(job, sought.symmetry());
    CiProblem problem = irreps.problem(job);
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
      String found = roots.isEmpty() ? "none in this space" : "a space of only " + roots.size();
      throw job.error("expected state " + first + among + ", found " + found);
    }
    String source =
        "full CI solved by gamess-rdm" + (among.isEmpty() ? "" : ", for the states" + among);
    Evidence evidence =
        Evidence.NONE.with(job.fitted() ? Evidence.Link.INFERRED : Evidence.Link.OWN);
    List<CiState> states = new ArrayList<>();
    for (int number = first; number <= Math.min(last, roots.size()); number++) {
      Root root = roots.get(number - 1);
      if (!sought.numbers().contains(number)) {
        continue;
      } else if (!root.converged()) {
        String failure = "root %d did not converge (residual %.1e); ask for other states";
        throw job.error(String.format(Locale.ROOT, failure, number, root.residual()));
      }
      double error = Math.max(root.error(), job.fitted() ? Tolerances.INFERRED_VECTOR : 0);
      Wavefunction vector =
          new Wavefunction(root.vector(), source, Wavefunction.Quality.PRECISE, error);
      double spin = Math.rint(2 * root.spin()) / 2;
      states.add(
          new CiState(number, null, spin, irreps.name(root), 1, vector, evidence, job.notes(), null)
              .noting(degeneracy(root, spectrum)));
    }
    Dataset solved =
        given.solvedBy("FCI", states, new StateList(List.of(), List.of(), true, List.of()));
    Set<Integer> numbers = states.stream().map(CiState::number).collect(Collectors.toSet());
    RecoveredCi ci = new RecoveredCi(solved, numbers, new Densities(context), false);
    return new Job(job.input().label(), List.of(ci), context);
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
      throw job.error(
          "expected an %s multiplicity for %s electrons, found %s"
              .formatted(multiplicity % 2 == 0 ? "odd" : "even", space.electrons(), multiplicity));
    } else if (multiplicity <= ms2) {
      throw job.error(
          "expected a multiplicity above MS2 = %s, found %s; add --ms2 %s"
              .formatted(ms2, multiplicity, multiplicity - 1));
    }
  }

  /**
   * The irreps in which a full CI seeks its roots.
   *
   * @param labels the input's own, or else those that the zeros among the integrals show
   * @param named whether the labels' irreps have the names of the molecule's point group
   * @param only the one irrep to search; null for all
   */
  private record SoughtIrreps(OrbitalSymmetry labels, boolean named, @Nullable Integer only) {
    /** Seeks the irrep that the user has named, or all irreps if that is null. */
    static SoughtIrreps of(IntegralJob job, @Nullable String irrep) {
      Hamiltonian hamiltonian = job.integrals().hamiltonian();
      OrbitalSymmetry known = job.dataset().symmetry();
      if (known != null && known.fits(hamiltonian, Tolerances.FORBIDDEN_INTEGRAL)) {
        Integer only = irrep == null ? null : known.group().irrep(irrep);
        if (only != null && only < 0) {
          throw refusal(job, "one of " + String.join(", ", known.group().labels()), irrep);
        }
        return known.group() == PointGroup.C1
            ? hidden(hamiltonian)
            : new SoughtIrreps(known, true, only);
      }
      return irrep == null ? hidden(hamiltonian) : byOrbsym(job, irrep.strip());
    }

    private static SoughtIrreps hidden(Hamiltonian hamiltonian) {
      return new SoughtIrreps(HiddenSymmetry.of(hamiltonian, Tolerances.ROUND_OFF), false, null);
    }

    /** Molpro numbers the irreps from 1 and PySCF from 0. From 0, a product is an exclusive or. */
    private static SoughtIrreps byOrbsym(IntegralJob job, String irrep) {
      Hamiltonian hamiltonian = job.integrals().hamiltonian();
      int order = PointGroup.D2H.labels().size();
      for (int first = 1; first >= 0 && !job.orbsym().isEmpty(); first--) {
        int origin = first;
        int[] irreps = job.orbsym().stream().mapToInt(number -> number - origin).toArray();
        if (Arrays.stream(irreps).anyMatch(each -> each < 0 || each >= order)) {
          continue;
        }
        OrbitalSymmetry labels = new OrbitalSymmetry(PointGroup.D2H, irreps);
        if (labels.fits(hamiltonian, Tolerances.FORBIDDEN_INTEGRAL)) {
          int only = irrep.matches("[0-9]") ? Integer.parseInt(irrep) - origin : -1;
          if (only < 0 || only >= order) {
            throw refusal(
                job, "an ORBSYM number, from " + origin + " to " + (origin + order - 1), irrep);
          }
          boolean trivial = only == 0 && Arrays.stream(irreps).allMatch(each -> each == 0);
          return trivial ? hidden(hamiltonian) : new SoughtIrreps(labels, false, only);
        }
      }
      throw job.error(
          "expected the irreps of the orbitals, for --symmetry; found "
              + (job.orbsym().isEmpty() && job.dataset().symmetry() == null
                  ? "none"
                  : "some that the integrals do not obey"));
    }

    private static InputException refusal(
        IntegralJob job, String expected, @Nullable String irrep) {
      return job.error("expected --symmetry to be " + expected + "; found " + irrep);
    }

    /** The complete space, in the irrep that is sought or else in the first. */
    CiProblem problem(IntegralJob job) {
      return CiProblem.of(
          job.dataset().space(), new CiSpace.Complete(), labels, only == null ? 0 : only);
    }

    @Nullable String name(Root root) {
      return named ? labels.group().labels().get(root.irrep()) : null;
    }
  }
}
