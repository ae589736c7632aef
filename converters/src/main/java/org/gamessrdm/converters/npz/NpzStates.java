package org.gamessrdm.converters.npz;

import static org.gamessrdm.files.Cells.word;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.io.function.IOSupplier;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.MethodNames;
import org.jspecify.annotations.Nullable;

/**
 * Reads the states of an npz archive: one of ours, or a PySCF user's {@code ci} and {@code nelec}.
 */
public final class NpzStates {
  /** A vector whose Σc² is short of 1 by more than this has lost a part. */
  private static final double SHORT = 1e-6;

  /** What the key of each check starts with. */
  static final String CHECK = "check_";

  private final NpzFile npz;
  private final String name;

  private NpzStates(NpzFile npz, String name) {
    this.npz = npz;
    this.name = name;
  }

  /** Whether an archive has a CI vector. */
  public static boolean holdsVector(Path file) throws IOException {
    try (NpzFile npz = NpzFile.open(file)) {
      return holdsVector(npz);
    }
  }

  private static boolean holdsVector(NpzFile npz) {
    return npz.has(VectorArrays.MATRIX)
        || npz.keys().stream().anyMatch(key -> key.endsWith(VectorArrays.ALPHA));
  }

  /**
   * Reads and checks an archive. Its density matrices and its status are not read.
   *
   * @param own the origin of an archive that names none
   */
  public static Dataset read(Path file, IOSupplier<Source> own) throws IOException {
    try (NpzFile npz = NpzFile.open(file)) {
      if (!holdsVector(npz)) {
        String remedy = "; save it with numpy.savez(file, ci=..., nelec=...)";
        throw npz.error("expected a CI vector, found only the arrays " + npz.keys() + remedy);
      }
      try {
        return new NpzStates(npz, String.valueOf(file.getFileName())).dataset(own);
      } catch (IllegalArgumentException wrong) {
        throw npz.error(wrong.getMessage() + "; check the arrays and save them again");
      }
    }
  }

  private Dataset dataset(IOSupplier<Source> own) throws IOException {
    Hamiltonian hamiltonian = IntegralArrays.read(npz);
    ActiveSpace space = space(hamiltonian);
    return new Dataset(
        npz.has("source_file") ? source() : own.get(),
        text("title", ""),
        text("method", "CI"),
        word(EnergyKind.class, text("energy_kind", "variational")),
        space,
        symmetry(space.orbitals()),
        new Molecule(geometry(), null, List.of(), List.of(), MethodNames.UNKNOWN),
        hamiltonian == null
            ? null
            : new Integrals(hamiltonian, text("integral_source", name), coreSums()),
        states(space, hamiltonian != null),
        new StateList(List.of(), List.of(), number("complete_space", 0) != 0, List.of()));
  }

  /** What the keys of each of these states start with: nothing, if there is only one. */
  static List<String> prefixes(long[] states) {
    return Arrays.stream(states)
        .mapToObj(n -> states.length == 1 ? "" : "state" + n + "_")
        .toList();
  }

  /** The numbers of α and β electrons, or just their sum. */
  static long[] electronCounts(NpzFile npz) {
    NpyArray nelec = npz.array("nelec");
    long[] counts = nelec.size() > 2 ? new long[0] : nelec.longs();
    if (counts.length == 0
        || Arrays.stream(counts)
            .anyMatch(count -> count < 0 || count > 2 * ActiveSpace.MAX_ORBITALS)) {
      throw nelec.error(
          "expected the numbers of active alpha and beta electrons, or their sum, found others");
    }
    return counts;
  }

  private ActiveSpace space(@Nullable Hamiltonian hamiltonian) {
    long[] counts = electronCounts(npz);
    int beta = (int) (counts.length == 2 ? counts[1] : counts[0] / 2);
    int alpha = (int) (counts.length == 2 ? counts[0] : counts[0] - beta);
    int orbitals =
        npz.has("norb")
            ? npz.array("norb").integer(1, ActiveSpace.MAX_ORBITALS)
            : hamiltonian == null ? orbitalsOf(alpha, beta) : hamiltonian.orbitals();
    if (hamiltonian != null && hamiltonian.orbitals() != orbitals) {
      throw npz.error(
          "expected h1 over the %s orbitals of norb, found %s"
              .formatted(orbitals, hamiltonian.orbitals()));
    }
    int core = npz.has("ncore") ? npz.array("ncore").integer(0, ActiveSpace.MAX_ORBITALS) : 0;
    return new ActiveSpace(core, orbitals, alpha, beta);
  }

