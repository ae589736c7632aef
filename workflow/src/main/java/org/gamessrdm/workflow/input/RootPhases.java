package org.gamessrdm.workflow.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Perturbation;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.PrintedState;

/**
 * MCQDPT solves its CI again, so its roots are made of states that have either sign. It prints
 * those states, whose closed shells show the signs if its orbitals are near to the block's.
 */
public final class RootPhases {
  /** A state with a smaller coefficient in a root may have either sign. */
  private static final double UNMIXED = 1e-3;

  /** The least weight of a state's closed shells, and the least cosine between the two prints. */
  private static final double LEAST_WEIGHT = 0.03;

  private static final double AGREEMENT = 0.9;

  private RootPhases() {}

  /** The block's theories, with the signs of the block's vectors where the log shows them. */
  public static List<Perturbation> of(LogFile file) throws IOException {
    List<Perturbation> theories = new ArrayList<>();
    for (Perturbation theory : file.block().perturbations()) {
      boolean open =
          !theory.roots().get(0).blockPhases()
              && !theory.roots().get(0).vector().isEmpty()
              && !theory.states().contains(Perturbation.ABSENT);
      theories.add(open ? aligned(theory, file) : theory);
    }
    return theories;
  }

  private static Perturbation aligned(Perturbation theory, LogFile file) throws IOException {
    List<PrintedState> own =
        theory.states().stream().map(n -> file.block().state(n).orElseThrow()).toList();
    CiBlock again =
        file.log().blocks().stream()
            .filter(other -> repeats(other, own))
            .reduce((first, last) -> last)
            .orElse(null);
    if (again == null) {
      return theory;
    }
    int[] signs =
        signs(closedShells(own), closedShells(file.at(again).block().states()), own.size());
    List<PerturbedEnergy> roots = new ArrayList<>();
    ToIntFunction<Integer> sign = state -> signs[theory.states().indexOf(state)];
    for (PerturbedEnergy root : theory.roots()) {
      Map<Integer, Double> vector = new TreeMap<>(root.vector());
      List<Integer> mixed =
          vector.entrySet().stream()
              .filter(share -> Math.abs(share.getValue()) > UNMIXED)
              .map(Map.Entry::getKey)
              .toList();
      if (mixed.size() > 1 && mixed.stream().mapToInt(sign).anyMatch(known -> known == 0)) {
        return theory;
      }
      vector.replaceAll((state, c) -> sign.applyAsInt(state) < 0 ? -c : c);
      roots.add(root.inBlockPhases(vector));
    }
    return new Perturbation(theory.states(), roots);
  }

  /**
   * For each state ±1, or 0 if its closed shells are too small or do not agree. The theory orders
   * the orbitals anew, so a determinant is known by the sizes of its coefficients in all states.
   */
  private static int[] signs(Collection<double[]> ours, Collection<double[]> theirs, int states) {
    double[] overlaps = new double[states];
    double[] squares = new double[states];
    for (double[] row : theirs) {
      double[] same =
          ours.stream()
              .min(Comparator.comparingDouble(other -> distance(row, other)))
              .orElse(new double[states]);
      for (int k = 0; k < states; k++) {
        overlaps[k] += row[k] * same[k];
        squares[k] += row[k] == 0 ? 0 : (row[k] * row[k] + same[k] * same[k]) / 2;
      }
    }
    int[] signs = new int[states];
    for (int k = 0; k < states; k++) {
      boolean clear = squares[k] > LEAST_WEIGHT && Math.abs(overlaps[k]) > AGREEMENT * squares[k];
      signs[k] = clear ? (int) Math.signum(overlaps[k]) : 0;
    }
    return signs;
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(k -> Math.pow(Math.abs(a[k]) - Math.abs(b[k]), 2))
        .sum();
  }

  /** For each closed-shell determinant, its coefficient in each state. */
  private static Collection<double[]> closedShells(List<PrintedState> states) {
    Map<String, double[]> rows = new TreeMap<>();
    for (int k = 0; k < states.size(); k++) {
      int state = k;
      CiVector vector =
          states.get(k).vector() == null ? states.get(k).phaseFree() : states.get(k).vector();
      if (vector != null) {
        vector.forEach(
            (a, b, c) -> {
              if (Arrays.equals(vector.alpha().string(a), vector.beta().string(b))) {
                String shells = vector.alpha().text(a);
                rows.computeIfAbsent(shells, key -> new double[states.size()])[state] = c;
              }
            });
      }
    }
    return rows.values();
  }

  private static boolean repeats(CiBlock block, List<PrintedState> states) {
    return block.setup().method().equals(CiProgram.MCQDPT.name())
        && block.kind() == EnergyKind.VARIATIONAL
        && LogFile.haveSameEnergies(block.states(), states);
  }
}
