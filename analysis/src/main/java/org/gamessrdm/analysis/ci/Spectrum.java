package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The low end of the spectrum of a CI problem.
 *
 * @param roots ascending: those that were asked for, and any others that are degenerate with the
 *     last of them
 * @param next a cautious estimate, from below, of the lowest root that is not among them; infinite
 *     if there is none. A root's level is whole if this lies above it by more than {@link
 *     Request#degeneracy}. That fails only for a level too large to hold, or without convergence
 */
public record Spectrum(List<Root> roots, double next) {
  static final Spectrum EMPTY = new Spectrum(List.of(), Double.POSITIVE_INFINITY);

  public Spectrum {
    roots = List.copyOf(roots);
  }

  /** What a request wants of this spectrum and that of another symmetry. */
  Spectrum merged(Spectrum other, Request request) {
    List<Root> all = new ArrayList<>(roots);
    all.addAll(other.roots);
    all.sort(Comparator.comparingDouble(Root::energy));
    int count = request.countWanted(all.stream().mapToDouble(Root::energy).toArray());
    double left = count < all.size() ? all.get(count).energy() : Double.POSITIVE_INFINITY;
    return new Spectrum(all.subList(0, count), Math.min(left, Math.min(next, other.next)));
  }
}
