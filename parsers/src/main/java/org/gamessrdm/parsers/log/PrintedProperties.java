package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.log.Nuclei.Site;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the last block what the log prints of its states after their tables.
 *
 * <p>A property that is given to the wrong state would contradict a sound vector. So one is kept
 * only where both its heading and its energy name the state.
 */
final class PrintedProperties {
  /** One energy printed twice, with nine decimals or ten. */
  static final double SAME_PRINT = 5e-9;

  /** A solvent's charges are renewed after the last iteration, which moves the energies so far. */
  private static final double SAME_IN_SURROUNDINGS = 1e-5;

  private final LogCursor line;
  private final CiContext context;
  private final StateWeights weights;
  private final List<PrintedProperty> found = new ArrayList<>();
  private @Nullable CiBlock block;
  private @Nullable Site site;
  private Map<Integer, Double> averaged = Map.of();

  /** The MCSCF energy when the block was printed. Another one starts another wavefunction. */
  private double mcscfEnergy;

  /** The states whose own density a CI has formed, and the last of them. */
  private final BitSet withDensity = new BitSet();

  private Map<Integer, Double> eigenstate = Map.of();
  private @Nullable Double spinOfProperties;

  /** An optimisation ends with the natural orbitals first and their block after them. */
  private @Nullable Site waitingAt;

  private Runnable waiting = () -> {};

  PrintedProperties(LogCursor line, CiContext context) {
    this.line = line;
    this.context = context;
    weights = new StateWeights(line, context, this::setAveraged);
    line.on(
        () -> readDensity(line.contains("ACTIVE MO") ? ofMcscf() : Map.of()),
        "DENSITY MATRIX OVER");
    line.on(this::readEigenstate, "CI EIGENSTATE % TOTAL ENERGY");
    line.on(() -> spinOfProperties = line.lastNumber(), "DENSITY MATRIX WILL BE SAVED FOR %-TH");
    line.on(() -> site = null, "ZERO-ORDER PROPERTIES FOR STATE");
  }

  /** Takes the block that was just read. */
  void open(CiBlock next) {
    CiBlock before = current();
    found.removeIf(property -> before == null || !isSame(before, next, property.weights()));
    found.replaceAll(
        p ->
            p instanceof PrintedProperty.Density d
                ? new PrintedProperty.RotatedDensity(d.weights(), d.matrix(), d.decimals())
                : p);
    block = next;
    site = context.site();
    mcscfEnergy = context.mcscfEnergy();
    averaged = weights.of(next);
    withDensity.clear();
    eigenstate = Map.of();
    spinOfProperties = null;
    publish();
    if (site.equals(waitingAt)) {
      waiting.run();
    }
    waitingAt = null;
  }

  /** The last block, unless the nuclei or an MCSCF's orbitals have moved on since. */
  @Nullable CiBlock current() {
    return block != null
            && block.kind() == EnergyKind.VARIATIONAL
            && context.site().equals(site)
            && Double.compare(mcscfEnergy, context.mcscfEnergy()) == 0
        ? block
        : null;
  }

  private void setAveraged(Map<Integer, Double> used) {
    CiBlock open = current();
    if (open != null
        && open.setup().mcscf()
        && used.keySet().stream().allMatch(state -> open.state(state).isPresent())) {
      averaged = used;
      publish();
    }
  }

  /** The weights of the current block, if it is a converged MCSCF's. */
  Map<Integer, Double> ofMcscf() {
    return current() == null || Double.isNaN(mcscfEnergy) ? Map.of() : averaged;
  }

  /** The state that a CI calls IROOT; none unless the log shows that its own density was used. */
  Map<Integer, Double> ofRoot(int root) {
    CiBlock open = current();
    if (open == null || open.setup().mcscf()) {
      return Map.of();
    }
    List<PrintedState> counted =
        spinOfProperties == null ? open.states() : StateWeights.ofSpin(open, spinOfProperties);
    if (root < 1 || root > counted.size()) {
      return Map.of();
    }
    int number = counted.get(root - 1).number();
    return open.states().size() == 1 || withDensity.get(number) ? Map.of(number, 1.0) : Map.of();
  }

