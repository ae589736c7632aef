/**
 * The representability conditions P, Q, G, T1 and T2. Each is defined once, by the operators that
 * label its rows; Wick's theorem turns that into numbers for a given 2-RDM, or into a linear map.
 * The analysis of a state needs only the matrices of holes, of which Q is one, but far larger and
 * of any order; {@code HoleMatrix} has their closed form.
 */
@Internal
package org.gamessrdm.analysis.conditions;

import org.gamessrdm.model.Internal;