  /** The only number of orbitals that gives the size of the matrix. */
  private int orbitalsOf(int alpha, int beta) {
    int[] shape = npz.find(VectorArrays.MATRIX).map(NpyArray::shape).orElse(new int[0]);
    int rootAxes = shape.length == 3 ? 1 : 0;
    double size = Arrays.stream(shape).skip(rootAxes).asDoubleStream().reduce(1, (a, b) -> a * b);
    for (int m = Math.max(1, Math.max(alpha, beta)); m <= ActiveSpace.MAX_ORBITALS; m++) {
      if (shape.length > 0 && new ActiveSpace(0, m, alpha, beta).determinants() == size) {
        return m;
      }
    }
    throw npz.error(
        "expected the number of orbitals from norb, h1 or the shape of ci, found none that fits"
            + " nelec; check nelec and add norb");
  }

  private List<CiState> states(ActiveSpace space, boolean paired) {
    NpyArray ci = npz.find(VectorArrays.MATRIX).orElse(null);
    long[] numbers = npz.find("state").map(NpyArray::longs).orElse(new long[] {1});
    LongStream valid = Arrays.stream(numbers).filter(n -> n >= 0 && n < Integer.MAX_VALUE / 2);
    if (numbers.length == 0 || valid.distinct().count() < numbers.length) {
      throw npz.array("state")
          .error("expected a different number from 0 up for each state, found others");
    }
    List<String> prefixes = prefixes(numbers);
    boolean listed = npz.has(prefixes.get(0) + VectorArrays.ALPHA);
    List<CiVector> vectors =
        listed
            ? prefixes.stream().map(prefix -> VectorArrays.list(npz, prefix, space)).toList()
            : VectorArrays.matrices(npz.array(VectorArrays.MATRIX), space);
    // Someone who edits one form of the vector and saves all the arrays leaves the other stale.
    if (listed && ci != null && !VectorArrays.agree(ci, vectors, space)) {
      throw npz.error(
          "expected one vector in 'ci' and 'coefficients', found two; save only the one that you"
              + " mean");
    }
    int count = vectors.size();
    String each = " for each of " + count + " vectors";
    double[] energies = doubles("energy_printed", count, "an energy" + each);
    if (numbers.length > 1) {
      doubles("state", count, "a number" + each);
    }
    double precision =
        npz.array(listed ? prefixes.get(0) + VectorArrays.COEFFICIENTS : VectorArrays.MATRIX)
            .precision();
    List<CiState> states = new ArrayList<>();
    for (int root = 0; root < vectors.size(); root++) {
      // A lone number is that of the first root.
      int number = (int) (numbers.length == 1 ? numbers[0] + root : numbers[root]);
      String prefix = prefixes.get(numbers.length == 1 ? 0 : root);
      Double energy = energies == null ? null : energies[root];
      states.add(state(number, prefix, vectors.get(root), energy, precision, paired));
    }
    return List.copyOf(states);
  }

  /** An array that need not be there, but else must have so many elements. */
  private double @Nullable [] doubles(String key, int count, String expected) {
    NpyArray array = npz.find(key).orElse(null);
    if (array != null && array.size() != count) {
      throw array.error("expected " + expected + ", found " + array.size());
    }
    return array == null ? null : array.doubles();
  }

