package org.gamessrdm.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Radii;
import org.gamessrdm.model.Vector3;

/** A finite point group. Its irreps are named from their characters, by Mulliken's rules. */
final class FiniteGroup {
  private final List<Operation> operations;
  private final boolean inversion;
  private final boolean cubic;

  /** The highest order of a rotation. */
  private final int order;

  /** The operation that tells A from B, and E1 from E2: Cn, or S2n in D2d and its like. */
  private final Operation principal;

  /** The half turns across the principal axis, and the reflections that contain it. */
  private final List<Operation> halfTurns;

  private final List<Operation> vertical;
  private final Optional<Operation> horizontal;

  /**
   * The operations that give the subscripts: C2(z), C2(y) and C2(x) in D2 and D2h, else at most
   * one.
   */
  private final List<Operation> subscripts;

  /** Whether the subscripts refer to the job's own x, y and z. */
  private final boolean inJobAxes;

  FiniteGroup(Frame frame, List<Operation> operations, boolean keepJobAxes) {
    this.operations = operations;
    inversion = operations.stream().anyMatch(Operation.INVERSION::is);
    cubic = those(o -> o.is(true, 3)).size() > 2;
    Operation turn =
        those(o -> o.isProper() && !o.is(Operation.IDENTITY)).stream()
            .min(Comparator.comparingDouble(Operation::angle))
            .orElse(Operation.IDENTITY);
    order = turn.is(Operation.IDENTITY) ? 1 : (int) Math.round(2 * Math.PI / turn.angle());
    principal = those(o -> !inversion && o.is(false, 2 * order)).stream().findFirst().orElse(turn);
    Predicate<Operation> across =
        o -> order > 1 && Math.abs(Vector3.dot(o.axis(), principal.axis())) < Operation.CLOSE;
    halfTurns = those(o -> o.is(true, 2) && across.test(o));
    vertical = those(o -> o.is(false, 1) && across.test(o));
    horizontal = those(o -> o.is(false, 1) && !across.test(o)).stream().findFirst();
    double[][] lab = Lattice.labAxes();
    List<Operation> own =
        isD2()
            ? List.of(halfTurn(lab[2]), halfTurn(lab[1]), halfTurn(lab[0]))
            : List.of(Operation.reflection(lab[1]));
    inJobAxes =
        keepJobAxes
            && (isD2() || (isC2v() && principal.is(halfTurn(lab[2]))))
            && own.stream().allMatch(o -> operations.stream().anyMatch(o::is));
    subscripts = inJobAxes ? own : mulliken(frame);
  }

  private static Operation halfTurn(double[] axis) {
    return Operation.rotation(axis, Math.PI);
  }

  private List<Operation> those(Predicate<Operation> wanted) {
    return operations.stream().filter(wanted).toList();
  }

  private boolean isD2() {
    return !cubic && principal.is(true, 2) && !halfTurns.isEmpty();
  }

  private boolean isC2v() {
    return order == 2 && halfTurns.isEmpty() && !vertical.isEmpty();
  }

  private List<Operation> mulliken(Frame frame) {
    if (cubic) {
      return those(o -> o.is(order == 4, 4)).stream().limit(1).toList();
    } else if (isD2()) {
      // x stands on the molecule's plane, and z runs through the most atoms.
      List<Operation> turns = those(o -> o.is(true, 2));
      Operation x = fullest(frame, turns.stream().map(Operation::inverted).toList()).inverted();
      Operation z = fullest(frame, turns.stream().filter(o -> !o.is(x)).toList());
      return List.of(z, z.after(x), x);
    } else if (isC2v()) {
      // The molecule lies in yz, and B1 is symmetric in the other plane.
      return List.of(fullest(frame, vertical).after(principal));
    }
    List<Operation> choice = halfTurns.isEmpty() ? vertical : halfTurns;
    return choice.isEmpty() ? choice : List.of(fullest(frame, choice));
  }

  /** Whether some of its labels depend on axes, and those were chosen by Mulliken's rules. */
  boolean hasMullikenAxes() {
    return !inJobAxes && !cubic && principal.isProper() && order % 2 == 0 && !subscripts.isEmpty();
  }

