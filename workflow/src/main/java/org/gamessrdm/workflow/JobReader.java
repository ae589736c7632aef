package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.dataset.SavedCi;
import org.gamessrdm.converters.npz.NpzStates;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Perturbation;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.companion.IntegralFiles;
import org.gamessrdm.workflow.companion.ScratchData;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.input.PrintedVectors;
import org.gamessrdm.workflow.input.RootPhases;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.ReadCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** The first step of a job: it reads a log, a dataset or an npz, and the files that go with it. */
public record JobReader(Input input, Selection selection, Wants wants, Context context) {
  /** In a CI of at most so many determinants, further states cost too little to be left out. */
  private static final double SMALL_CI = 2e4;

  /** The CIs of the run, in the log's order. */
  List<ReadCi> read() throws IOException {
    for (Path folder : selection.scratch()) {
      if (!Files.isDirectory(folder)) {
        context.warnings().accept(folder + ": expected a scratch folder, found none");
      }
    }
    List<SavedCi> saved = saved(input);
    return saved.isEmpty() ? fromLog() : fromDataset(saved);
  }

  /** The CIs of a dataset's folder or of an npz; empty if the input is neither. */
  public static List<SavedCi> saved(Input input) throws IOException {
    Path path = input.path();
    if (path != null && input.isNpz()) {
      return List.of(new SavedCi(NpzStates.read(path, input::source), List.of()));
    }
    Path folder = path == null ? null : DatasetReader.folderOf(path);
    return folder == null ? List.of() : DatasetReader.read(folder);
  }

  /**
   * Splits a selection of several blocks into one for each block that has a chosen state. Each is
   * for {@link Job#load}, which reads the input again, so that memory holds one block's vectors.
   */
  public static List<Selection> eachBlock(Input input, Selection selection) throws IOException {
    Numbers wanted = selection.blocks();
    if (wanted == null || wanted.isSingle()) {
      return List.of(selection);
    }
    StateFilter filter = selection.states();
    List<SavedCi> saved = saved(input);
    Map<Integer, List<? extends LabelledState>> blocks = new TreeMap<>();
    if (saved.isEmpty()) {
      LogFile.outline(input, wanted).forEach(block -> blocks.put(block.number(), block.states()));
    }
    for (SavedCi ci : saved) {
      Integer number = ci.dataset().source().block();
      if (number != null && wanted.contains(number)) {
        blocks.put(number, ci.dataset().states());
      }
    }
    if (blocks.isEmpty()) {
      return List.of(selection.of(wanted.isAll() ? null : Integer.valueOf(wanted.first()), filter));
    }
    filter.requireCandidates(blocks.values().stream().flatMap(List::stream).toList(), input.name());
    List<Selection> each = new ArrayList<>();
    for (Map.Entry<Integer, List<? extends LabelledState>> block : blocks.entrySet()) {
      Set<Integer> kept = kept(block.getValue(), filter);
      if (!kept.isEmpty()) {
        Numbers own = Numbers.of(List.copyOf(kept));
        each.add(
            selection.of(block.getKey(), filter.numbers().isAll() ? filter : filter.with(own)));
      }
    }
    return each;
  }

  private static Set<Integer> kept(List<? extends LabelledState> states, StateFilter filter) {
    return LabelledState.numbers(states.stream().filter(filter::mayKeep).toList());
  }

