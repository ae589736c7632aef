package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;

/**
 * Finds the lowest roots of a CI problem: small spaces by diagonalising H, and others by Davidson's
 * method. The results have the same bits on every run, and on any number of threads.
 */
public final class CiSolver {
  private static final String STEP = "solving the CI";

  private CiSolver() {}

  /**
   * The lowest roots of the problem's irrep; fewer than were asked for if the space has no more. A
   * list that lacks some spin couplings of a configuration has no roots of pure spin, and there the
   * multiplicity is not applied.
   *
   * @throws TooLargeException before any work, if the heap is too small
   */
  public static Spectrum spectrum(
      CiProblem problem,
      Hamiltonian hamiltonian,
      Request request,
      Workers workers,
      Progress progress) {
    return spectrum(List.of(problem), hamiltonian, request, workers, progress);
  }

  /** Finds the lowest roots over all irreps of the problem's orbital labels. */
  public static Spectrum spectrumOfAllIrreps(
      CiProblem problem,
      Hamiltonian hamiltonian,
      Request request,
      Workers workers,
      Progress progress) {
    // An irrep is soon ruled out once lower roots are known, so the likely ground state goes first.
    int open = Math.min(problem.space().alpha(), problem.space().beta());
    int end = Math.max(problem.space().alpha(), problem.space().beta());
    int aufbau = problem.symmetry().of(IntStream.range(open, end).toArray());
    List<CiProblem> parts = new ArrayList<>(problem.inEachIrrep());
    parts.sort(Comparator.comparing(part -> part.irrep() != aufbau));
    return spectrum(parts, hamiltonian, request, workers, progress);
  }

  private static Spectrum spectrum(
      List<CiProblem> parts,
      Hamiltonian hamiltonian,
      Request request,
      Workers workers,
      Progress progress) {
    for (CiProblem part : parts) {
      if (hamiltonian.orbitals() != part.space().orbitals()
          || hamiltonian.internal() < part.internalOrbitals()
          || !request.guesses().stream().allMatch(part::isOverSameSpace)) {
        throw new IllegalArgumentException(
            "expected a Hamiltonian and guesses over " + part.space());
      }
      Memory.require(
          part.bytes(request.roots()),
          String.format(Locale.ROOT, "a CI over %.3g determinants", part.determinants()));
    }
    Spectrum found = Spectrum.EMPTY;
    for (int n = 0; n < parts.size(); n++) {
      List<Sector> sectors = Sector.of(parts.get(n), hamiltonian, request);
      for (int s = 0; s < sectors.size(); s++) {
        double share = 1.0 / parts.size() / sectors.size();
        double done = share * (n * sectors.size() + s);
        Spectrum more =
            sectors
                .get(s)
                .solve(found, workers, fraction -> progress.report(STEP, done + share * fraction));
        found = found.merged(more, request);
      }
    }
    progress.report(STEP, 1);
    return found;
  }
}
