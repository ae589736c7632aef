package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Reads the results of a multireference perturbation theory into the block of its reference. */
final class PerturbedEnergies {
  /** GMC-PT solves its reference again over canonical orbitals, which moves a RAS energy. */
  private static final double SAME_REFERENCE = 1e-4;

  private static final int HEADER_LINES = 4;
  private static final int MOST_STATES = 10_000;

  private final LineCursor line;
  private final CiContext context;
  private final BlockList blocks;
  private int corrected = Fields.MISSING;

  PerturbedEnergies(LineCursor line, CiContext context, BlockList blocks) {
    this.line = line;
    this.context = context;
    this.blocks = blocks;
  }

  void listen(Cues cues) {
    for (String method : List.of("MCQDPT2", "MC-QDPT2", "XMC-QDPT2", "XMCQDPT2", "MRMP2")) {
      cues.on(() -> readTable(method.replace("-", "")), method + " ENERG");
    }
    cues.on(() -> readTable("GMC-PT2"), "GMC-PT energies");
    cues.on(() -> readTable("GMC-QDPT2"), "GMC-QDPT energies");
    cues.on(() -> corrected = Fields.lastCount(line), "DETERMINING PT CORRECTION FOR CI STATE %");
    cues.on(this::readSingleState, "TOTAL MRPT2, E(MP2)");
    cues.on(this::readMultistate, "AFTER DIAGONALIZATION, MCQDPT ENERGIES ARE");
  }

  /** Rows of a state's number in the theory, its reference energy and its perturbed one. */
  private void readTable(String method) {
    List<double[]> rows = rows("E(", 3);
    Double spin =
        context.current().multiplicity > 0 ? (context.current().multiplicity - 1) / 2.0 : null;
    amend(
        block -> {
          Map<Integer, PerturbedEnergy> found = new HashMap<>();
          for (double[] row : rows) {
            reference(block, row[1], spin, found.keySet())
                .ifPresent(
                    state ->
                        found.put(
                            state.number(), new PerturbedEnergy(method, row[2], rows.size() > 1)));
          }
          return found;
        });
  }

  /** The state that has this energy, or else the only one near it. */
  private static Optional<PrintedState> reference(
      CiBlock block, double energy, @Nullable Double spin, Set<Integer> taken) {
    List<PrintedState> near =
        block.states().stream()
            .filter(state -> !taken.contains(state.number()))
            .filter(state -> spin == null || state.spin() == null || spin.equals(state.spin()))
            .filter(state -> Math.abs(state.energy() - energy) < SAME_REFERENCE)
            .sorted(Comparator.comparingDouble(state -> Math.abs(state.energy() - energy)))
            .toList();
    return near.stream()
        .findFirst()
        .filter(
            state ->
                Math.abs(state.energy() - energy) < GamessLog.SAME_ENERGY
                    || (near.size() == 1 && block.setup().definition() instanceof CiSpace.Ormas));
  }

  private void readSingleState() {
    Double energy = Fields.lastNumber(line);
    if (energy != null) {
      byNumber(List.of(new double[] {corrected, energy}));
    }
    corrected = Fields.MISSING;
  }

  private void readMultistate() {
    byNumber(rows("CI STATE", 2));
  }

  /** Determinantal MRPT names its states by their numbers in the CI that it has just solved. */
  private void byNumber(List<double[]> rows) {
    String method =
        (context.current().program == CiProgram.ORMAS ? "ORMAS-" : "")
            + (rows.size() > 1 ? "MCQDPT2" : "MRPT2");
    amend(
        block -> {
          Map<Integer, PerturbedEnergy> found = new HashMap<>();
          for (double[] row : rows) {
            if (block.number() == blocks.nextNumber() - 1
                && block.state((int) row[0]).isPresent()) {
              found.put((int) row[0], new PerturbedEnergy(method, row[1], rows.size() > 1));
            }
          }
          return found;
        });
  }

  /** Adds to the default block and those after it, if they are of this geometry. */
  private void amend(Function<CiBlock, Map<Integer, PerturbedEnergy>> energies) {
    blocks.amend(
        Objects.requireNonNullElse(blocks.defaultNumber(), 1),
        block -> {
          if (block.kind() != EnergyKind.VARIATIONAL
              || !block.converged()
              || !Objects.equals(block.geometry(), context.geometry())) {
            return block;
          }
          Map<Integer, PerturbedEnergy> all = new HashMap<>(block.perturbed());
          all.putAll(energies.apply(block));
          return block.withPerturbed(all);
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
}
