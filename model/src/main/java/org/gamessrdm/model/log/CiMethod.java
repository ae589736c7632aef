package org.gamessrdm.model.log;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A CI code, and how it was used.
 *
 * @param mcscf whether it was the CI step of an MCSCF
 */
public record CiMethod(CiProgram program, boolean mcscf) {
  /** The name in results and datasets, such as {@code ALDET} or {@code MCSCF/ORMAS}. */
  public String label() {
    return (mcscf ? "MCSCF/" : "") + program;
  }

  /** The method of a {@link #label}; empty for a vector that is not GAMESS's. */
  public static Optional<CiMethod> named(String label) {
    return Arrays.stream(CiProgram.values())
        .flatMap(program -> Stream.of(new CiMethod(program, false), new CiMethod(program, true)))
        .filter(method -> method.label().equals(label))
        .findFirst();
  }

  /** Whether a {@link #label} is that of CIS, whose ground state is the SCF determinant. */
  public static boolean isSingles(String label) {
    return label.equals("CIS");
  }
}
