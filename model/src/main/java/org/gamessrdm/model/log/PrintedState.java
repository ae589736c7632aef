package org.gamessrdm.model.log;

import java.util.function.Function;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.LabelledState;
import org.jspecify.annotations.Nullable;

/**
 * One state of a block.
 *
 * @param line the line of its heading
 * @param energy the total energy
 * @param spin S, if printed
 * @param symmetry the irrep's label, if printed
 * @param weight Σc² over the printed rows
 * @param decimals of the printed coefficients
 * @param vector the rows as determinants, zero coefficients included; null if the block was not
 *     retained or has no determinant form
 * @param expansion how {@code vector} was made from CSFs; null if it was not
 * @param phaseFree of a table of CSFs with no determinant form, the determinants that no convention
 *     of phases changes; null if there are too few to compare
 */
public record PrintedState(
    int number,
    long line,
    double energy,
    @Nullable Double spin,
    @Nullable String symmetry,
    long rows,
    double weight,
    int decimals,
    @Nullable CiVector vector,
    @Nullable CsfExpansion expansion,
    @Nullable CiVector phaseFree)
    implements LabelledState {
  public PrintedState withEnergy(double other) {
    return new PrintedState(
        number, line, other, spin, symmetry, rows, weight, decimals, vector, expansion, phaseFree);
  }

  /** Without its determinants and CSFs, but for these that are free of phases. */
  PrintedState withoutVector(@Nullable CiVector kept) {
    return new PrintedState(
        number, line, energy, spin, symmetry, rows, weight, decimals, null, null, kept);
  }

  /**
   * A GUGA state's rows by CSF number, with the log's listing of each CSF's determinants.
   *
   * @param printed the coefficient of every CSF of the CI, in order; NaN where none was printed
   * @param determinants turns the coefficients of all CSFs into a vector over determinants
   */
  public record CsfExpansion(double[] printed, Function<double[], CiVector> determinants) {}
}
