package org.gamessrdm.reports.tables;

import java.util.List;

/** The tables that a job's results have. */
public final class Tables {
  /** All but the summary. Within a section of a report, they come in this order. */
  public static final List<ResultTable<?>> BESIDE_SUMMARY =
      List.of(
          States.TABLE,
          UnassignedRoots.TABLE,
          Transitions.TABLE,
          SpinOrbitTables.LEVELS,
          SpinOrbitTables.COUPLINGS,
          Orbitals.TABLE,
          Atoms.TABLE,
          Atoms.BONDS,
          Atoms.FRAGMENTS,
          Atoms.FRAGMENT_PAIRS,
          Orders.TABLE,
          Conditions.TABLE,
          Checks.TABLE,
          Occupations.TABLE,
          Occupations.PAIRS,
          Eigenvalues.TABLE,
          Nuclei.TABLE);

  private Tables() {}
}
