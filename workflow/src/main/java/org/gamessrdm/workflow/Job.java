package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.orders.Orders;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.KnownOrbitals;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** One input, read and paired with its integrals, ready to be analysed or written. */
public final class Job {
  private final String name;
  private final Dataset dataset;
  private final Densities densities;
  private final Context context;

  /** With the lower states that were admitted, which no result names. */
  private final Dataset loaded;

  /** The seconds that a search for the orbitals may take; 0 if there is to be none. */
  private final double orbitalBudget;

  private boolean wantsOrbitals;
  private @Nullable RecoveredCi ci;

  Job(String name, Dataset dataset, Densities densities, Context context) {
    this(name, dataset, dataset, 0, densities, context);
  }

  private Job(
      String name,
      Dataset dataset,
      Dataset loaded,
      double orbitalBudget,
      Densities densities,
      Context context) {
    this.loaded = loaded;
    this.orbitalBudget = orbitalBudget;
    this.name = name;
    this.dataset = dataset;
    this.densities = densities;
    this.context = context;
  }

  /**
   * Reads a log, a dataset or an npz, and what goes with it.
   *
   * @throws NoCiException for a log with no CI vector
   */
  public static Job load(Input input, Selection selection, Context context) throws IOException {
    return load(input, selection, Admission.ALL, context);
  }

  /** Reads an input, and recovers its chosen states and whatever else is wanted. */
  public static Job load(Input input, Selection selection, Wants wants, Context context)
      throws IOException {
    Job job = load(input, selection, admission(wants), context);
    job.wantsOrbitals = wants.orbitals();
    return job;
  }

  static Admission admission(Wants wants) {
    return new Admission() {
      @Override
      public void require(ActiveSpace space, double determinants) {
        wants.requireRoom(space, determinants);
      }

      @Override
      public void require(CiVector vector, ActiveSpace space) {
        wants.requireRoom(space, vector);
      }

      @Override
      public boolean keepsPunchedOrbitals() {
        return wants.punchedOrbitals();
      }

      @Override
      public boolean admitsLowerStates() {
        return wants.lowerStates();
      }
    };
  }

  /** The CIs that hold chosen states, in the log's order. Their energies share one zero. */
  public List<RecoveredCi> cis() {
    return List.of(main());
  }

  /** All CIs of the run, also those of which no state was chosen: one of them has the zero. */
  public List<RecoveredCi> run() {
    return cis();
  }

  /** The one CI for a use that takes no more, such as an export. */
  public synchronized RecoveredCi main() {
    if (ci == null) {
      Predicate<CiState> chosen = state -> state(state.number()) != null;
      RecoveredCi located =
          wantsOrbitals && mayFindOrbitals()
              ? new RecoveredCi(
                  withLowerStates().withOrbitals().dataset, chosen, densities, false, null)
              : null;
      ci = new RecoveredCi(loaded, chosen, densities, mayFindOrbitals(), located);
    }
    return ci;
  }

  /** This job with the orbitals of its states, for a caller that did not want them at first. */
  public Job recoveredWithOrbitals() {
    Job job = new Job(name, dataset, loaded, orbitalBudget, densities, context);
    job.wantsOrbitals = true;
    return job;
  }

  /** The same, but recovers nothing that would then be refused. */
  public static Job load(Input input, Selection selection, Admission admission, Context context)
      throws IOException {
    for (Path folder : selection.scratch()) {
      if (!Files.isDirectory(folder)) {
        context.warnings().accept(folder + ": expected a scratch folder, found none");
      }
    }
    Densities densities = new Densities(context);
    Dataset stored = DatasetLoader.read(input);
    Dataset dataset =
        stored == null
            ? new LogLoader(
                    input,
                    Companions.find(input.path(), selection.scratch()),
                    selection,
                    densities,
                    context)
                .load(admission)
            : DatasetLoader.select(
                stored, input.name(), selection, admission, densities, context.workers());
    return new Job(
        input.name(),
        admission.admitsLowerStates()
            ? dataset.withStates(
                dataset.states().stream().filter(selection.states()::keeps).toList())
            : dataset,
        dataset,
        selection.asRead() || selection.integrals() != null ? 0 : selection.budget(),
        densities,
        context);
  }

