package org.gamessrdm.analysis.representability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Spectra;

/**
 * All eigenvalues of a state's density matrices, for electrons and for holes.
 *
 * @param spinSummed the natural occupations, ascending
 */
record StateSpectra(double[] spinSummed, StoredSpectra electrons, StoredSpectra holes) {
  static StateSpectra of(Blocks blocks, Workers workers) {
    Map<SpinSector, SymmetricMatrix> densities = SpinSector.blocksOf(blocks);
    List<Operator> operators =
        new ArrayList<>(
            List.of(
                new Operator(
                    blocks.orbitals(),
                    (i, k) -> blocks.alpha().get(i, k) + blocks.beta().get(i, k)),
                Operator.of(blocks.alpha()),
                Operator.of(blocks.beta())));
    for (SpinSector sector : SpinSector.PAIRS) {
      operators.add(Operator.of(requireNonNull(densities.get(sector))));
      operators.add(new HoleMatrix(blocks.orbitals(), sector).of(densities));
    }
    List<double[]> values = SplitSpectra.of(operators, workers);
    double[] alpha = values.get(1);
    double[] beta = values.get(2);
    return new StateSpectra(
        values.get(0),
        new StoredSpectra(alpha, beta, new Spectra(values.get(3), values.get(5), values.get(7))),
        new StoredSpectra(
            vacancies(alpha),
            vacancies(beta),
            new Spectra(values.get(4), values.get(6), values.get(8))));
  }

  private static double[] vacancies(double[] occupations) {
    double[] vacancies = new double[occupations.length];
    Arrays.setAll(vacancies, n -> 1 - occupations[n]);
    return vacancies;
  }

  /** The natural occupations of all active orbitals, descending. */
  double[] occupations(int orbitals) {
    double[] ascending = Arrays.copyOf(spinSummed, orbitals);
    Arrays.sort(ascending);
    double[] descending = new double[orbitals];
    Arrays.setAll(descending, n -> ascending[orbitals - 1 - n]);
    return descending;
  }
}