  /** Keeps a property, in place of an earlier print of the same. */
  void add(PrintedProperty property) {
    if (!property.weights().isEmpty()) {
      found.removeIf(
          p -> p.getClass() == property.getClass() && p.weights().equals(property.weights()));
      found.add(property);
      publish();
    }
  }

  /** Takes the numbers above a table of natural orbitals, which start with those of the core. */
  void addOccupations(double[] printed, int decimals, boolean mcscf) {
    CiBlock open = current();
    ActiveSpace space = open == null ? null : open.setup().space();
    if (open == null && mcscf) {
      waitingAt = context.site();
      waiting = () -> addOccupations(printed, decimals, true);
    }
    if (open == null || space == null) {
      return;
    }
    int orbitals = space.orbitals() + open.setup().externalOrbitals();
    double[] values =
        Arrays.stream(printed)
            .skip(space.core())
            .limit(orbitals)
            .map(n -> -n)
            .sorted()
            .map(n -> -n)
            .toArray();
    double missing = Math.abs(Arrays.stream(values).sum() - space.electrons());
    if (values.length == orbitals && missing <= orbitals * Math.pow(10, -decimals)) {
      add(new PrintedProperty.Occupations(mcscf ? ofMcscf() : eigenstate, values, decimals));
    }
    eigenstate = Map.of();
  }

  /** Whether a CI was solved again and gave these states again, with no choice within a level. */
  private static boolean isSame(CiBlock before, CiBlock next, Map<Integer, Double> states) {
    if (next.kind() != EnergyKind.VARIATIONAL
        || !Objects.equals(before.setup().space(), next.setup().space())) {
      return false;
    }
    double same =
        next.terms().stream().anyMatch(HamiltonianTerm::isSurroundings)
                && before.setup().mcscf()
                && !next.setup().mcscf()
            ? SAME_IN_SURROUNDINGS
            : SAME_PRINT;
    for (Map.Entry<Integer, Double> entry : states.entrySet()) {
      double energy = before.state(entry.getKey()).map(PrintedState::energy).orElse(Double.NaN);
      if (next.state(entry.getKey()).filter(s -> Math.abs(s.energy() - energy) < same).isEmpty()
          || next.states().stream()
              .filter(s -> Math.abs(s.energy() - energy) < same + GamessLog.SAME_ENERGY)
              .anyMatch(s -> !entry.getValue().equals(states.get(s.number())))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a heading's number and energy name one of a block's states. */
  static boolean hasState(CiBlock block, int number, double energy) {
    return block.state(number).filter(s -> Math.abs(s.energy() - energy) < SAME_PRINT).isPresent();
  }

  private void publish() {
    if (block != null) {
      context.blocks.amend(block.number(), last -> last.with(found, averaged));
    }
  }

  private void readEigenstate() {
    CiBlock open = current();
    double[] numbers = line.numbers();
    eigenstate = Map.of();
    if (open != null && numbers.length == 2 && hasState(open, (int) numbers[0], numbers[1])) {
      eigenstate = Map.of((int) numbers[0], 1.0);
      withDensity.set((int) numbers[0]);
    }
    // NFLGDM=2 prints the state's density matrix too.
    if (line.advanceTo("1-PARTICLE DENSITY MATRIX IN MO BASIS")) {
      readDensity(eigenstate);
    }
  }

  private void readDensity(Map<Integer, Double> states) {
    CiBlock open = current();
    ActiveSpace space = open == null ? null : open.setup().space();
    boolean own = !line.contains("CANONICAL");
    if (space == null || states.isEmpty()) {
      return;
    }
    double[][] rows = line.matrix(space.orbitals(), true);
    if (rows == null) {
      return;
    }
    SymmetricMatrix matrix = SymmetricMatrix.of(rows.length, (i, j) -> rows[i][j]);
    int decimals = line.decimals();
    // A matrix with other electrons is over other orbitals. A smaller error is left to the checks.
    if (Math.abs(matrix.trace() - space.electrons()) < 0.5) {
      add(
          own
              ? new PrintedProperty.Density(states, matrix, decimals)
              : new PrintedProperty.RotatedDensity(states, matrix, decimals));
    }
  }
}