  /** Every file that {@link #load} may read. */
  public static List<Path> filesOf(Input input, Selection selection) throws IOException {
    List<Path> files = new ArrayList<>();
    Path folder = input.path() == null ? null : DatasetReader.folderOf(input.path());
    if (folder != null) {
      files.addAll(DatasetReader.files(folder));
    } else if (input.path() != null) {
      files.add(input.path());
      if (!input.isNpz()) {
        files.addAll(Companions.find(input.path(), selection.scratch()).files());
      }
    }
    if (selection.integrals() != null) {
      files.add(selection.integrals());
    }
    return files;
  }

  public String name() {
    return name;
  }

  public Context context() {
    return context;
  }

  public Dataset dataset() {
    return dataset;
  }

  @Nullable CiState state(int number) {
    for (CiState state : dataset.states()) {
      if (state.number() == number) {
        return state;
      }
    }
    return null;
  }

  /** The same job, with the lower states that were admitted among its own. */
  Job withLowerStates() {
    return new Job(name, loaded, loaded, orbitalBudget, densities, context);
  }

  /** Whether {@link #withOrbitals} has anything to search for and with. */
  boolean mayFindOrbitals() {
    return orbitalBudget > 0
        && dataset.molecule().ciOrbitals().isEmpty()
        && dataset.molecule().system().isPresent();
  }

  /** The density matrices of one of the dataset's states. */
  public DensityMatrices density(CiState state) {
    return densities.of(state.vector());
  }

  /** The status of one of the dataset's states, without the analysis. */
  public Verdict verdict(CiState state) {
    Integrals integrals = dataset.integralsOf(state);
    Double energy = integrals == null ? null : densities.energy(state.vector(), integrals);
    return Judge.verdict(dataset, state, energy, List.of());
  }

  /**
   * The same job over orbitals that are known, if its verified states have none and can be given
   * some.
   */
  Job withOrbitals() {
    if (!mayFindOrbitals()) {
      return this;
    }
    List<CiState> verified =
        dataset.states().stream()
            .filter(state -> verdict(state).status() == Status.VERIFIED)
            .toList();
    return verified.isEmpty()
        ? this
        : KnownOrbitals.of(name, dataset, verified, new Budget(orbitalBudget), densities, context)
            .map(found -> new Job(name, found, densities, context))
            .orElse(this);
  }

  /** Steps 2 to 6 of the paper's Section 5, for every state. */
  public JobResult analyse(AnalysisSettings settings) {
    int core = settings.core(dataset.space());
    for (CiState state : dataset.states()) {
      settings.orders().require(state.vector(), core);
    }
    List<StateResult> results = new ArrayList<>();
    StateAnalysis chemistry = new StateAnalysis(this, settings.allProperties());
    for (CiState state : dataset.states()) {
      Representability.requireMemory(state.vector());
      DensityMatrices density = densities.of(state.vector());
      Figures figures =
          Representability.analyse(
              density,
              dataset.space(),
              state.isInferred() ? null : dataset.integralsOf(state),
              settings.centre(),
              settings.includeCore(),
              context.workers());
      Energies energies = figures.energies();
      Double energy = energies == null ? null : energies.state();
      Verdict verdict = Judge.verdict(dataset, state, energy, figures.notes());
      boolean wrong = verdict.status() == Status.MISMATCH;
      List<OrderFigures> orders =
          Orders.analyse(
                  state.vector(),
                  core,
                  settings.orders(),
                  settings.centre(),
                  energies,
                  context.workers(),
                  context.progress())
              .stream()
              .map(order -> wrong ? order.withoutBorderEnergy() : order)
              .toList();
      ConditionSpectra spectra = settings.conditions();
      LowestEigenvalues conditions =
          spectra == null
              ? null
              : spectra.of(density, List.of(), context.workers(), context.progress());
      results.add(
          chemistry.complete(
              new StateResult(
                  state,
                  wrong ? figures.withoutBorderEnergy() : figures,
                  verdict,
                  Judge.checks(dataset, state, energy),
                  orders,
                  conditions),
              density));
    }
    return new JobResult(
        name,
        dataset,
        settings.centre(),
        settings.includeCore(),
        results,
        chemistry.idle(),
        chemistry.leftOut());
  }
}
