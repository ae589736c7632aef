package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.EnergyProgram;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.export.SdpaFile;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.Species;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.csv.MinimumCsv;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Finds the least energy over 2-RDMs, and analyses and writes the 2-RDM that has it. */
public final class Minimisation {
  private final IntegralJob job;
  private final Problem problem;
  private final Context context;

  /** Refuses a job that has no 2-RDM. */
  public Minimisation(IntegralJob job, ConditionSet conditions, Context context) {
    ActiveSpace space = job.dataset().space();
    if (space.electrons() < 2) {
      throw new InputException(
          job.input().name(),
          "expected two or more active electrons, found "
              + space.electrons()
              + ", and so no 2-RDM; use `gamess-rdm solve`");
    }
    this.job = job;
    this.context = context;
    problem = new Problem(job.integrals().hamiltonian(), space.alpha(), space.beta(), conditions);
  }

  /** Writes the problem for other solvers. */
  public void exportSdpa(Path file, Author author) throws IOException {
    EnergyProgram program = new EnergyProgram(problem, context.workers());
    if (program.costs().length == 0) {
      throw new InputException(
          job.input().name(),
          "expected a choice of 2-RDMs, found that the conditions leave only one, which the SDPA"
              + " format cannot say; run without --export-sdpa");
    }
    OutputFolder.writeText(file, author, out -> SdpaFile.write(program, problem.conditions(), out));
  }

  /** A method as it was asked for and as it is run, with its cost. */
  public record Plan(MinimumMethod asked, MinimumMethod method, Forecast forecast) {}

  /**
   * Chooses the method; {@code budget} is in estimated seconds of one core.
   *
   * @throws org.gamessrdm.model.TooLargeException if the work is over the budget or the heap
   */
  public Plan plan(MinimumMethod asked, Stopping stopping, double budget) {
    MinimumMethod method = asked.chosenFor(problem, stopping);
    return new Plan(
        asked,
        method,
        Forecast.of("the method " + method, method.minimiser().pace(problem), stopping, budget));
  }

  public MinimumResult run(Plan plan, Centre centre, boolean includeCore) {
    Forecast forecast = plan.forecast();
    MinimumMethod method = plan.method();
    Minimum minimum = minimise(method, forecast);
    // Round-off stops the interior-point method near 1e-8 Eh, where the other can still go on.
    if (plan.asked() != method
        && method == MinimumMethod.INTERIOR
        && !minimum.converged()
        && minimum.iterations() < forecast.stopping().iterations()) {
      Forecast rest =
          new Forecast(
              MinimumMethod.BOUNDARY.minimiser().pace(problem),
              forecast.asked(),
              forecast.budget() - forecast.pace().secondsEach() * minimum.iterations());
      Minimum second = minimise(MinimumMethod.BOUNDARY, rest);
      if (second.converged()) {
        method = MinimumMethod.BOUNDARY;
        minimum = second;
      }
    }
    if (!minimum.converged() && forecast.usedUp(minimum.iterations())) {
      context.warnings().accept("The minimization has used up its --budget.");
    }
    return analyse(minimum, method, forecast.asked(), centre, includeCore);
  }

  private Minimum minimise(MinimumMethod method, Forecast forecast) {
    return method
        .minimiser()
        .minimise(problem, forecast.stopping(), context.workers(), context.progress());
  }

  private MinimumResult analyse(
      Minimum minimum,
      MinimumMethod method,
      Stopping stopping,
      Centre centre,
      boolean includeCore) {
    Dataset given = job.dataset();
    Figures figures =
        Representability.analyse(
            minimum.density(),
            given.space(),
            job.integrals(),
            centre,
            includeCore,
            context.workers());
    // The reports take eigenvalues under the square of this error for zero.
    double error = Math.sqrt(Math.max(stopping.tolerance(), minimum.primalError()));
    CiState state =
        new CiState(
            1,
            null,
            problem.conditions() == ConditionSet.PAPER
                ? null
                : Math.abs(problem.alpha() - problem.beta()) / 2.0,
            null,
            0,
            new Wavefunction(
                new CiVectorBuilder(given.space()).build(),
                "none: the 2-RDM was found directly",
                Wavefunction.Quality.TRUNCATED,
                error),
            Evidence.NONE.with(Evidence.Link.OWN),
            List.of());
    Dataset dataset =
        new Dataset(
            given.source(),
            given.title(),
            "2-RDM " + problem.conditions(),
            given.energyKind(),
            given.space(),
            given.symmetry(),
            given.molecule(),
            given.integrals(),
            List.of(state));
    Verdict verdict = Judge.verdict(minimum, problem.conditions(), figures.notes());
    return new MinimumResult(
        problem.conditions(),
        method.toString(),
        minimum,
        ciEnergy(),
        new JobResult(
            job.input().name(),
            dataset,
            centre,
            includeCore,
            List.of(new StateResult(state, figures, verdict, List.of(), List.of(), null))));
  }

  /**
   * Our own full CI comes first, since the input's states may be excited or from a smaller space.
   */
  private MinimumResult.@Nullable CiEnergy ciEnergy() {
    OptionalInt multiplicity =
        problem.conditions() == ConditionSet.PAPER
            ? OptionalInt.empty()
            : OptionalInt.of(Math.abs(problem.alpha() - problem.beta()) + 1);
    OptionalDouble solved = FullCi.lowestIfCheap(job, multiplicity, context);
    if (solved.isPresent()) {
      return new MinimumResult.CiEnergy(solved.getAsDouble(), "full CI solved by gamess-rdm");
    }
    return job.known().stream()
        .filter(state -> multiplicity.isEmpty() || hasMultiplicity(state, multiplicity.getAsInt()))
        .flatMap(state -> printed(state).stream())
        .min(Comparator.comparingDouble(MinimumResult.CiEnergy::energy))
        .orElse(null);
  }

  private boolean hasMultiplicity(CiState state, int multiplicity) {
    Integer own = Species.of(job.dataset(), state).multiplicity();
    return own != null && own == multiplicity;
  }

  private Optional<MinimumResult.CiEnergy> printed(CiState state) {
    String source = "state " + state.number() + " of the input (" + job.dataset().method() + ")";
    return Optional.ofNullable(state.energyPrinted())
        .map(energy -> new MinimumResult.CiEnergy(energy, source));
  }

  /** Writes the results, in place of those of an earlier minimisation. */
  public void write(MinimumResult result, Path folder, Author author) throws IOException {
    try (OutputFolder out = ResultFiles.results(folder, author)) {
      out.text(MinimumResult.CSV, text -> MinimumCsv.write(result, text));
      out.bytes(
          MinimumResult.NPZ,
          bytes -> {
            try (NpzWriter npz = new NpzWriter(bytes)) {
              DensityArrays.write(result.minimum().density(), npz);
              IntegralArrays.write(problem.hamiltonian(), npz);
              Verdict verdict = result.analysis().states().get(0).verdict();
              npz.text("status", verdict.status().label());
              npz.text("note", verdict.note());
            }
          });
      Reports.ofJob(result.analysis(), out);
      out.replace();
    }
  }
}
