package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Perturbation;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * Reads the results of a multireference perturbation theory into the block of its reference.
 *
 * <p>A multistate theory lists its k-th root beside its k-th reference state, whatever they have to
 * do with each other. So the roots stay unassigned until their vectors follow.
 */
final class PerturbedEnergies {
  /** GMC-PT solves its reference again over canonical orbitals, which moves a RAS energy. */
  private static final double SAME_REFERENCE = 1e-4;

  /** Six printed decimals leave a vector's squared norm much nearer to 1 than this. */
  private static final double NORM_ERROR = 1e-3;

  private static final int HEADER_LINES = 4;
  private static final int MOST_STATES = 1000;

  /** A reference state: its number in a block, or {@link Perturbation#ABSENT}, and its energy. */
  private record Reference(int state, double energy) {}

  /**
   * A theory's table of energies.
   *
   * @param references finds its reference states in a block
   * @param dipoles by the root's place, as far as they have been read
   */
  private record Listing(
      String method,
      double[] roots,
      Function<CiBlock, List<Reference>> references,
      boolean blockPhases,
      Map<Integer, List<Double>> dipoles) {}

  private final LogCursor line;
  private final CiContext context;
  private int corrected = MISSING;
  private boolean extended;
  private @Nullable Listing listing;
  private boolean awaitsVectors;

  /** The vectors of the listing's roots, as columns; null until they are read. */
  private double @Nullable [][] vectors;

  PerturbedEnergies(LogCursor line, CiContext context) {
    this.line = line;
    this.context = context;

    for (String method : List.of("MCQDPT2", "MC-QDPT2", "XMC-QDPT2", "XMCQDPT2", "MRMP2")) {
      line.on(() -> readTable(method.replace("-", "")), method + " ENERG");
    }
    // Under XZERO=.TRUE. GAMESS still heads its results MCQDPT2, and only this line tells.
    line.on(() -> extended = true, "ROTATION FROM CAS-CI TO INTERMEDIATE BASIS");
    line.on(() -> readTable("GMC-PT2"), "GMC-PT energies");
    line.on(() -> readTable("GMC-QDPT2"), "GMC-QDPT energies");
    line.on(() -> corrected = line.lastCount(), "DETERMINING PT CORRECTION FOR CI STATE %");
    line.on(this::readTransitionDipole, "RADIATIVE TRANSITION MOMENT BETWEEN STATE");
    line.on(this::readSingleState, "TOTAL MRPT2, E(MP2)");
    line.on(() -> byNumber(rows("CI STATE", 2)), "AFTER DIAGONALIZATION, MCQDPT ENERGIES ARE");
    line.on(
        this::readVectors,
        "THE ROTATION FROM CAS-CI STATES (ROWS)",
        "EIGENVECTORS OF THE EFFECTIVE HAMILTONIAN",
        "EIGENVECTORS OF THE SECOND ORDER HAMILTONIAN");
  }

  /** Rows of a state's number in the theory, its reference energy and a root. */
  private void readTable(String heading) {
    String method = extended && heading.equals("MCQDPT2") ? "XMCQDPT2" : heading;
    extended = false;
    List<double[]> rows = rows("E(", 3);
    Double spin = context.current().spin();
    list(method, column(rows, 2), block -> byEnergy(block, column(rows, 1), spin), false);
  }

  /** For each energy, the state that has it, or else the only one near it. */
  private static List<Reference> byEnergy(CiBlock block, double[] energies, @Nullable Double spin) {
    List<PrintedState> free = new ArrayList<>(block.states());
    free.removeIf(state -> spin != null && state.spin() != null && !spin.equals(state.spin()));
    List<Reference> references = new ArrayList<>();
    for (double energy : energies) {
      List<PrintedState> near =
          free.stream()
              .filter(state -> Math.abs(state.energy() - energy) < SAME_REFERENCE)
              .sorted(Comparator.comparingDouble(state -> Math.abs(state.energy() - energy)))
              .toList();
      boolean found =
          !near.isEmpty()
              && (Math.abs(near.get(0).energy() - energy) < GamessLog.SAME_ENERGY
                  || (near.size() == 1 && block.setup().definition() instanceof CiSpace.Ormas));
      if (found) {
        free.remove(near.get(0));
      }
      references.add(new Reference(found ? near.get(0).number() : Perturbation.ABSENT, energy));
    }
    return references;
  }

  private void readSingleState() {
    Double energy = line.lastNumber();
    if (energy != null) {
      byNumber(List.of(new double[] {corrected, energy}));
    }
    corrected = MISSING;
  }

  /** Determinantal MRPT names its states by their numbers in the CI that it has just solved. */
  private void byNumber(List<double[]> rows) {
    String method =
        (context.current().program == CiProgram.ORMAS ? "ORMAS-" : "")
            + (rows.size() > 1 ? "MCQDPT2" : "MRPT2");
    int solved = context.blocks.nextNumber() - 1;
    Function<CiBlock, List<Reference>> references =
        block -> rows.stream().map(row -> numbered(block, solved, (int) row[0])).toList();
    list(method, column(rows, 1), references, true);
  }

