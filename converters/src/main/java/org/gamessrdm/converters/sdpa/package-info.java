/** The sparse format of the semidefinite solvers SDPA, CSDP and DSDP. */
@Internal
package org.gamessrdm.converters.sdpa;

import org.gamessrdm.model.Internal;
