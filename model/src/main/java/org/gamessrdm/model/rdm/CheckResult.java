package org.gamessrdm.model.rdm;

import java.util.List;
import java.util.Locale;
import org.gamessrdm.model.ConditionSet;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a check of one 2-RDM found.
 *
 * @param note names what was left out; may be empty
 * @param normRemedy a clause on how to scale a 2-RDM that has another norm; null if it has not
 */
public record CheckResult(
    String file,
    ConditionSet conditions,
    double tolerance,
    List<Finding> findings,
    String note,
    @Nullable String normRemedy) {
  /** A file with four decimals has errors up to this size. */
  private static final double ROUNDING = 1e-3;

  /** An eigenvalue is a number of pairs, so an error above this is no small part of one. */
  private static final double FAR = 0.1;

  /** What the result means and what to do about it, as sentences. */
  public String conclusion() {
    String asked = String.format(Locale.ROOT, "the conditions %s to %.1e", conditions, tolerance);
    if (passes()) {
      return "The 2-RDM meets "
          + asked
          + ". That is necessary for a state to have it, but not sufficient."
          + (broken(false).isEmpty()
              ? ""
              : " Indeed it fails a test outside that set, so no state has it; --conditions PQGT1T2"
                  + " counts every test.");
    }
    double largest = broken(true).stream().mapToDouble(Finding::violation).max().orElse(0);
    String fault =
        String.format(
            Locale.ROOT, "The 2-RDM does not meet %s; the largest error is %.1e. ", asked, largest);
    if (normRemedy != null) {
      return fault + "It has another norm: " + normRemedy + ".";
    } else if (largest > FAR) {
      return fault
          + "It lies far outside them: check that its calculation converged, and that it was read"
          + " in the right conventions. The nearest 2-RDM that passes may have little in common"
          + " with it.";
    }
    return fault
        + (largest <= ROUNDING ? "If that is the file's rounding, raise --tolerance. " : "")
        + "purify gives the nearest 2-RDM that passes.";
  }

  public boolean passes() {
    return broken(true).isEmpty();
  }

  /** The tests that fail, among those that count for the verdict or among the others. */
  public List<Finding> broken(boolean required) {
    return findings.stream()
        .filter(finding -> finding.required() == required && !finding.holds(tolerance))
        .toList();
  }
}
