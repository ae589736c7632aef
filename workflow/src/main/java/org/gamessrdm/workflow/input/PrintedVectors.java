package org.gamessrdm.workflow.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CsfExpansion;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PrintedState;

/** Judges a printed table by its norm. */
public final class PrintedVectors {
  /** A missing weight below this moves no energy by anything that we compare. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Six standard deviations of Σc², in units of the largest rounding error of a coefficient. */
  private static final double SPREAD = 7;

  private PrintedVectors() {}

  /**
   * The table of a state as a wavefunction.
   *
   * @throws InputException if no normalised vector can have been printed so
   */
  public static Wavefunction of(PrintedState state, CiBlock block, Input input) {
    CiVector vector = requireNonNull(state.vector());
    double rounding = 0.5 * Math.pow(10, -state.decimals());
    double rows = (double) state.rows();
    double worst = 2 * rounding * Math.sqrt(rows) + rows * rounding * rounding + NEGLIGIBLE;
    if (block.kind() == EnergyKind.VARIATIONAL && state.weight() > 1 + worst) {
      throw new InputException(
          input.name(),
          state.line(),
          String.format(
              Locale.ROOT,
              "expected squared coefficients that sum to at most 1, found %.8f; the table is"
                  + " damaged",
              state.weight()));
    }
    double likely = SPREAD * rounding + rows * rounding * rounding + NEGLIGIBLE;
    boolean complete = 1 - state.weight() <= Math.min(worst, likely);
    // The rounding of the printed rows can hide about this much weight of others.
    double hidden = Math.max(0, 1 - state.weight()) + 2 * rounding;
    double squares =
        rows * rounding * rounding / 3
            + Tolerances.CONVERGED_VECTOR * Tolerances.CONVERGED_VECTOR
            + (complete ? Math.min(hidden, mostUnprinted(state, block)) : 0);
    return new Wavefunction(
        vector,
        "printed table, " + input.fileName() + ":" + state.line(),
        complete
            ? Wavefunction.Quality.ofWhole(Math.sqrt(squares))
            : Wavefunction.Quality.TRUNCATED,
        Math.sqrt(squares));
  }

  /** The weight of the rows that are not printed, if each were as large as the cut allows. */
  private static double mostUnprinted(PrintedState state, CiBlock block) {
    CsfExpansion csfs = state.expansion();
    double[] rows = csfs != null ? csfs.printed() : requireNonNull(state.vector()).coefficients();
    Long declared = block.setup().determinants();
    double all = csfs != null ? rows.length : declared != null ? declared : Double.MAX_VALUE;
    Double threshold = block.threshold();
    double cut =
        threshold != null
            ? threshold
            : Arrays.stream(rows).filter(Double::isFinite).map(Math::abs).min().orElse(1);
    return Math.max(0, all - (double) state.rows()) * cut * cut;
  }
}