  private CiState state(
      int number,
      String prefix,
      CiVector vector,
      @Nullable Double energy,
      double precision,
      boolean paired) {
    double weight = vector.weight();
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw npz.error("expected a CI vector of norm 1, found a sum of squares of " + weight);
    }
    boolean whole = weight >= 1 - SHORT;
    double asRead = whole ? number(prefix + "weight", weight) : weight;
    List<Note> remarks =
        new ArrayList<>(
            Note.paired(
                text(prefix + "remark_codes", "").lines().toList(),
                text(prefix + "remarks", "").lines().toList()));
    if (energy == null && paired && !npz.has("source_file")) {
      remarks.add(
          new Note(
              NoteCode.OTHER,
              "Nothing proves that this vector is a root of these integrals; save its energy as"
                  + " energy_printed to have it checked."));
    }
    double error = number(prefix + "vector_error", precision);
    String symmetry = text(prefix + "state_symmetry", "");
    return new CiState(
        number,
        energy,
        npz.find(prefix + "total_spin").map(NpyArray::number).orElse(null),
        symmetry.isEmpty() ? null : symmetry,
        asRead,
        new Wavefunction(
            vector,
            text(prefix + "vector_source", name),
            whole && number(prefix + "complete", asRead >= 1 - SHORT ? 1 : 0) != 0
                ? Wavefunction.Quality.ofWhole(error)
                : Wavefunction.Quality.TRUNCATED,
            error),
        evidence(prefix, paired),
        List.copyOf(remarks),
        null);
  }

  private Evidence evidence(String prefix, boolean paired) {
    boolean hasIntegrals = paired && number(prefix + "has_integrals", 1.0) != 0;
    boolean inferred = number(prefix + "inferred", 0.0) != 0;
    List<CheckOutcome> checks = new ArrayList<>();
    for (CheckKind check : CheckKind.values()) {
      double[] both = doubles(prefix + CHECK + check.label(), 2, "a deviation and a tolerance");
      if (both != null) {
        checks.add(new CheckOutcome(check, both[0], both[1]));
      }
    }
    double tolerance = number(prefix + "energy_tolerance", Tolerances.ENERGY);
    return new Evidence(
        !hasIntegrals ? Evidence.Link.NONE : inferred ? Evidence.Link.INFERRED : Evidence.Link.OWN,
        Math.min(tolerance, Tolerances.WIDEST_ENERGY),
        checks);
  }

  private Source source() {
    boolean placed = npz.has("source_block");
    return new Source(
        text("source_file", name),
        text("source_sha256", ""),
        text("source_program", ""),
        placed ? npz.array("source_block").integer(1, Integer.MAX_VALUE) : null,
        placed ? (Long) (long) npz.array("source_line").number() : null);
  }

  private @Nullable DiagonalSums coreSums() {
    double[] sums = doubles("core_sums", 4, "4 numbers");
    return sums == null ? null : new DiagonalSums(sums[0], sums[1], sums[2], sums[3]);
  }

  private @Nullable OrbitalSymmetry symmetry(int orbitals) {
    if (!npz.has("orbital_irreps")) {
      return null;
    }
    PointGroup group = word(PointGroup.class, npz.array("point_group").text());
    List<String> labels = List.of(text("orbital_irreps", "").split(" ", -1));
    OrbitalSymmetry symmetry = OrbitalSymmetry.labelled(group, labels, orbitals);
    if (symmetry == null || labels.size() != orbitals) {
      throw npz.array("orbital_irreps")
          .error("expected an irrep of " + group + " for each orbital, found others");
    }
    return symmetry;
  }

  /** An array of this common name that is not ours is left alone. */
  private @Nullable Geometry geometry() {
    if (!npz.has("atoms") || !npz.has("source_file")) {
      return null;
    }
    double[] cells = npz.array("atoms").doubles();
    List<Atom> atoms = new ArrayList<>();
    for (int at = 0; at + 5 <= cells.length; at += 5) {
      double[] row = Arrays.copyOfRange(cells, at, at + 5);
      int element = (int) row[0];
      atoms.add(new Atom(Elements.symbol(element), element, row[1], row[2], row[3], row[4]));
    }
    return new Geometry(List.copyOf(atoms));
  }

  private String text(String key, String otherwise) {
    return npz.find(key).map(NpyArray::text).orElse(otherwise);
  }

  private double number(String key, double otherwise) {
    return npz.find(key).map(NpyArray::number).orElse(otherwise);
  }
}