  /** Schoenflies's symbol, such as C2v. */
  String name() {
    if (cubic) {
      return (order == 5 ? "I" : order == 4 ? "O" : "T")
          + (inversion ? "h" : operations.size() == 24 && order == 3 ? "d" : "");
    } else if (order == 1) {
      return inversion ? "Ci" : horizontal.isPresent() ? "Cs" : "C1";
    } else if (!halfTurns.isEmpty()) {
      return "D" + order + (horizontal.isPresent() ? "h" : vertical.isEmpty() ? "" : "d");
    } else if (horizontal.isPresent() || !vertical.isEmpty()) {
      return "C" + order + (vertical.isEmpty() ? "h" : "v");
    }
    return operations.size() > order ? "S" + 2 * order : "C" + order;
  }

  /** The classes. An operation shares one with its inverse, since our states are real. */
  List<List<Operation>> classes() {
    List<List<Operation>> classes = new ArrayList<>();
    List<Operation> left = new ArrayList<>(operations);
    while (!left.isEmpty()) {
      Operation first = left.get(0);
      List<Operation> like =
          operations.stream().map(o -> o.after(first).after(o.inverse())).toList();
      List<Operation> members =
          left.stream()
              .filter(o -> like.stream().anyMatch(o::is) || like.stream().anyMatch(o.inverse()::is))
              .toList();
      classes.add(members);
      left.removeAll(members);
    }
    return classes;
  }

  /**
   * Such as E1u or A''.
   *
   * @param ratio each operation's character over the irrep's dimension
   * @return empty if those are the characters of no irrep, and for an icosahedral group
   */
  String irrep(ToDoubleFunction<Operation> ratio) {
    double turned = Math.max(-1, Math.min(1, ratio.applyAsDouble(principal)));
    long k = order == 1 ? 0 : Math.round(Math.acos(turned) / principal.angle());
    int dimension =
        IntStream.rangeClosed(1, cubic ? 3 : 2)
            .filter(
                d ->
                    operations.stream()
                        .allMatch(o -> fits(Math.abs(ratio.applyAsDouble(o)), o, d, k)))
            .findFirst()
            .orElse(0);
    if (dimension == 0 || (cubic && order == 5)) {
      return "";
    }
    String subscript =
        dimension == 2 || subscripts.isEmpty()
            ? ""
            : ratio.applyAsDouble(subscripts.get(0)) > 0 ? "1" : "2";
    String letter =
        dimension == 3
            ? "T"
            : dimension == 2 ? "E" : cubic || ratio.applyAsDouble(principal) > 0 ? "A" : "B";
    if (isD2()) {
      List<Operation> kept = subscripts.stream().filter(o -> ratio.applyAsDouble(o) > 0).toList();
      letter = kept.size() == 1 ? "B" : "A";
      subscript = kept.size() == 1 ? "" + (1 + subscripts.indexOf(kept.get(0))) : "";
    } else if (dimension == 2 && !cubic && principal.angle() < Math.PI / 2 - Operation.CLOSE) {
      subscript = "" + k;
    }
    if (inversion) {
      return letter + subscript + (ratio.applyAsDouble(Operation.INVERSION) > 0 ? "g" : "u");
    }
    return letter
        + subscript
        + horizontal
            .filter(o -> !cubic)
            .map(o -> ratio.applyAsDouble(o) > 0 ? "'" : "''")
            .orElse("");
  }

  /** Whether |χ|/d is what an irrep of this dimension has; an axial group's E is Ek. */
  private boolean fits(double size, Operation operation, int dimension, long k) {
    double expected = 1;
    if (dimension > 1 && cubic) {
      boolean threefold = operation.is(true, 3) || operation.is(false, 6);
      boolean whole = operation.is(Operation.IDENTITY) || operation.is(Operation.INVERSION);
      // Apart from the threefold operations, E has the characters 0 and ±2.
      expected =
          dimension == 3
              ? (whole ? 1 : threefold ? 0 : 1.0 / 3)
              : threefold ? 0.5 : whole ? 1 : Math.rint(size);
    } else if (dimension > 1) {
      boolean across = halfTurns.contains(operation) || vertical.contains(operation);
      expected = across ? 0 : Math.abs(Math.cos(k * operation.angle()));
      // In a group with no E, or for a k that belongs to A or B, nothing fits.
      expected += k == 0 || k * principal.angle() > Math.PI - Operation.CLOSE ? 2 : 0;
    }
    return Math.abs(size - expected) < 0.06;
  }

  /**
   * The axis or plane through the most atoms, or else through the most bonds. Where that leaves a
   * tie, it is the one that the nuclear charge lies closest to. This is Mulliken's choice among
   * elements that the group does not tell apart (J. Chem. Phys. 23, 1997 (1955)). It depends on the
   * molecule only, and never on how it lies in space.
   */
  private static Operation fullest(Frame frame, List<Operation> elements) {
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
