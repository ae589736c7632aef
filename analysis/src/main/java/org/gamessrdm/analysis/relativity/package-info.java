/**
 * The scalar-relativistic one-electron Hamiltonians of GAMESS's RELWFN: Douglas–Kroll to third
 * order, the infinite-order two-component method (IOTC), its local form (LUT-IOTC), and RESC.
 *
 * <p>All are functions of the momentum p, so they are built in a {@code MomentumBasis}, in which
 * the kinetic energy p²/2 is diagonal. Beside the nuclear attraction V they need one integral, pVp
 * = ⟨∇μ|V|∇ν⟩. {@code Decoupling} has each method's formula, and {@code RelativisticCorrection}
 * takes the result back to the job's basis. For one electron and a point nucleus, IOTC gives the
 * energy of Dirac's 1s level, c² (√(1 − Z²/c²) − 1).
 */
@Internal
package org.gamessrdm.analysis.relativity;

import org.gamessrdm.model.Internal;
