package org.gamessrdm.analysis.entanglement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;

/**
 * The moments of a restricted space, which a change of orbitals would fill. The vector stays over
 * its own orbitals, and the annihilators are those of the natural ones, a_i = Σ_p U_ip a_p. For
 * each α string K of two electrons fewer, Y = ⟨K| a_jα a_iα |Ψ⟩ is a vector over β strings, and the
 * moments are the overlaps of a_iβ Y and a_jβ Y, and the squared length of a_jβ a_iβ Y.
 */
final class SparseMoments {
  /** The pairs of natural orbitals that go through the innermost loops side by side. */
  private static final int WIDTH = 64;

  /** For the pairs from {@code start} on, U_ip and U_jp as {@code [p][pair - start]}. */
  private record Pairs(int start, double[][] first, double[][] second) {
    int size() {
      return first[0].length;
    }
  }

  private final CiVector vector;
  private final List<Pairs> batches;
  private final int[][] orbitalsOfPair;
  private final Annihilations singles;
  private final Annihilations doubles;
  private final HigherMoments moments;

  /** The β strings that the present K goes with, and the place of each among them. */
  private final int[] touched;

  private final int[] placeOf;
  private final List<double[]> amplitudes = new ArrayList<>();
  private int count;

  private SparseMoments(CiVector vector, List<Pairs> batches, int[][] orbitalsOfPair) {
    this.vector = vector;
    this.batches = batches;
    this.orbitalsOfPair = orbitalsOfPair;
    singles = new Annihilations(vector.beta(), 1);
    doubles = new Annihilations(vector.beta(), 2);
    moments = HigherMoments.zero(vector.orbitals());
    touched = new int[vector.beta().size()];
    placeOf = new int[touched.length];
  }

  /** An upper bound on the cost: determinants that share a K and a β string take less. */
  static CostEstimate cost(int orbitals, int alpha, int beta, double determinants) {
    double alphaPairs = Combinatorics.binomial(alpha, 2);
    double betaPairs = Combinatorics.binomial(beta, 2);
    double members =
        determinants * (alphaPairs * (1 + beta + betaPairs) + betaPairs * (1 + alpha + alphaPairs));
    return new CostEstimate(
        members * (Rates.GROUPING + Rates.UNTILED * DensityMatrices.sameSpinPairs(orbitals)),
        8 * Math.pow(orbitals, 3) + 12 * determinants);
  }

  /**
   * The moments of the α pairs and of the β pairs. Row i of {@code natural} is natural orbital i.
   */
  static List<HigherMoments> of(CiVector vector, double[][] natural, Workers workers) {
    int m = natural.length;
    int[][] orbitalsOfPair = PairElements.sameSpinRows(m);
    List<Pairs> batches = new ArrayList<>();
    for (int start = 0; start < orbitalsOfPair.length; start += WIDTH) {
      int size = Math.min(WIDTH, orbitalsOfPair.length - start);
      int[][] pairs = Arrays.copyOfRange(orbitalsOfPair, start, start + size);
      Matrix first = Matrix.of(m, size, (p, n) -> natural[pairs[n][0]][p]);
      Matrix second = Matrix.of(m, size, (p, n) -> natural[pairs[n][1]][p]);
      batches.add(new Pairs(start, first.toRows(), second.toRows()));
    }
    return List.of(
        of(vector, batches, orbitalsOfPair, workers),
        of(vector.spinFlipped(), batches, orbitalsOfPair, workers));
  }

  private static HigherMoments of(
      CiVector vector, List<Pairs> batches, int[][] orbitalsOfPair, Workers workers) {
    Annihilations alphas =
        Annihilations.of(vector.alpha(), IntStream.range(0, vector.orbitals()).toArray(), 2);
    List<HigherMoments> shares =
        workers.map(
            HigherMoments.SHARES,
            share -> {
              SparseMoments sum = new SparseMoments(vector, batches, orbitalsOfPair);
              for (int k = share; k < alphas.groups(); k += HigherMoments.SHARES) {
                sum.add(alphas, k);
              }
              return sum.moments;
            });
    return HigherMoments.sum(vector.orbitals(), shares, 1 / vector.weight());
  }

