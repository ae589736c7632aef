package org.gamessrdm.converters.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Shell;

/**
 * One function of a basis.
 *
 * @param shell its shell's place in the basis
 * @param component such as {@code xxy}
 * @param place its place in GAMESS's order
 */
public record AtomicOrbital(int shell, String component, int place) {
  /** The functions, each shell in another program's order of the components for its l. */
  public static List<AtomicOrbital> of(Basis basis, IntFunction<List<String>> order) {
    List<AtomicOrbital> functions = new ArrayList<>();
    for (int shell = 0; shell < basis.shells().size(); shell++) {
      int l = basis.shells().get(shell).angularMomentum();
      int start = functions.size();
      for (String component : order.apply(l)) {
        functions.add(
            new AtomicOrbital(shell, component, start + Shell.components(l).indexOf(component)));
      }
    }
    return functions;
  }

  /** The functions in another program's order, with those of each atom together. */
  public static List<AtomicOrbital> byAtom(Basis basis, IntFunction<List<String>> order) {
    return of(basis, order).stream()
        .sorted(Comparator.comparingInt(function -> basis.shells().get(function.shell).atom()))
        .toList();
  }
}
