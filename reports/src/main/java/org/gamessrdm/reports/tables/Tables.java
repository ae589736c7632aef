package org.gamessrdm.reports.tables;

import java.util.List;
import java.util.stream.Stream;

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
          Representability.ORDERS,
          Representability.CONDITIONS,
          Checks.TABLE,
          Occupations.TABLE,
          Occupations.PAIRS,
          Representability.SPECTRA,
          Nuclei.TABLE);

  /** The summary, and then the others. */
  public static final List<ResultTable<?>> ALL =
      Stream.concat(Stream.of(Summary.TABLE), BESIDE_SUMMARY.stream()).toList();

  private Tables() {}
}
