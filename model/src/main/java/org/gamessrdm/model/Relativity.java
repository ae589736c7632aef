package org.gamessrdm.model;

import java.util.List;
import java.util.Optional;

/**
 * A scalar-relativistic one-electron Hamiltonian, with the options of GAMESS's $RELWFN that its
 * integrals depend on. The repulsion of the electrons stays as it is.
 *
 * @param speedOfLight CLIGHT, in atomic units
 * @param uncontracted whether the transformation is done over the basis set's primitives (option 1
 *     of MODEQR), and not over its contracted functions
 * @param spherical whether it is done over spherical harmonics alone (option 2 of MODEQR, under
 *     ISPHER=1), and not over all Cartesian components
 * @param overlapCutoff QMTTOL: combinations of those functions with a smaller overlap eigenvalue
 *     are left out
 * @param pairRange TAU, in ångström: LUT-IOTC corrects the coupling of two atoms up to this
 *     distance
 */
public record Relativity(
    Method method,
    double speedOfLight,
    boolean uncontracted,
    boolean spherical,
    double overlapCutoff,
    double pairRange)
    implements HamiltonianTerm {
  /** How the small component is eliminated. DK1 to DK3 are RELWFN=DK with NORDER from 1 to 3. */
  public enum Method {
    DK1,
    DK2,
    DK3,
    IOTC,
    LUT_IOTC,
    RESC
  }

  public Relativity {
    if (!(speedOfLight > 0 && overlapCutoff >= 0 && pairRange >= 0)) {
      throw new IllegalArgumentException(
          "expected a positive CLIGHT, and QMTTOL and TAU of zero or more");
    }
  }

  /** A method with the options that GAMESS gives it by default. */
  public static Relativity of(Method method) {
    return new Relativity(method, 137.0359895, true, false, 1e-10, 3.5);
  }

  /** The relativistic Hamiltonian among some terms; empty if there is none, or it is not known. */
  public static Optional<Relativity> among(List<? extends HamiltonianTerm> terms) {
    return terms.stream()
        .filter(Relativity.class::isInstance)
        .map(Relativity.class::cast)
        .findFirst();
  }

  @Override
  public String description() {
    return Unmodelled.RELATIVITY.description() + " (" + method.name().replace('_', '-') + ")";
  }
}
