package org.gamessrdm.analysis.symmetry;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.model.Radii;
import org.gamessrdm.model.Vector3;

/**
 * Mulliken's choice among symmetry elements that the group alone does not tell apart (J. Chem.
 * Phys. 23, 1997 (1955)). It depends on the molecule only, and never on how it lies in space.
 */
final class Axes {
  private Axes() {}

  /**
   * The axis or plane through the most atoms, or else through the most bonds. Where that leaves a
   * tie, it is the one that the nuclear charge lies closest to.
   */
  static Operation fullest(Frame frame, List<Operation> elements) {
    return Collections.max(
        elements, Comparator.comparing(element -> score(frame, element), Arrays::compare));
  }

  private static double[] score(Frame frame, Operation element) {
    ToDoubleFunction<double[]> off = r -> Vector3.distance(r, Vector3.apply(element.matrix(), r));
    double[] score = new double[3];
    for (int a = 0; a < frame.atoms.size(); a++) {
      double[] position = frame.positions.get(a);
      double distance = off.applyAsDouble(position);
      score[0] += distance < Frame.TOLERANCE ? 1 : 0;
      score[2] -= frame.atoms.get(a).atomicNumber() * distance * distance;
      for (int b = 0; b < a; b++) {
        double[] middle = Vector3.scaled(Vector3.add(position, 1, frame.positions.get(b)), 0.5);
        score[1] +=
            Radii.bonded(frame.atoms.get(a), frame.atoms.get(b))
                    && off.applyAsDouble(middle) < Frame.TOLERANCE
                ? 1
                : 0;
      }
    }
    return score;
  }
}
