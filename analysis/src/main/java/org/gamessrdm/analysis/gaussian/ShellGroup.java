package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;

/**
 * Shells of one atom that share their primitives, and so the work on them: the halves of an L
 * shell, or a general contraction.
 */
final class ShellGroup {
  /** More functions than this in a group would cost more in cache than they save. */
  private static final int MOST_FUNCTIONS = 15;

  final double[] centre;
  final double[] exponents;

  /** Names the angular momenta of the shells in order; equal for groups of the same shell type. */
  final long shellType;

  final int momentum;

  /** The place of each function in the basis. */
  final int[] functions;

  /** The powers of x, y and z in each function. */
  final int[][] powers;

  /** By primitive, then by function; they multiply primitives that are not normalised. */
  final double[][] coefficients;

  private ShellGroup(Basis basis, int[] starts, List<Integer> members, Atom atom) {
    centre = atom.position();
    exponents = basis.shells().get(members.get(0)).exponents();
    int size = 0;
    int highest = 0;
    long digits = 0;
    for (int member : members) {
      Shell shell = basis.shells().get(member);
      size += shell.functions();
      highest = Math.max(highest, shell.angularMomentum());
      digits = 8 * digits + shell.angularMomentum() + 1;
    }
    shellType = digits;
    momentum = highest;
    functions = new int[size];
    powers = new int[size][3];
    coefficients = new double[exponents.length][size];
    int f = 0;
    for (int member : members) {
      Shell shell = basis.shells().get(member);
      int function = starts[member];
      for (String component : Shell.components(shell.angularMomentum())) {
        for (int n = 0; n < component.length(); n++) {
          powers[f][component.charAt(n) - 'x']++;
        }
        setCoefficients(f, shell, component);
        functions[f++] = function++;
      }
    }
  }

  /** A contraction is taken as it stands: with NORMF=1 GAMESS does not normalise it either. */
  private void setCoefficients(int f, Shell shell, String component) {
    for (int k = 0; k < shell.exponents().length; k++) {
      double a = shell.exponents()[k];
      coefficients[place(exponents, a)][f] +=
          shell.coefficients()[k] * Shell.primitiveFactor(a, component);
    }
  }

  /** The groups of a basis, by falling angular momentum, with those of one shell type together. */
  static List<ShellGroup> of(MolecularSystem system) {
    Basis basis = system.basis();
    List<Shell> shells = basis.shells();
    int[] starts = new int[shells.size() + 1];
    for (int s = 0; s < shells.size(); s++) {
      starts[s + 1] = starts[s] + shells.get(s).functions();
    }
    boolean[] taken = new boolean[shells.size()];
    List<ShellGroup> groups = new ArrayList<>();
    for (int s = 0; s < shells.size(); s++) {
      if (taken[s]) {
        continue;
      }
      Shell head = shells.get(s);
      List<Integer> members = new ArrayList<>(List.of(s));
      int size = head.functions();
      for (int o = s + 1; o < shells.size() && shells.get(o).atom() == head.atom(); o++) {
        Shell other = shells.get(o);
        if (!taken[o] && size + other.functions() <= MOST_FUNCTIONS && shares(head, other)) {
          taken[o] = true;
          members.add(o);
          size += other.functions();
        }
      }
      groups.add(
          new ShellGroup(basis, starts, members, system.geometry().atoms().get(head.atom())));
    }
    groups.sort(
        (a, b) ->
            a.momentum != b.momentum
                ? b.momentum - a.momentum
                : Long.compare(a.shellType, b.shellType));
    return groups;
  }

  private static boolean shares(Shell head, Shell other) {
    for (double exponent : other.exponents()) {
      if (place(head.exponents(), exponent) < 0) {
        return false;
      }
    }
    return 2 * other.exponents().length > head.exponents().length
        && (head.angularMomentum() == other.angularMomentum()
            || head.angularMomentum() + other.angularMomentum() == 1);
  }

  private static int place(double[] exponents, double exponent) {
    int k = exponents.length - 1;
    while (k >= 0 && exponents[k] != exponent) {
      k--;
    }
    return k;
  }

  /** Where each shell type begins in a list from {@link #of}, and where the last ends. */
  static int[] startsOfTypes(List<ShellGroup> groups) {
    int[] starts = new int[groups.size() + 1];
    int types = 0;
    for (int g = 1; g <= groups.size(); g++) {
      if (g == groups.size() || groups.get(g).shellType != groups.get(g - 1).shellType) {
        starts[++types] = g;
      }
    }
    return Arrays.copyOf(starts, types + 1);
  }

  static int largestSize(List<ShellGroup> groups) {
    return groups.stream().mapToInt(ShellGroup::size).max().orElse(0);
  }

  int size() {
    return functions.length;
  }

  double distanceSquared(ShellGroup other) {
    double x = centre[0] - other.centre[0];
    double y = centre[1] - other.centre[1];
    double z = centre[2] - other.centre[2];
    return x * x + y * y + z * z;
  }
}
