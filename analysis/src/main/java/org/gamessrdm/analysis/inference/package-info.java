/**
 * Finds the one-electron integrals h of an active space from what a log prints, given the
 * two-electron integrals. Solvents, fragments, fields, model potentials and scalar relativity
 * change nothing else, so none of them has to be programmed.
 *
 * <p>The 1-RDM γ of the averaged states is the gradient of Σ w E(h), so h is changed until the CI
 * gives the printed γ: Levy's constrained search. Some directions of h, such as its trace, leave γ
 * as it is. Those are fixed by the printed orbital energies, which are the eigenvalues of
 *
 * <pre>F(p,q) = h(p,q) + Σ γ(r,s) [(pq|rs) − ½ (pr|sq)],</pre>
 *
 * or failing that, loosely, by the h of the isolated molecule. Each of these is an {@code
 * Observation} with an error, and {@link OneElectronFit} is their least-squares fit.
 *
 * <p>A perfect fit proves nothing: a wrong CI space can meet any γ. The proof lies in what the fit
 * did not see, and is left to {@code analysis.recovery}.
 */
@Internal
package org.gamessrdm.analysis.inference;

import org.gamessrdm.model.Internal;
