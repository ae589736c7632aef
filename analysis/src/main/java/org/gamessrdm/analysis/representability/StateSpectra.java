package org.gamessrdm.analysis.representability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.cost.Room;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Spectra;

/**
 * All eigenvalues of a state's density matrices, for electrons and for holes.
 *
 * @param spinSummed the natural occupations, ascending
 */
record StateSpectra(double[] spinSummed, StoredSpectra electrons, StoredSpectra holes) {
  static StateSpectra of(Blocks blocks, Workers workers, Room room) {
    Map<SpinSector, SymmetricMatrix> densities = SpinSector.blocksOf(blocks);
    List<Operator> operators =
        new ArrayList<>(
            List.of(
                new Operator(
                    blocks.orbitals(),
                    (i, k) -> blocks.alpha().get(i, k) + blocks.beta().get(i, k)),
                Operator.of(blocks.alpha()),
                Operator.of(blocks.beta())));
    int m = blocks.orbitals();
    boolean exchange = SingletTripletPairs.holdsFor(blocks);
    operators.addAll(
        pairOperators(m, exchange, sector -> Operator.of(requireNonNull(densities.get(sector)))));
    operators.addAll(pairOperators(m, exchange, sector -> new HoleMatrix(m, sector).of(densities)));
    List<double[]> values = SplitSpectra.of(operators, workers, room);
    double[] alpha = values.get(1);
    double[] beta = values.get(2);
    return new StateSpectra(
        values.get(0),
        new StoredSpectra(alpha, beta, spectra(values.subList(3, 6), exchange)),
        new StoredSpectra(
            vacancies(alpha), vacancies(beta), spectra(values.subList(6, 9), exchange)));
  }

  /** The blocks αα, ββ and αβ; or, with {@link SingletTripletPairs}, αα and the two parts of αβ. */
  private static List<Operator> pairOperators(
      int m, boolean exchange, Function<SpinSector, Operator> block) {
    if (!exchange) {
      return SpinSector.PAIRS.stream().map(block).toList();
    }
    List<Operator> operators = new ArrayList<>(List.of(block.apply(new SpinSector(2, 0))));
    operators.addAll(SingletTripletPairs.parts(block.apply(new SpinSector(1, 1)), m));
    return operators;
  }

  private static Spectra spectra(List<double[]> values, boolean exchange) {
    if (!exchange) {
      return new Spectra(values.get(0), values.get(1), values.get(2));
    }
    double[] mixed = values.subList(1, 3).stream().flatMapToDouble(Arrays::stream).toArray();
    Arrays.sort(mixed);
    return new Spectra(values.get(0), values.get(0), mixed);
  }

  private static double[] vacancies(double[] occupations) {
    return Arrays.stream(occupations).map(n -> 1 - n).toArray();
  }

  /** The natural occupations of all active orbitals, descending. */
  double[] occupations(int orbitals) {
    double[] all = Arrays.copyOf(spinSummed, orbitals);
    return Arrays.stream(all).map(n -> -n).sorted().map(n -> -n).toArray();
  }

  /**
   * Unnormalised eigenvalues over the stored orbitals, for electrons or for holes. Orbitals that
   * are always full or always empty add eigenvalues that follow from these with no more
   * diagonalising.
   *
   * @param alpha of the one-particle α matrix
   * @param beta of the one-particle β matrix
   * @param pairs of the three two-particle blocks
   */
  record StoredSpectra(double[] alpha, double[] beta, Spectra pairs) {
    /**
     * The normalised spectra over all orbitals. A particle in a full orbital pairs with another
     * such (eigenvalue 1) or with a natural orbital (its occupation); a pair with an empty orbital
     * gives 0.
     *
     * @param full how many of the orbitals that are not stored hold two particles
     */
    Spectra over(ParticleCounts all, int full) {
      int sameSpin = DensityMatrices.sameSpinPairs(all.orbitals());
      int fullPairs = DensityMatrices.sameSpinPairs(full);
      return new Spectra(
          padded(all, sameSpin, pairs.alphaAlpha(), fullPairs, full, List.of(alpha)),
          padded(all, sameSpin, pairs.betaBeta(), fullPairs, full, List.of(beta)),
          padded(
              all,
              all.orbitals() * all.orbitals(),
              pairs.alphaBeta(),
              full * full,
              full,
              List.of(alpha, beta)));
    }

    private static double[] padded(
        ParticleCounts all,
        int order,
        double[] stored,
        int ones,
        int full,
        List<double[]> partners) {
      double[] values = Arrays.copyOf(stored, Memory.doubles(order, "the list of eigenvalues"));
      int at = stored.length + ones;
      Arrays.fill(values, stored.length, at, 1);
      for (double[] occupations : partners) {
        for (double occupation : occupations) {
          Arrays.fill(values, at, at + full, occupation);
          at += full;
        }
      }
      double norm = all.pairs();
      for (int n = 0; n < order; n++) {
        values[n] = values[n] / norm + 0.0; // Adding zero turns −0.0 into 0.0.
      }
      Arrays.sort(values);
      return values;
    }
  }
}