  private static Reference numbered(CiBlock block, int solved, int number) {
    PrintedState state = block.number() == solved ? block.state(number).orElse(null) : null;
    return state == null
        ? new Reference(Perturbation.ABSENT, Double.NaN)
        : new Reference(number, state.energy());
  }

  private void list(
      String method,
      double[] roots,
      Function<CiBlock, List<Reference>> references,
      boolean blockPhases) {
    listing = new Listing(method, roots, references, blockPhases, new HashMap<>());
    vectors = null;
    awaitsVectors = roots.length != 1;
    attach(listing);
  }

  /** The vectors are taken only if they are whole and normalised. */
  private void readVectors() {
    if (listing != null && awaitsVectors) {
      awaitsVectors = false;
      double[][] read = line.matrix(listing.roots().length, false);
      if (read != null
          && IntStream.range(0, read.length)
              .mapToDouble(k -> Arrays.stream(read).mapToDouble(row -> row[k] * row[k]).sum())
              .allMatch(norm -> Math.abs(norm - 1) < NORM_ERROR)) {
        vectors = read;
        attach(listing);
      }
    }
  }

  /** Firefly prints the dipoles between its roots, from the vectors of the reference states. */
  private void readTransitionDipole() {
    double[] pair = line.numbers();
    if (listing != null && vectors != null && pair.length == 2 && pair[0] == 1) {
      for (double[] row : rows("TRANSITION DIPOLE", 4)) {
        listing.dipoles().put((int) pair[1] - 1, List.of(row[0], row[1], row[2]));
        attach(listing);
      }
    }
  }

  /** The roots, each with the reference state that it is matched to. */
  private List<PerturbedEnergy> roots(Listing theory, List<Reference> references) {
    int size = theory.roots().length;
    int[] matched = vectors == null ? new int[size] : Assignment.greatest(squares(vectors));
    List<PerturbedEnergy> roots = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      int state = references.get(matched[k]).state();
      boolean assigned = state != Perturbation.ABSENT && (vectors != null || size == 1);
      Map<Integer, Double> vector = new TreeMap<>();
      double weight = 0;
      for (int i = 0; vectors != null && i < size; i++) {
        vector.put(references.get(i).state(), vectors[i][k]);
        // How a root is shared among degenerate states is an accident, so their weights are summed.
        double gap = Math.abs(references.get(i).energy() - references.get(matched[k]).energy());
        weight += i == matched[k] || gap < GamessLog.SAME_ENERGY ? Math.pow(vectors[i][k], 2) : 0;
      }
      vector.remove(Perturbation.ABSENT);
      roots.add(
          new PerturbedEnergy(
              theory.method(),
              theory.roots()[k],
              size > 1,
              assigned && vectors != null ? Math.min(1, weight) : null,
              assigned ? state : null,
              vector,
              theory.blockPhases(),
              theory.dipoles().getOrDefault(k, List.of())));
    }
    return roots;
  }

  private static double[][] squares(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(cell -> cell * cell).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Adds to the default block and those after it, if they are of this geometry and hold a reference
   * state. An earlier run on any of these states gives way, as when PCM repeats the theory.
   */
  private void attach(Listing theory) {
    context.blocks.amend(
        Objects.requireNonNullElse(context.blocks.defaultNumber(), 1),
        block -> {
          List<Reference> references = theory.references().apply(block);
          List<Integer> states = references.stream().map(Reference::state).toList();
          List<Integer> held = states.stream().filter(n -> n != Perturbation.ABSENT).toList();
          if (held.isEmpty()
              || block.kind() != EnergyKind.VARIATIONAL
              || !block.converged()
              || !Objects.equals(block.geometry(), context.geometry())) {
            return block;
          }
          List<Perturbation> all = new ArrayList<>(block.perturbations());
          all.removeIf(earlier -> earlier.states().stream().anyMatch(held::contains));
          all.add(new Perturbation(states, roots(theory, references)));
          return block.withPerturbations(all);
        });
  }

  /** The next run of lines that hold this text and so many numbers. */
  private List<double[]> rows(String mark, int count) {
    List<double[]> rows = new ArrayList<>();
    for (int skipped = 0; rows.size() < MOST_STATES && line.advance(); ) {
      double[] numbers = line.numbers();
      if (line.contains(mark) && numbers.length == count) {
        rows.add(numbers);
      } else if (!rows.isEmpty() || ++skipped > HEADER_LINES) {
        break;
      }
    }
    line.pushBack();
    return rows;
  }

  private static double[] column(List<double[]> rows, int place) {
    return rows.stream().mapToDouble(row -> row[place]).toArray();
  }
}
