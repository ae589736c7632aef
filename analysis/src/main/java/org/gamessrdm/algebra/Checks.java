package org.gamessrdm.algebra;

import java.util.Locale;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;

/** The refusals of this package. */
final class Checks {
  /** Roughly what an index set takes in a list or a map. */
  static final int SET_BYTES = 128;

  private Checks() {}

  static void require(boolean condition, String format, Object... values) {
    if (!condition) {
      throw new IllegalArgumentException(String.format(Locale.ROOT, format, values));
    }
  }

  /** Refuses so many items of so many bytes each unless one array, and the heap, can hold them. */
  static void fits(double count, double bytes, String what) {
    require(
        count <= Memory.MAX_ARRAY && Memory.fits(count * bytes),
        "%s needs %.3g GB of memory for %.3g entries; the heap is %.3g GB, and an array ends at"
            + " 2^31",
        what,
        count * bytes / (1 << 30),
        count,
        (double) Runtime.getRuntime().maxMemory() / (1 << 30));
  }

  /** C(n,k), the number of determinants. */
  static double determinants(int n, int k) {
    require(
        0 <= k && k <= n && n <= IndexSet.LIMIT,
        "expected 0 <= electrons <= spin orbitals <= %d, found %d electrons in %d",
        IndexSet.LIMIT,
        k,
        n);
    return Combinatorics.binomial(n, k);
  }

  /** The sizes for which A(n,p,q) and the sections exist. */
  static void sizes(int n, int p, int q) {
    determinants(n, p);
    require(
        0 <= q && q <= p && q <= n - p,
        "expected 0 <= q <= p and p + q <= n, found (n,p,q) = (%d,%d,%d)",
        n,
        p,
        q);
  }

  static void disjoint(IndexSet i, IndexSet j, IndexSet k) {
    int all = i.union(j).union(k).size();
    require(
        all == i.size() + j.size() + k.size(),
        "expected disjoint I, J and K, found %s, %s and %s",
        i,
        j,
        k);
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("expected a finite number, found " + value);
    }
    return value;
  }
}
