/**
 * The library's public interface, which later releases keep. Start at {@link
 * org.gamessrdm.api.GamessRdm}. Packages marked {@code @Internal} may change in any release.
 */
package org.gamessrdm.api;
