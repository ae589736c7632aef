package org.gamessrdm.workflow.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.model.log.PrintedState.CsfExpansion;

/** Judges how much of a state its printed table holds. */
public final class PrintedVectors {
  /** A missing weight below this moves no energy by anything that we compare. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Six standard deviations of Σc², in units of the largest rounding error of a coefficient. */
  private static final double SPREAD = 7;

  /** CSFs below this may be missing from a determinant's coefficient without spoiling it. */
  private static final double SMALL_CSF = 1e-4;

  private PrintedVectors() {}

  /** What the table of a state gives to recognise the state by. */
  public static KnownState known(PrintedState state, CiBlock block) {
    CsfExpansion csfs = state.expansion();
    double[] printed = csfs == null ? new double[0] : csfs.printed();
    double unprinted = Arrays.stream(printed).allMatch(Double::isFinite) ? 0 : smallest(printed);
    CiVector all = state.vector();
    CiVector rows = all == null || unprinted <= SMALL_CSF ? all : singleCouplings(all);
    if (block.obstacle() != null) {
      // MCQDPT's rows are over the orbitals in an order of its own.
      rows = block.setup().method().equals(CiProgram.MCQDPT.name()) ? null : state.phaseFree();
    }
    double error = 0.5 * Math.pow(10, -state.decimals()) + Math.min(SMALL_CSF, unprinted);
    return new KnownState(
        state.number(),
        state.energy(),
        state.spin(),
        state.symmetry(),
        state.weight(),
        all,
        rows,
        error);
  }

  /**
   * A determinant is part of all CSFs of its configuration. So where a table leaves out large CSFs,
   * only configurations with one spin coupling have the state's coefficients.
   */
  private static CiVector singleCouplings(CiVector all) {
    int alpha = all.alpha().electrons();
    int beta = all.beta().electrons();
    int open = Math.max(2, Math.abs(alpha - beta));
    CiVectorBuilder rows = new CiVectorBuilder(new ActiveSpace(0, all.orbitals(), alpha, beta));
    all.forEach(
        (a, b, c) -> {
          BitSet shells = BitSet.valueOf(all.alpha().string(a));
          shells.xor(BitSet.valueOf(all.beta().string(b)));
          if (shells.cardinality() <= open) {
            rows.add(all.alpha().string(a), all.beta().string(b), c);
          }
        });
    return rows.build();
  }

  private static double smallest(double[] rows) {
    return Arrays.stream(rows).filter(Double::isFinite).map(Math::abs).min().orElse(1);
  }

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
      String sum = String.format(Locale.ROOT, "%.8f; the table is damaged", state.weight());
      throw new InputException(
          input.name(),
          state.line(),
          "expected squared coefficients that sum to at most 1, found " + sum);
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
    double cut = threshold != null ? threshold : smallest(rows);
    return Math.max(0, all - (double) state.rows()) * cut * cut;
  }
}
