package org.gamessrdm.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/** The spin-summed V of each {@link OrbitalPair}, within one list of determinants. */
final class PairOperators {
  private final CiVector list;
  private final List<OrbitalPair> pairs;
  private final Partners alpha;
  private final Partners beta;

  /** Where each β string stands in the row at hand; older rows leave places before its start. */
  private final int[] place;

  PairOperators(CiVector list, List<OrbitalPair> pairs) {
    this.list = list;
    this.pairs = pairs;
    alpha = new Partners(list.alpha());
    beta = new Partners(list.beta());
    place = new int[list.beta().size()];
  }

  /** Sets {@code product} to V·c for pair number n. What leaves the list is dropped. */
  void apply(int n, double[] c, double[] product) {
    alpha.under(pairs.get(n));
    beta.under(pairs.get(n));
    int[] start = list.rowStart();
    int[] column = list.betaIndex();
    Arrays.fill(place, -1);
    for (int a = 0; a < list.alpha().size(); a++) {
      int first = start[a];
      for (int at = first; at < start[a + 1]; at++) {
        place[column[at]] = at;
      }
      for (int at = first; at < start[a + 1]; at++) {
        int from = place[beta.string[column[at]]];
        product[at] = from < first ? 0 : beta.sign[column[at]] * c[from];
      }
      double sign = alpha.sign[a];
      int other = alpha.string[a];
      for (int from = start[other]; sign != 0 && from < start[other + 1]; from++) {
        int at = place[column[from]];
        if (at >= first) {
          product[at] += sign * c[from];
        }
      }
    }
  }

  /** One V turns a string into at most one other; the sign is 0 where there is none. */
  private static final class Partners {
    private final ExcitationLists lists;
    private final int[] string;
    private final double[] sign;

    Partners(StringTable strings) {
      lists =
          strings.electrons() == 0
              ? new ExcitationLists(new int[0], new int[1], new int[0])
              : new ExcitationLists.Finder(
                      strings, IntStream.range(0, strings.orbitals()).toArray())
                  .downwards();
      string = new int[strings.size()];
      sign = new double[strings.size()];
    }

    void under(OrbitalPair pair) {
      Arrays.fill(sign, 0);
      int first = lists.listsOf(pair.p(), pair.q());
      for (int n = 0; first >= 0 && n < ExcitationLists.LISTS; n++) {
        for (int at = lists.start()[first + n];
            at < lists.start()[first + n + 1];
            at += ExcitationLists.ENTRY) {
          int one = lists.entries()[at];
          int other = lists.entries()[at + 1];
          string[one] = other;
          string[other] = one;
          sign[one] = n == 0 ? 1 : -1;
          sign[other] = sign[one];
        }
      }
    }
  }
}
