package org.gamessrdm.model.log;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A CI code, and how it was used.
 *
 * @param mcscf whether it was the CI step of an MCSCF
 */
public record CiMethod(CiProgram program, boolean mcscf) {
  private static final Map<String, CiMethod> BY_LABEL =
      Arrays.stream(CiProgram.values())
          .flatMap(program -> Stream.of(new CiMethod(program, false), new CiMethod(program, true)))
          .collect(Collectors.toMap(CiMethod::label, method -> method));

  /** The name in results and datasets, such as {@code ALDET} or {@code MCSCF/ORMAS}. */
  public String label() {
    return (mcscf ? "MCSCF/" : "") + program;
  }

  /** The method of a {@link #label}; empty for a vector that is not GAMESS's. */
  public static Optional<CiMethod> named(String label) {
    return Optional.ofNullable(BY_LABEL.get(label));
  }

  /** Whether a {@link #label} is that of CIS, whose ground state is the SCF determinant. */
  public static boolean isSingles(String label) {
    return label.equals("CIS");
  }
}
