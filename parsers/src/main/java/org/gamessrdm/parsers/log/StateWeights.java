package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/** Finds the weights with which an MCSCF averages the states of a block. */
final class StateWeights {
  /** Weights are printed with five decimals, or six. */
  private static final double ROUNDING = 5.1e-6;

  private static final int LARGEST_DENOMINATOR = 120;
  private static final int MOST_STATES = 1000;
  private static final Map<Integer, Double> FIRST_ALONE = Map.of(1, 1.0);

  private final LogCursor line;
  private final CiContext context;

  /** WSTATE. Under PURES it counts only the states of the wanted spin. */
  private final Map<Integer, Double> asked = new TreeMap<>();

  private boolean pureSpin;
  private @Nullable Double wantedSpin;
  private double[] gmcciStates = new double[0];

  /** The weights change from one iteration to the next, as under DWPARM. */
  private boolean dynamic;

  /** The dynamic weights at convergence, by state number, until the next density is formed. */
  private Map<Integer, Double> converged = Map.of();

  /** {@code used} gets the weights that are printed under a block, by state number. */
  StateWeights(LogCursor line, CiContext context, Consumer<Map<Integer, Double>> used) {
    this.line = line;
    this.context = context;
    line.on(this::startAsked, "PURE SPIN STATE AVERAGED");
    line.on(this::readAsked, "STATE= % DM2 WEIGHT=");
    line.on(() -> used.accept(readDeterminantWeights()), "THE DENSITIES ARE STATE AVERAGED OVER");
    line.on(() -> converged = readDeterminantWeights(), "CONVERGED MCSCF STATES' DYNAMIC WEIGHTS");
    line.on(() -> used.accept(readGugaWeights()), "STATE WEIGHT ENERGY~");
    line.on(() -> gmcciStates = line.numbersGoingOn(), "kstate =");
    line.on(this::readGmcciWeights, "avecoe =");
  }

  /** The weights of a converged block, if they explain the FINAL MCSCF ENERGY; otherwise none. */
  Map<Integer, Double> of(CiBlock block) {
    ActiveSpace space = block.setup().space();
    if (!block.setup().mcscf() || space == null) {
      return Map.of();
    } else if (dynamic) {
      return converged.keySet().stream().allMatch(state -> block.state(state).isPresent())
              && explains(block, converged, context.mcscfEnergy())
          ? converged
          : Map.of();
    }
    // A search for a crossing changes the spin without declaring the CI again.
    double projection = (space.alpha() - space.beta()) / 2.0;
    for (double spin : new double[] {wantedSpin == null ? projection : wantedSpin, projection}) {
      Map<Integer, Double> weights = numbered(block, spin);
      if (!weights.isEmpty() && explains(block, weights, context.mcscfEnergy())) {
        return weights;
      }
    }
    return Map.of();
  }

  /** Σ w E. */
  static double energy(CiBlock block, Map<Integer, Double> weights) {
    return block.states().stream()
        .mapToDouble(state -> weights.getOrDefault(state.number(), 0.0) * state.energy())
        .sum();
  }

  /** The block's states of this spin. */
  static List<PrintedState> ofSpin(CiBlock block, double spin) {
    return block.states().stream().filter(state -> Objects.equals(state.spin(), spin)).toList();
  }

  /** With IROOT, the final energy is that of one of the averaged states. */
  private static boolean explains(CiBlock block, Map<Integer, Double> weights, double energy) {
    double[] offsets =
        block.states().stream()
            .filter(state -> weights.containsKey(state.number()))
            .mapToDouble(state -> Math.abs(state.energy() - energy))
            .toArray();
    return Arrays.stream(offsets).anyMatch(offset -> offset < GamessLog.SAME_ENERGY)
        || Math.abs(energy(block, weights) - energy)
            < GamessLog.SAME_ENERGY + ROUNDING * Arrays.stream(offsets).sum();
  }

  private Map<Integer, Double> numbered(CiBlock block, double spin) {
    if (asked.isEmpty()) {
      return block.states().size() == 1 && block.state(1).isPresent() ? FIRST_ALONE : Map.of();
    }
    List<PrintedState> counted = ofSpin(block, spin);
    Map<Integer, Double> weights = new TreeMap<>();
    for (Map.Entry<Integer, Double> entry : asked.entrySet()) {
      int place = entry.getKey();
      if (pureSpin && place > counted.size()) {
        return Map.of();
      }
      int number =
          pureSpin
              ? counted.get(place - 1).number()
              : context.current().firstPrint.getOrDefault(place, place);
      if (block.state(number).isEmpty()) {
        return Map.of();
      }
      weights.merge(number, entry.getValue(), Double::sum);
    }
    return unrounded(weights);
  }

  /** Takes 0.33333 for a third, since a density matrix has more digits than its weights. */
  private static Map<Integer, Double> unrounded(Map<Integer, Double> printed) {
    double sum = printed.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum - 1) > ROUNDING * printed.size()) {
      return Map.of();
    }
    Map<Integer, Double> weights = new TreeMap<>(printed);
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      int n = denominator;
      if (printed.values().stream()
          .allMatch(w -> Math.abs(w * n - Math.rint(w * n)) < ROUNDING * n)) {
        weights.replaceAll((state, w) -> Math.rint(w * n) / n);
        return weights.equals(FIRST_ALONE) ? FIRST_ALONE : Collections.unmodifiableMap(weights);
      }
    }
    weights.replaceAll((state, w) -> w / sum);
    return Collections.unmodifiableMap(weights);
  }

  private void startAsked() {
    asked.clear();
    pureSpin = line.contains(".T.");
    wantedSpin = null;
    dynamic = false;
  }

  private void readAsked() {
    double[] numbers = line.numbers();
    for (int i = 0; i + 1 < numbers.length; i += 2) {
      put(asked, numbers[i], numbers[i + 1]);
    }
  }

  private Map<Integer, Double> readDeterminantWeights() {
    Map<Integer, Double> used = new TreeMap<>();
    converged = Map.of();
    while (line.advanceIf(() -> line.contains("WEIGHT") || line.contains("REFERENCE STATE"))) {
      dynamic |= line.contains("DYNAMIC");
      double[] numbers = line.numbers();
      if (line.startsWith("STATE=") && numbers.length == 4) {
        put(used, numbers[0], numbers[2]);
        wantedSpin = numbers[3];
      }
    }
    if (context.current().mcscf && !asked.isEmpty() && !used.isEmpty()) {
      dynamic |= !List.copyOf(used.values()).equals(List.copyOf(asked.values()));
    }
    return unrounded(used);
  }

  private Map<Integer, Double> readGugaWeights() {
    asked.clear();
    pureSpin = false;
    for (double[] row : line.rowsWhile(() -> line.consistsOf("0123456789.-"))) {
      if (row.length == 3) {
        put(asked, row[0], row[1]);
      }
    }
    return unrounded(asked);
  }

  /** GMCCI's weights have three decimals, and need not sum to 1. */
  private void readGmcciWeights() {
    double[] numbers = line.numbersGoingOn();
    double sum = Arrays.stream(numbers).sum();
    asked.clear();
    pureSpin = false;
    int next = 0;
    for (int state = 0; state < gmcciStates.length && next < numbers.length; state++) {
      if (gmcciStates[state] != 0) {
        put(asked, state + 1, numbers[numbers.length == gmcciStates.length ? state : next++] / sum);
      }
    }
  }

  private static void put(Map<Integer, Double> weights, double state, double weight) {
    if (state >= 1 && state <= MOST_STATES && weight > 0) {
      weights.put((int) state, weight);
    }
  }
}
