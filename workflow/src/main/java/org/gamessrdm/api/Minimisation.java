package org.gamessrdm.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.analysis.paper.BoxMethod;
import org.gamessrdm.analysis.paper.Lagrangian;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.EnergyProgram;
import org.gamessrdm.analysis.sdp.InteriorPoint;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.sdpa.SdpaFile;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.MinimumResult.CiEnergy;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.FullCi;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Finds the least energy over 2-RDMs, and analyses the 2-RDM that has it. */
final class Minimisation {
  private final Call call;
  private final Stopping stopping;
  private final IntegralJob job;
  private final Problem problem;
  private final Context context;

  /** 2|M| + 1, which all conditions but the paper's demand. */
  private final @Nullable Integer multiplicity;

  /**
   * Reads the integrals, and refuses options that the method cannot meet or a job with no 2-RDM.
   */
  Minimisation(Call call) throws IOException {
    this.call = call;
    context = call.context;
    Options options = call.options;
    Minimiser asked = minimiser(options.method);
    ConditionSet conditions =
        requireNonNullElse(
            options.demanded,
            asked.supports(ConditionSet.PQG) ? ConditionSet.PQG : ConditionSet.PAPER);
    String supported =
        Stream.of(ConditionSet.values())
            .filter(asked::supports)
            .map(String::valueOf)
            .collect(Collectors.joining(" or "));
    UsageException.unless(
        asked.supports(conditions),
        "--method " + options.method + " needs --conditions " + supported);
    double error = requireNonNullElse(options.tolerance, asked.defaults().tolerance());
    UsageException.unless(error > 0 && error < 1, "--tolerance must lie between 0 and 1");
    stopping =
        new Stopping(error, requireNonNullElse(options.iterations, asked.defaults().iterations()));
    Selection selection = options.ofHamiltonian(options.filter.listed());
    job = IntegralJob.load(call.input, options.electronsOfMinimum(), selection, context);
    ActiveSpace space = job.dataset().space();
    if (space.electrons() < 2) {
      throw job.error(
          "expected two or more active electrons, found "
              + space.electrons()
              + ", and so no 2-RDM; use `gamess-rdm solve`");
    }
    problem = new Problem(job.integrals().hamiltonian(), space.alpha(), space.beta(), conditions);
    multiplicity =
        conditions == ConditionSet.PAPER ? null : Math.abs(space.alpha() - space.beta()) + 1;
  }

  /** The method's minimiser. {@code AUTO} has the defaults and conditions of the boundary point. */
  private static Minimiser minimiser(MinimumMethod method) {
    return switch (method) {
      case INTERIOR -> new InteriorPoint();
      case AUTO, BOUNDARY -> new BoundaryPoint();
      case LAGRANGIAN -> new Lagrangian();
      case BOX -> new BoxMethod();
    };
  }

  /** Writes the problem for other solvers. */
  private void exportSdpa(ResultFiles file) throws IOException {
    EnergyProgram program = new EnergyProgram(problem, context.workers());
    if (program.costs().length == 0) {
      throw job.error(
          "expected a choice of 2-RDMs, found that the conditions leave only one, which the SDPA"
              + " format cannot say; run without --export-sdpa");
    }
    String name = String.valueOf(file.path().getFileName());
    file.writeFile(
        Map.of(),
        out -> out.text(name, text -> SdpaFile.write(program, problem.conditions(), text)));
  }

  /** Chooses the method and runs it, unless the work is over the budget or the heap. */
  EnergyMinimum run() throws IOException {
    Options options = call.options;
    if (options.sdpa != null) {
      exportSdpa(call.requireFile("--export-sdpa", options.sdpa));
    }
    boolean free = options.method == MinimumMethod.AUTO;
    MinimumMethod method = options.method;
    if (free) {
      method =
          InteriorPoint.suits(problem, stopping) ? MinimumMethod.INTERIOR : MinimumMethod.BOUNDARY;
    }
    Forecast forecast =
        Forecast.of("the method " + method, minimiser(method).pace(problem), stopping, options);
    options.listener.remark("Method: " + method + ". " + forecast.description());
    Minimum minimum = minimise(method, forecast);
    // Round-off stops the interior-point method near 1e-8 Eh, where the other can still go on.
    if (free
        && method == MinimumMethod.INTERIOR
        && !minimum.converged()
        && minimum.iterations() < forecast.stopping().iterations()) {
      Forecast rest =
          new Forecast(
              minimiser(MinimumMethod.BOUNDARY).pace(problem),
              forecast.asked(),
              forecast.budget() - forecast.pace().secondsEach() * minimum.iterations());
      Minimum second = minimise(MinimumMethod.BOUNDARY, rest);
      if (second.converged()) {
        method = MinimumMethod.BOUNDARY;
        minimum = second;
      }
    }
    if (!minimum.converged() && forecast.usedUp(minimum.iterations())) {
      call.warn("The minimization has used up its --budget.");
    }
    return new EnergyMinimum(call, analyse(minimum, method), forecast.seconds());
  }

  private Minimum minimise(MinimumMethod method, Forecast forecast) {
    return minimiser(method)
        .minimise(problem, forecast.stopping(), context.workers(), context.progress());
  }

  private MinimumResult analyse(Minimum minimum, MinimumMethod method) {
    Centre centre = call.options.centre;
    boolean includeCore = call.options.includeCore;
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
    Wavefunction none =
        new Wavefunction(
            new CiVectorBuilder(given.space()).build(),
            "none: the 2-RDM was found directly",
            Wavefunction.Quality.TRUNCATED,
            error);
    Double spin = multiplicity == null ? null : (multiplicity - 1) / 2.0;
    CiState state =
        new CiState(
            1, null, spin, null, 0, none, Evidence.NONE.with(Evidence.Link.OWN), List.of(), null);
    Dataset dataset =
        given.solvedBy("2-RDM " + problem.conditions(), List.of(state), StateList.UNKNOWN);
    List<Note> notes = Stream.concat(job.notes().stream(), figures.notes().stream()).toList();
    Verdict verdict = Judge.verdict(minimum, problem.conditions(), notes);
    StateResult result =
        new StateResult(
            state, figures, verdict, List.of(), List.of(), null, StateProperties.NONE, null, null);
    CiResult ci = new CiResult(dataset, List.of(result), List.of(), false, List.of(), null);
    JobResult analysis =
        new JobResult(
            job.input().label(), List.of(ci), centre, includeCore, Absorption.UNKNOWN, Set.of());
    return new MinimumResult(problem.conditions(), method, minimum, ciEnergy(), analysis);
  }

  /**
   * Our own full CI comes first, since the input's states may be excited or from a smaller space.
   */
  private @Nullable CiEnergy ciEnergy() {
    OptionalDouble solved = FullCi.lowestIfCheap(job, multiplicity, context);
    if (solved.isPresent()) {
      return new CiEnergy(solved.getAsDouble(), "full CI solved by gamess-rdm");
    }
    CiEnergy lowest = null;
    for (CiState state : job.known()) {
      Double energy = state.energyPrinted();
      boolean fits = multiplicity == null || multiplicity.equals(state.multiplicity());
      if (fits && energy != null && (lowest == null || energy < lowest.energy())) {
        lowest =
            new CiEnergy(
                energy,
                "state " + state.number() + " of the input (" + job.dataset().method() + ")");
      }
    }
    return lowest;
  }
}
