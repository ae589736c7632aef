package org.gamessrdm.converters.dataset;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.jspecify.annotations.Nullable;

/** Reads a dataset folder. Stored statuses are not read: the analysis proves them again. */
public final class DatasetReader {
  /** The file that makes a folder a dataset. */
  public static final String MANIFEST = Manifest.FILE;

  static final Pattern PART =
      Pattern.compile(
          "dataset\\.json|(block-\\d+-)?(related-)?(state-\\d+|orbitals-\\d+|integrals)\\.csv");

  private final Path folder;
  private final Manifest manifest;
  private final String prefix;

  private DatasetReader(Path folder, Manifest manifest, String prefix) {
    this.folder = folder;
    this.manifest = manifest;
    this.prefix = prefix;
  }

  /** The dataset folder that a path names, itself or by its manifest; null if it names none. */
  public static @Nullable Path folderOf(Path path) {
    if (Files.isRegularFile(path) && path.endsWith(Manifest.FILE)) {
      return Objects.requireNonNullElse(path.getParent(), Path.of("."));
    }
    return Files.isRegularFile(path.resolve(Manifest.FILE)) ? path : null;
  }

  /** The files in a folder that may be part of its dataset, in a fixed order. */
  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> PART.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }

  /** Reads and checks all the files of a dataset, and gives its CIs in the log's order. */
  public static List<SavedCi> read(Path folder) throws IOException {
    Manifest main = ManifestJson.read(folder.resolve(Manifest.FILE));
    try {
      check(!main.states().isEmpty(), "there are no states");
      List<SavedCi> run = new ArrayList<>(List.of(new DatasetReader(folder, main, "").ci()));
      for (Manifest other : orEmpty(main.otherCis())) {
        run.add(new DatasetReader(folder, other, Manifest.prefix(other.source().block())).ci());
      }
      run.sort(Comparator.comparing(ci -> requireNonNullElse(ci.dataset().source().block(), 0)));
      return run;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          folder.resolve(Manifest.FILE).toString(), e.getMessage() + "; convert the log again");
    }
  }

  private SavedCi ci() throws IOException {
    ActiveSpace space =
        new ActiveSpace(manifest.ncore(), manifest.nact(), manifest.nalpha(), manifest.nbeta());
    List<CiState> states = new ArrayList<>();
    for (Manifest.State state : manifest.states()) {
      states.add(state(state, prefix, space));
    }
    List<CiState> related = new ArrayList<>();
    for (Manifest.State state : orEmpty(manifest.relatedStates())) {
      related.add(state(state, prefix + Manifest.RELATED, space));
    }

    Dataset dataset =
        new Dataset(
            manifest.source(),
            manifest.title(),
            manifest.method(),
            manifest.energyKind(),
            space,
            symmetry(),
            molecule(),
            integrals(),
            states,
            list());
    return new SavedCi(dataset, related);
  }

  private StateList list() {
    return new StateList(
        orEmpty(manifest.blockStates()),
        manifest.perturbedRoots() == null
            ? unmatchedRoots()
            : each(manifest.perturbedRoots(), DatasetReader::root),
        Boolean.TRUE.equals(manifest.completeSpace()),
        orEmpty(manifest.spinOrbit()));
  }

  /**
   * Without its list of roots, a dataset has a multistate theory's k-th root beside the k-th state,
   * which may have no weight in it. Such roots belong to no known state.
   */
  private boolean isUnmatched(Manifest.Perturbed root) {
    return manifest.perturbedRoots() == null && root.multistate() && root.weight() == null;
  }

  private List<PerturbedEnergy> unmatchedRoots() {
    return manifest.states().stream()
        .flatMap(state -> Stream.ofNullable(state.perturbed()))
        .filter(this::isUnmatched)
        .map(DatasetReader::root)
        .toList();
  }

  private static PerturbedEnergy root(Manifest.Perturbed root) {
    return new PerturbedEnergy(
        root.method(),
        root.energy(),
        root.multistate(),
        root.weight(),
        root.state(),
        requireNonNullElse(root.vector(), Map.of()),
        Boolean.TRUE.equals(root.blockPhases()),
        orEmpty(root.dipole()));
  }

  /** Converts the entries of a list, which an earlier release may not have written. */
  private static <T, R> List<R> each(@Nullable List<T> list, Function<T, R> convert) {
    return orEmpty(list).stream().map(convert).toList();
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return requireNonNullElse(list, List.of());
  }

  private CiState state(Manifest.State state, String filePrefix, ActiveSpace space)
      throws IOException {
    CiVector vector =
        StateCsv.read(folder.resolve(filePrefix + StateCsv.name(state.number())), space, state);
    // Digits that a spreadsheet dropped show in the sum of squares.
    double error = Math.max(state.vectorError(), Math.abs(vector.weight() - state.sumOfSquares()));
    Wavefunction.Quality quality =
        state.complete() ? Wavefunction.Quality.ofWhole(error) : Wavefunction.Quality.TRUNCATED;
    Manifest.Perturbed perturbed = state.perturbed();
    return new CiState(
        state.number(),
        state.energyPrinted(),
        state.spin(),
        state.symmetry(),
        state.weight(),
        new Wavefunction(vector, state.vectorSource(), quality, error),
        evidence(state),
        Note.paired(orEmpty(state.noteCodes()), state.remarks()),
        perturbed == null || isUnmatched(perturbed) ? null : root(perturbed));
  }

  private static Evidence evidence(Manifest.State state) {
    Evidence.Link link = state.paired() ? Evidence.Link.OWN : Evidence.Link.NONE;
    double tolerance = requireNonNullElse(state.energyTolerance(), Tolerances.ENERGY);
    check(
        tolerance <= Tolerances.WIDEST_ENERGY,
        "expected an energy_tolerance up to " + Tolerances.WIDEST_ENERGY + ", found " + tolerance);
    return new Evidence(
        Boolean.TRUE.equals(state.inferred()) ? Evidence.Link.INFERRED : link,
        tolerance,
        orEmpty(state.checks()));
  }

  private @Nullable OrbitalSymmetry symmetry() {
    Manifest.Symmetry symmetry = manifest.symmetry();
    if (symmetry == null) {
      return null;
    }
    PointGroup group = symmetry.group();
    OrbitalSymmetry read = OrbitalSymmetry.labelled(group, symmetry.irreps(), manifest.nact());
    check(
        read != null && symmetry.irreps().size() == manifest.nact(),
        "expected one irrep of " + group + " for each active orbital, found " + symmetry.irreps());
    return read;
  }

  private @Nullable Integrals integrals() throws IOException {
    Manifest.IntegralFile file = manifest.integrals();
    if (file == null) {
      return null;
    }

    return new Integrals(
        IntegralCsv.read(folder.resolve(prefix + IntegralCsv.NAME), manifest.nact(), file),
        file.source(),
        file.withCore());
  }

  private Molecule molecule() throws IOException {
    List<Atom> atoms = orEmpty(manifest.geometry());
    Integer dropped = manifest.droppedContaminants();
    Basis basis =
        manifest.basis() == null ? null : new Basis(each(manifest.basis(), this::shell), dropped);
    check(
        basis == null || dropped == null || (dropped >= 0 && dropped <= basis.contaminants()),
        "dropped_contaminants does not fit the basis");
    List<OrbitalSet> sets = new ArrayList<>();
    for (Manifest.OrbitalFile file : manifest.orbitals()) {
      check(
          basis == null || basis.functions() == file.functions(),
          "an orbital set does not fit the basis");
      double[] coefficients =
          OrbitalCsv.read(folder.resolve(prefix + OrbitalCsv.name(sets.size() + 1)), file);

      sets.add(
          new OrbitalSet(
              file.source(), file.kind(), file.functions(), coefficients, file.irreps()));
    }
    return new Molecule(
        manifest.geometry() == null ? null : new Geometry(atoms),
        basis,
        terms(atoms),
        sets,
        requireNonNullElse(manifest.names(), MethodNames.UNKNOWN));
  }

  private List<HamiltonianTerm> terms(List<Atom> atoms) {
    List<HamiltonianTerm> terms = new ArrayList<>();
    if (manifest.corePotentials() != null) {
      List<CorePotential> potentials =
          each(manifest.corePotentials(), ecp -> ecp.on(ecp.atom() - 1));
      // The potentials outlive a geometry that the log does not print.
      int places = atoms.isEmpty() ? Integer.MAX_VALUE : atoms.size();
      check(potentials.stream().allMatch(p -> p.isSound(places)), "a core potential is damaged");
      terms.add(new HamiltonianTerm.CorePotentials(potentials));
    } else if (manifest.unmodelledTerms() == null
        && atoms.stream().anyMatch(atom -> atom.charge() < atom.atomicNumber())) {
      // Release 1.0.0 kept only the charges that the potentials leave.
      terms.add(HamiltonianTerm.Unmodelled.CORE_POTENTIALS);
    }
    Stream.ofNullable(manifest.relativity()).forEach(terms::add);
    terms.addAll(orEmpty(manifest.unmodelledTerms()));
    return terms;
  }

  private Shell shell(Shell shell) {
    List<Atom> nuclei = manifest.geometry();
    check(
        shell.atom() >= 1
            && (nuclei == null || shell.atom() <= nuclei.size())
            && shell.angularMomentum() >= 0
            && shell.exponents().length == shell.coefficients().length,
        "a shell of the basis is damaged");
    return shell.on(shell.atom() - 1);
  }

  private static void check(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
