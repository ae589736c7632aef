package org.gamessrdm.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.Vector3;
import org.jspecify.annotations.Nullable;

/** A molecule about its centre, and the operations that leave its nuclei and its basis in place. */
final class Frame {
  /** Places this many bohr apart count as one, which allows for coordinates typed to 0.001 Å. */
  static final double TOLERANCE = 0.01;

  final List<Atom> atoms;
  final List<double[]> positions;

  /** For each atom, the first one with the same element and the same shells. */
  private final int[] kinds;

  /** The direction of the farthest atom; z for a lone one. */
  final double[] axis;

  Frame(MolecularSystem system) {
    atoms = system.geometry().atoms();
    positions = system.geometry().centred();
    List<String> descriptions =
        new ArrayList<>(atoms.stream().map(a -> a.atomicNumber() + " " + a.charge()).toList());
    for (Shell shell : system.basis().shells()) {
      String more =
          shell.angularMomentum()
              + Arrays.toString(shell.exponents())
              + Arrays.toString(shell.coefficients());
      descriptions.set(shell.atom(), descriptions.get(shell.atom()) + more);
    }
    kinds = descriptions.stream().mapToInt(descriptions::indexOf).toArray();
    axis =
        atoms.size() == 1
            ? new double[] {0, 0, 1}
            : Vector3.unit(Collections.max(positions, Comparator.comparingDouble(Vector3::length)));
  }

  /** Whether all atoms lie on one line, as a lone atom does. */
  boolean isLinear() {
    return positions.stream().allMatch(r -> fromAxis(r) < TOLERANCE / 2);
  }

  private double fromAxis(double[] position) {
    return Vector3.length(Vector3.cross(position, axis));
  }

  /** The atom that each atom moves onto; null if the operation is no symmetry. */
  int @Nullable [] images(Operation operation) {
    int[] images = new int[kinds.length];
    for (int a = 0; a < images.length; a++) {
      double[] moved = Vector3.apply(operation.matrix(), positions.get(a));
      images[a] =
          alike(a)
              .filter(b -> Vector3.distance(moved, positions.get(b)) < TOLERANCE)
              .findFirst()
              .orElse(-1);
      if (images[a] < 0) {
        return null;
      }
    }
    return images;
  }

  private IntStream alike(int atom) {
    double radius = Vector3.length(positions.get(atom));
    return IntStream.range(0, kinds.length)
        .filter(
            b ->
                kinds[b] == kinds[atom]
                    && Math.abs(Vector3.length(positions.get(b)) - radius) < TOLERANCE);
  }

  /**
   * All operations of a finite point group. An atom or a linear molecule gives those within D2h.
   */
  List<Operation> operations() {
    List<Operation> proper = new ArrayList<>(List.of(Operation.IDENTITY));
    if (isLinear()) {
      double[] across = Vector3.perpendicular(axis);
      for (double[] about : List.of(axis, across, Vector3.cross(axis, across))) {
        proper.add(Operation.rotation(about, Math.PI));
      }
      List.copyOf(proper).forEach(operation -> proper.add(operation.inverted()));
      return proper.stream().filter(operation -> images(operation) != null).toList();
    }
    // An operation is fixed by where it takes two atoms, and by whether it is proper.
    int first =
        positions.indexOf(Collections.max(positions, Comparator.comparingDouble(Vector3::length)));
    int second =
        positions.indexOf(Collections.max(positions, Comparator.comparingDouble(this::fromAxis)));
    double apart = Vector3.distance(positions.get(first), positions.get(second));
    List<Operation> found = new ArrayList<>();
    for (int a : alike(first).toArray()) {
      for (int b : alike(second).toArray()) {
        if (Math.abs(Vector3.distance(positions.get(a), positions.get(b)) - apart)
            < 2 * TOLERANCE) {
          for (int hand = 1; hand >= -1; hand -= 2) {
            Operation operation = axes(a, b, hand).inverse().after(axes(first, second, 1));
            if (images(operation) != null) {
              found.add(operation);
            }
          }
        }
      }
    }
    return found;
  }

  private Operation axes(int a, int b, int hand) {
    double[] along = Vector3.unit(positions.get(a));
    double[] normal = Vector3.unit(Vector3.cross(along, positions.get(b)));
    return new Operation(
        new double[][] {along, Vector3.cross(normal, along), Vector3.scaled(normal, hand)});
  }
}
