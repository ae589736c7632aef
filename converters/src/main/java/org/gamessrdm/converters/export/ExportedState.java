package org.gamessrdm.converters.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Volume;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Expansion;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One state of a dataset, on its way to another program.
 *
 * @param ownOrbitals the core and active orbitals of the vector, orthonormal in the basis
 * @param transition the natural transition orbitals that lead to it from a lower state
 * @param writer our name and release
 * @param warnings hears of what a file cannot hold, or how it must be read
 * @param remarks hears of what else its user should be told
 */
public record ExportedState(
    Dataset dataset,
    CiState state,
    Verdict verdict,
    @Nullable OrbitalSet ownOrbitals,
    @Nullable Transition transition,
    Derived derived,
    ExportOptions options,
    String writer,
    Consumer<String> warnings,
    Consumer<String> remarks) {

  /** What takes computing, and so is computed only if the format asks for it. */
  public interface Derived {
    /** The density matrices of the normalised vector. */
    DensityMatrices density();

    /** An orbital or a density on a lattice; only for a state whose orbitals are known. */
    Volume volume(Volume.Field field);

    /** With all its integrals; only for a state that has some. */
    Hamiltonian hamiltonian();

    /** The state over orbitals that the job's text files hold, signs and all, if any will do. */
    @Nullable Expansion overPrintedOrbitals();

    /** The natural orbitals, by falling occupation. */
    List<NaturalOrbital> naturalOrbitals();

    /** The Hamiltonian over core and active orbitals, with nothing folded in, if it can be had. */
    @Nullable Hamiltonian unfolded();

    /** The total energy of a vector over the state's orbitals, if the Hamiltonian is known. */
    @Nullable Double energy(CiVector vector);
  }

  /**
   * One orbital over the basis, whose functions are in GAMESS's order.
   *
   * @param irrep its label; empty if unknown
   */
  public record Orbital(String irrep, double occupation, double[] coefficients) {}

  public void warn(String clause) {
    warnings.accept(clause);
  }

  /** Warns the user, and gives the warning as a sentence to append to the file's comment. */
  public String caution(String clause) {
    warn(clause);
    return " Note: " + clause + ".";
  }

  public ActiveSpace space() {
    return dataset.space();
  }

  /** The vector, normalised: other programs take that for granted. */
  public CiVector vector() {
    return normalised(state.vector());
  }

  public static CiVector normalised(CiVector vector) {
    double norm = Math.sqrt(vector.weight());
    return norm == 1
        ? vector
        : vector.withCoefficients(
            Arrays.stream(vector.coefficients()).map(c -> c / norm).toArray());
  }

  public boolean has(Part part) {
    return switch (part) {
      case NUCLEI -> dataset.molecule().geometry() != null;
      case BASIS -> has(Part.NUCLEI) && dataset.molecule().basis() != null;
      case ORBITALS -> ownOrbitals != null;
      case TRANSITION -> transition != null;
      case INTEGRALS -> dataset.integralsOf(state) != null;
    };
  }

  public List<Part> lacking(List<Part> parts) {
    return parts.stream().filter(part -> !has(part)).toList();
  }

  public Geometry geometry() {
    return requireNonNull(dataset.molecule().geometry());
  }

  public Basis basis() {
    return requireNonNull(dataset.molecule().basis());
  }

  public OrbitalSet orbitals() {
    return requireNonNull(ownOrbitals);
  }

  /**
   * The core orbitals, then the natural ones by falling occupation. Where the job used no symmetry,
   * GAMESS's labels of the core may be false, so they are not used.
   */
  public List<Orbital> coreAndNaturalOrbitals() {
    OrbitalSymmetry symmetry = dataset.symmetry();
    List<String> labels =
        symmetry == null
            ? List.of()
            : symmetry.group() == PointGroup.C1
                ? Collections.nCopies(space().core(), "A")
                : orbitals().irreps();
    List<Orbital> all = new ArrayList<>();
    for (int n = 0; n < space().core(); n++) {
      all.add(new Orbital(n < labels.size() ? labels.get(n) : "", 2, orbitals().combination(n, 1)));
    }
    for (NaturalOrbital one : derived.naturalOrbitals()) {
      double[] coefficients = orbitals().combination(space().core(), one.rotation());
      all.add(new Orbital(one.irrep(), Math.max(0, one.occupation()), coefficients));
    }
    return all;
  }

  /**
   * In words, the job's terms that no other program gets from our files: all but core potentials
   * with known parameters. An npz or an early dataset lists no terms, and shows core potentials
   * only by the charges of its nuclei.
   */
  public String unwrittenTerms() {
    List<HamiltonianTerm> terms = new ArrayList<>(dataset.molecule().terms());
    List<Atom> atoms = terms.isEmpty() && has(Part.NUCLEI) ? geometry().atoms() : List.of();
    if (atoms.stream().anyMatch(atom -> atom.charge() > 0 && atom.charge() < atom.atomicNumber())) {
      return "core potentials";
    }
    terms.removeIf(HamiltonianTerm.CorePotentials.class::isInstance);
    return HamiltonianTerm.describe(terms);
  }

  /** The number of α electrons, with those of the core. */
  public int up() {
    return space().core() + space().alpha();
  }

  /** The number of β electrons, with those of the core. */
  public int down() {
    return space().core() + space().beta();
  }

  /** A fault that keeps this state from being exported. */
  public InputException error(String problem) {
    return new InputException(dataset.source().file(), problem);
  }

  /** What the file holds and how far to trust it, as one line of printable ASCII. */
  public String provenance() {
    return provenance(ownOrbitals);
  }

  /** The provenance of a file whose vector is over these orbitals, and not the state's own. */
  public String provenance(@Nullable OrbitalSet orbitals) {
    Source source = dataset.source();
    Double energy = state.energyPrinted();
    String block = source.block() == null ? "" : ", block " + source.block();
    String printed = energy == null ? "" : ", printed energy " + Cells.number(energy);
    String text =
        "Status: %s. State %s of %s. Vector: %s. Orbitals: %s. Written by %s. %s"
            .formatted(
                verdict.status().label(),
                state.number(),
                source.file() + block + printed,
                state.wavefunction().source(),
                orbitals == null ? "not known" : orbitals.source(),
                writer,
                verdict.note());
    return text.strip().replaceAll("[^ -~]", "?");
  }
}