  private void add(Annihilations alphas, int k) {
    count = 0;
    for (int u = alphas.start(k); u < alphas.start(k + 1); u++) {
      int row = alphas.tag(u);
      for (int at = vector.rowStart()[row]; at < vector.rowStart()[row + 1]; at++) {
        int string = vector.betaIndex()[at];
        if (placeOf[string] >= count || touched[placeOf[string]] != string) {
          placeOf[string] = count;
          touched[count++] = string;
        }
      }
    }
    while (amplitudes.size() < count) {
      amplitudes.add(new double[WIDTH]);
    }
    for (Annihilations betas : List.of(singles, doubles)) {
      betas.clear();
      betas.addAll(touched, count);
      betas.group();
    }
    for (Pairs batch : batches) {
      takeAlphaPair(alphas, k, batch);
      takeOneBeta(batch);
      takeBetaPair(batch);
    }
  }

  private void takeAlphaPair(Annihilations alphas, int k, Pairs batch) {
    double[] minors = new double[batch.size()];
    for (int n = 0; n < count; n++) {
      Arrays.fill(amplitudes.get(n), 0);
    }
    for (int u = alphas.start(k); u < alphas.start(k + 1); u++) {
      minors(batch, alphas.label(u), minors);
      int row = alphas.tag(u);
      for (int at = vector.rowStart()[row]; at < vector.rowStart()[row + 1]; at++) {
        double factor = alphas.sign(u) * vector.coefficients()[at];
        double[] sum = amplitudes.get(placeOf[vector.betaIndex()[at]]);
        for (int n = 0; n < minors.length; n++) {
          sum[n] += factor * minors[n];
        }
      }
    }
  }

  private void takeOneBeta(Pairs batch) {
    double[][] left = new double[2][batch.size()];
    double[][] sums = new double[3][batch.size()];
    for (int g = 0; g < singles.groups(); g++) {
      Arrays.fill(left[0], 0);
      Arrays.fill(left[1], 0);
      for (int u = singles.start(g); u < singles.start(g + 1); u++) {
        double[] string = amplitudes.get(singles.tag(u));
        addProducts(singles.sign(u), batch.first[singles.label(u)], string, left[0]);
        addProducts(singles.sign(u), batch.second[singles.label(u)], string, left[1]);
      }
      addProducts(1, left[0], left[0], sums[0]);
      addProducts(1, left[0], left[1], sums[1]);
      addProducts(1, left[1], left[1], sums[2]);
    }
    for (int n = 0; n < batch.size(); n++) {
      moments.first()[batch.start + n] += sums[0][n];
      moments.hopping()[batch.start + n] += sums[1][n];
      moments.second()[batch.start + n] += sums[2][n];
    }
  }

  private void takeBetaPair(Pairs batch) {
    double[] minors = new double[batch.size()];
    double[] left = new double[batch.size()];
    double[] sum = new double[batch.size()];
    for (int g = 0; g < doubles.groups(); g++) {
      Arrays.fill(left, 0);
      for (int u = doubles.start(g); u < doubles.start(g + 1); u++) {
        minors(batch, doubles.label(u), minors);
        addProducts(doubles.sign(u), minors, amplitudes.get(doubles.tag(u)), left);
      }
      addProducts(1, left, left, sum);
    }
    for (int n = 0; n < batch.size(); n++) {
      moments.both()[batch.start + n] += sum[n];
    }
  }

  /** U_ip U_jq − U_iq U_jp, the share of a_q a_p in a_j a_i. */
  private void minors(Pairs batch, int taken, double[] minors) {
    double[] ip = batch.first[orbitalsOfPair[taken][0]];
    double[] iq = batch.first[orbitalsOfPair[taken][1]];
    double[] jp = batch.second[orbitalsOfPair[taken][0]];
    double[] jq = batch.second[orbitalsOfPair[taken][1]];
    for (int n = 0; n < minors.length; n++) {
      minors[n] = ip[n] * jq[n] - iq[n] * jp[n];
    }
  }

  private static void addProducts(double sign, double[] x, double[] y, double[] sum) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += sign * x[n] * y[n];
    }
  }
}
