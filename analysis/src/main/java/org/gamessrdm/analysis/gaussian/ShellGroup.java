package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.model.Atom;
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

  /** The angular momenta of the shells in order, which are equal for groups of one shell type. */
  private final String shellType;

  final int momentum;

  /** The place of each function in the basis. */
  final int[] functions;

  /** The powers of x, y and z in each function. */
  final int[][] powers;

  /** The factors of primitives that are not normalised, by primitive and then by function. */
  final double[][] coefficients;

  private ShellGroup(List<Shell> shells, int[] functions, Atom atom) {
    this.functions = functions;
    centre = atom.position();
    exponents = shells.get(0).exponents();
    shellType =
        shells.stream().map(shell -> "" + shell.angularMomentum()).collect(Collectors.joining());
    momentum = shells.stream().mapToInt(Shell::angularMomentum).max().orElseThrow();
    powers = new int[functions.length][3];
    coefficients = new double[exponents.length][functions.length];
    int f = 0;
    for (Shell shell : shells) {
      for (String component : Shell.components(shell.angularMomentum())) {
        for (int n = 0; n < component.length(); n++) {
          powers[f][component.charAt(n) - 'x']++;
        }
        // A contraction is taken as it stands: with NORMF=1 GAMESS does not normalise it either.
        for (int k = 0; k < shell.exponents().length; k++) {
          double a = shell.exponents()[k];
          coefficients[place(exponents, a)][f] +=
              shell.coefficients()[k] * Shell.primitiveFactor(a, component);
        }
        f++;
      }
    }
  }

  /** The groups of a basis, by falling angular momentum, with those of one shell type together. */
  static List<ShellGroup> of(MolecularSystem system) {
    List<Shell> shells = system.basis().shells();
    int[] starts = system.basis().starts();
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
      int[] functions =
          members.stream().flatMapToInt(o -> IntStream.range(starts[o], starts[o + 1])).toArray();
      Atom atom = system.geometry().atoms().get(head.atom());
      groups.add(new ShellGroup(members.stream().map(shells::get).toList(), functions, atom));
    }
    groups.sort(
        Comparator.<ShellGroup>comparingInt(group -> -group.momentum)
            .thenComparingInt(group -> group.shellType.length())
            .thenComparing(group -> group.shellType));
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

  /** A list from {@link #of}, cut into the groups of each shell type. */
  static List<List<ShellGroup>> byType(List<ShellGroup> groups) {
    return List.copyOf(
        groups.stream()
            .collect(
                Collectors.groupingBy(
                    group -> group.shellType, LinkedHashMap::new, Collectors.toList()))
            .values());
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
