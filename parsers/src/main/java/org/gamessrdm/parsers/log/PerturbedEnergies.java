package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.Perturbation;
import org.gamessrdm.model.log.Perturbation.Root;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.LineCursor;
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

  /** A theory's table of energies, and how to find its reference states in a block. */
  private record Listing(
      String method,
      double[] roots,
      Function<CiBlock, List<Reference>> references,
      boolean blockPhases) {}

  /** A listing with its roots' vectors as columns, and their dipoles by the root's place. */
  private record Mixing(Listing listing, double[][] vectors, Map<Integer, List<Double>> dipoles) {}

  private final LineCursor line;
  private final CiContext context;
  private final BlockList blocks;
  private int corrected = Fields.MISSING;
  private boolean extended;
  private @Nullable Listing awaitingVectors;
  private @Nullable Mixing mixing;

  PerturbedEnergies(LineCursor line, Cues cues, CiContext context, BlockList blocks) {
    this.line = line;
    this.context = context;
    this.blocks = blocks;

    for (String method : List.of("MCQDPT2", "MC-QDPT2", "XMC-QDPT2", "XMCQDPT2", "MRMP2")) {
      cues.on(() -> readTable(method.replace("-", "")), method + " ENERG");
    }
    // Under XZERO=.TRUE. GAMESS still heads its results MCQDPT2, and only this line tells.
    cues.on(() -> extended = true, "ROTATION FROM CAS-CI TO INTERMEDIATE BASIS");
    cues.on(() -> readTable("GMC-PT2"), "GMC-PT energies");
    cues.on(() -> readTable("GMC-QDPT2"), "GMC-QDPT energies");
    cues.on(() -> corrected = Fields.lastCount(line), "DETERMINING PT CORRECTION FOR CI STATE %");
    cues.on(this::readTransitionDipole, "RADIATIVE TRANSITION MOMENT BETWEEN STATE");
    cues.on(this::readSingleState, "TOTAL MRPT2, E(MP2)");
    cues.on(() -> byNumber(rows("CI STATE", 2)), "AFTER DIAGONALIZATION, MCQDPT ENERGIES ARE");
    cues.on(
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
    list(
        new Listing(
            method, column(rows, 2), block -> byEnergy(block, column(rows, 1), spin), false));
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
    Double energy = Fields.lastNumber(line);
    if (energy != null) {
      byNumber(List.of(new double[] {corrected, energy}));
    }
    corrected = Fields.MISSING;
  }

  /** Determinantal MRPT names its states by their numbers in the CI that it has just solved. */
  private void byNumber(List<double[]> rows) {
    String method =
        (context.current().program == CiProgram.ORMAS ? "ORMAS-" : "")
            + (rows.size() > 1 ? "MCQDPT2" : "MRPT2");
    int solved = blocks.nextNumber() - 1;
    Function<CiBlock, List<Reference>> references =
        block -> rows.stream().map(row -> numbered(block, solved, (int) row[0])).toList();
    list(new Listing(method, column(rows, 1), references, true));
  }

  private static Reference numbered(CiBlock block, int solved, int number) {
    PrintedState state = block.number() == solved ? block.state(number).orElse(null) : null;
    return state == null
        ? new Reference(Perturbation.ABSENT, Double.NaN)
        : new Reference(number, state.energy());
  }

  private void list(Listing listing) {
    boolean single = listing.roots().length == 1;
    mixing = null;
    awaitingVectors = single ? null : listing;
    attach(
        listing,
        (references, k) ->
            new Root(listing.roots()[k], List.of(), single ? 0 : null, null, List.of()));
  }

  private void readVectors() {
    Listing listing = awaitingVectors;
    awaitingVectors = null;
    double[][] vectors = listing == null ? null : squareMatrix(listing.roots().length);
    if (listing == null || vectors == null) {
      return;
    }
    mixing = new Mixing(listing, vectors, new HashMap<>());
    attach(mixing);
  }

  /** Firefly prints the dipoles between its roots, from the vectors of the reference states. */
  private void readTransitionDipole() {
    Mixing last = mixing;
    double[] pair = Fields.numbers(line);
    if (last != null && pair.length == 2 && pair[0] == 1) {
      for (double[] row : rows("TRANSITION DIPOLE", 4)) {
        last.dipoles().put((int) pair[1] - 1, List.of(row[0], row[1], row[2]));
        attach(last);
      }
    }
  }

  private void attach(Mixing mixed) {
    Listing listing = mixed.listing();
    double[][] vectors = mixed.vectors();
    int[] matched = Assignment.greatest(squares(vectors));
    attach(
        listing,
        (references, k) -> {
          List<Double> vector = Arrays.stream(vectors).map(row -> row[k]).toList();
          double weight = levelWeight(vector, references, matched[k]);
          return new Root(
              listing.roots()[k],
              vector,
              matched[k],
              weight,
              mixed.dipoles().getOrDefault(k, List.of()));
        });
  }

  /** How a root is shared among degenerate states is an accident, so their weights are summed. */
  private static double levelWeight(List<Double> vector, List<Reference> references, int matched) {
    double weight = 0;
    for (int i = 0; i < vector.size(); i++) {
      double gap = Math.abs(references.get(i).energy() - references.get(matched).energy());
      weight += i == matched || gap < GamessLog.SAME_ENERGY ? Math.pow(vector.get(i), 2) : 0;
    }
    return Math.min(1, weight);
  }

  /** The vectors that follow, as columns; null unless they are whole and normalised. */
  private double @Nullable [][] squareMatrix(int size) {
    double[][] matrix = Fields.matrix(line, size, false);
    if (matrix == null) {
      return null;
    }
    double[][] weights = squares(matrix);
    return IntStream.range(0, size)
            .mapToDouble(k -> Arrays.stream(weights).mapToDouble(cells -> cells[k]).sum())
            .allMatch(norm -> Math.abs(norm - 1) < NORM_ERROR)
        ? matrix
        : null;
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
  private void attach(Listing listing, BiFunction<List<Reference>, Integer, Root> root) {
    blocks.amend(
        Objects.requireNonNullElse(blocks.defaultNumber(), 1),
        block -> {
          List<Reference> references = listing.references().apply(block);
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
          List<Root> roots =
              IntStream.range(0, listing.roots().length)
                  .mapToObj(k -> root.apply(references, k))
                  .toList();
          all.add(new Perturbation(listing.method(), states, roots, listing.blockPhases()));
          return block.withPerturbations(all);
        });
  }

  /** The next run of lines that hold this text and so many numbers. */
  private List<double[]> rows(String mark, int count) {
    List<double[]> rows = new ArrayList<>();
    for (int skipped = 0; rows.size() < MOST_STATES && Fields.advance(line); ) {
      double[] numbers = Fields.numbers(line);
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