  /**
   * For each CI the numbers of its chosen states. A CI of another block than the named one has
   * none.
   */
  private <C> List<Set<Integer>> chosen(
      List<C> run,
      Function<C, @Nullable Integer> block,
      Function<C, List<? extends LabelledState>> states) {
    Integer named = selection.block();
    List<List<? extends LabelledState>> offered = new ArrayList<>();
    for (C ci : run) {
      offered.add(named == null || named.equals(block.apply(ci)) ? states.apply(ci) : List.of());
    }
    List<? extends LabelledState> all = offered.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      String text =
          "expected block %s, found a dataset of another; convert the log with --block %s";
      throw new InputException(input.name(), text.formatted(named, named));
    }
    selection.states().requireCandidates(all, input.name());
    return offered.stream().map(own -> kept(own, selection.states())).toList();
  }

  /**
   * A file of integrals is over one CI's orbitals: those of the last CI that has a chosen state.
   */
  private @Nullable Path namedIntegrals(List<Set<Integer>> chosen, int ci) {
    boolean last = !chosen.get(ci).isEmpty() && chosen.stream().skip(ci + 1).allMatch(Set::isEmpty);
    return last ? selection.integrals() : null;
  }

  private Set<Integer> sought(
      Set<Integer> chosen, StateList list, double zero, ActiveSpace space, double determinants) {
    return wants.lowerStates() || determinants <= SMALL_CI
        ? list.withRelated(chosen, zero, space.electrons())
        : chosen;
  }

  private static double zero(Stream<StateList> run) {
    return run.flatMap(list -> list.states().stream())
        .mapToDouble(ListedState::energy)
        .min()
        .orElse(0);
  }

  private List<ReadCi> fromDataset(List<SavedCi> run) {
    List<Set<Integer>> chosen =
        chosen(run, ci -> ci.dataset().source().block(), ci -> ci.dataset().states());
    double zero = zero(run.stream().map(ci -> ci.dataset().list()));
    List<ReadCi> cis = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      Dataset saved = run.get(i).dataset();
      List<CiState> all = run.get(i).allStates();
      int size = all.stream().mapToInt(state -> state.vector().size()).max().orElse(0);
      // A solved CI has no printed list, so only its saved states tell what the chosen refer to.
      Set<Integer> sought =
          saved.list().states().isEmpty()
              ? LabelledState.numbers(all)
              : sought(chosen.get(i), saved.list(), zero, saved.space(), size);
      Path named = namedIntegrals(chosen, i);
      Integrals replacement = named == null ? null : IntegralFiles.fit(named, saved.space());
      Dataset needed = saved.withStates(LabelledState.numbered(all, sought));
      cis.add(ReadCi.of(input.name(), needed, chosen.get(i), replacement));
    }
    return cis;
  }

  private List<ReadCi> fromLog() throws IOException {
    Companions companions = Companions.find(input.path(), selection.scratch());
    LogFile file = LogFile.read(input, selection.block(), context.warnings());
    List<CiBlock> run = file.run();
    List<Set<Integer>> chosen = chosen(run, CiBlock::number, CiBlock::states);
    double zero = zero(run.stream().map(other -> list(other, List.of(), file.log())));
    List<ReadCi> cis = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      cis.add(
          fromBlock(
              file.at(run.get(i)), companions, chosen.get(i), zero, namedIntegrals(chosen, i)));
    }
    return cis;
  }

  private ReadCi fromBlock(
      LogFile file, Companions companions, Set<Integer> chosen, double zero, @Nullable Path named)
      throws IOException {
    CiBlock block = file.block();
    CiSetup setup = block.setup();
    ActiveSpace space = setup.space();
    if (space == null) {
      String why =
          requireNonNullElse(block.obstacle(), "the log does not give the sizes of this CI");
      throw new InputException(input.name(), block.line(), why);
    }
    ScratchData scratch = new ScratchData(file, companions, named, context);
    StateList list = list(block, RootPhases.of(file), file.log());
    Long declared = setup.determinants();
    Set<Integer> sought =
        sought(chosen, list, zero, space, declared == null ? space.determinants() : declared);
    List<OrbitalSet> kept = scratch.orbitalSets(wants.punchedOrbitals());
    Molecule molecule =
        new Molecule(
            block.geometry(),
            file.log().basis(),
            scratch.terms(),
            kept,
            file.log().names().of(block));
    List<CiState> read =
        LabelledState.numbered(block.states(), sought).stream()
            .filter(
                state -> block.obstacle() == null && state.vector() != null && state.weight() > 0)
            .map(state -> asRead(state, file, scratch))
            .toList();
    Dataset dataset =
        new Dataset(
            file.source(),
            file.log().title(),
            setup.method(),
            block.kind(),
            space,
            setup.externalOrbitals() > 0 ? null : setup.symmetry(),
            molecule,
            null,
            read,
            list);
    return new ReadCi(
        input.name(),
        dataset,
        chosen,
        sought,
        block.states().stream().map(state -> PrintedVectors.known(state, block)).toList(),
        scratch.setup(),
        block.properties(),
        file.notes(),
        block.obstacle(),
        new ReadCi.JobFiles(
            scratch.integrals(space), named != null, () -> scratch.orbitalSets(true)));
  }

  private CiState asRead(PrintedState printed, LogFile file, ScratchData scratch) {
    Optional<Wavefunction> stored = scratch.fullVector(printed);
    return new CiState(
        printed.number(),
        printed.energy(),
        printed.spin(),
        printed.symmetry(),
        stored.isPresent() ? stored.get().vector().weight() : printed.weight(),
        stored.orElseGet(() -> PrintedVectors.of(printed, file.block(), input)),
        Evidence.NONE,
        file.notes(),
        null);
  }

  /** What a dataset keeps of all the states of its block, chosen or not. */
  private static StateList list(CiBlock block, List<Perturbation> theories, GamessLog log) {
    List<ListedState> states = new ArrayList<>();
    for (PrintedState state : block.states()) {
      Double weight =
          block.averaged().isEmpty() ? null : block.averaged().getOrDefault(state.number(), 0.0);
      states.add(new ListedState(state.number(), state.energy(), state.spin(), weight));
    }
    Comparator<PerturbedEnergy> byState =
        Comparator.comparing(
            PerturbedEnergy::state, Comparator.nullsLast(Comparator.naturalOrder()));
    List<PerturbedEnergy> roots =
        theories.stream().flatMap(theory -> theory.roots().stream().sorted(byState)).toList();
    return new StateList(
        states,
        roots,
        block.setup().definition() instanceof CiSpace.Complete,
        log.transitionBlocks().contains(block.number()) ? log.spinOrbit() : List.of());
  }
}
