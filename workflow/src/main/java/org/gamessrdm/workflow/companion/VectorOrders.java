package org.gamessrdm.workflow.companion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.StringTable;

/**
 * The orders in which F12 may list determinants. A real file has proven this much: all strings of
 * one spin for each string of the other, each as a list of orbitals in lexicographic order. Which
 * spin is outer is not known, nor whether ORMAS sorts its strings by group first.
 */
final class VectorOrders {
  private VectorOrders() {}

  /** The coefficients of the file, laid on the determinants in each order in turn. */
  static Stream<CiVector> candidates(Determinants determinants, double[] stored) {
    CiVector list = determinants.list();
    Comparator<int[]> plain = Arrays::compare;
    Comparator<int[]> grouped =
        Comparator.<int[], int[]>comparing(determinants::group, (a, b) -> Arrays.compare(b, a))
            .thenComparing(plain);
    int[][] byList = {ranks(list.alpha(), plain), ranks(list.beta(), plain)};
    int[][] byGroup = {ranks(list.alpha(), grouped), ranks(list.beta(), grouped)};
    Stream<int[][]> rankings =
        Arrays.deepEquals(byList, byGroup)
            ? Stream.<int[][]>of(byList)
            : Stream.of(byList, byGroup);
    return rankings.flatMap(
        ranks ->
            Stream.of(true, false)
                .map(alphaOuter -> arranged(list, stored, ranks[0], ranks[1], alphaOuter)));
  }

  private static int[] ranks(StringTable strings, Comparator<int[]> order) {
    int[][] occupied = new int[strings.size()][];
    Arrays.setAll(occupied, strings::occupied);
    Integer[] sorted = new Integer[strings.size()];
    Arrays.setAll(sorted, i -> i);
    Arrays.sort(sorted, Comparator.comparing(i -> occupied[i], order));
    int[] ranks = new int[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      ranks[sorted[rank]] = rank;
    }
    return ranks;
  }

  private static CiVector arranged(
      CiVector list, double[] stored, int[] alphaRanks, int[] betaRanks, boolean alphaOuter) {
    int[] alpha = new int[list.size()];
    int[] beta = new int[list.size()];
    for (int a = 0; a < alphaRanks.length; a++) {
      Arrays.fill(alpha, list.rowStart()[a], list.rowStart()[a + 1], alphaRanks[a]);
    }
    Arrays.setAll(beta, at -> betaRanks[list.betaIndex()[at]]);
    int[] order = IntStream.range(0, list.size()).toArray();
    int limit = Math.max(alphaRanks.length, betaRanks.length);
    order = stablySorted(order, alphaOuter ? beta : alpha, limit);
    order = stablySorted(order, alphaOuter ? alpha : beta, limit);
    double[] coefficients = new double[stored.length];
    for (int at = 0; at < stored.length; at++) {
      coefficients[order[at]] = stored[at];
    }
    return list.withCoefficients(coefficients);
  }

  private static int[] stablySorted(int[] items, int[] keys, int limit) {
    int[] next = new int[limit + 1];
    for (int key : keys) {
      next[key + 1]++;
    }
    for (int key = 0; key < limit; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[items.length];
    for (int item : items) {
      sorted[next[keys[item]]++] = item;
    }
    return sorted;
  }
}
