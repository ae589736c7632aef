/**
 * The library's public interface, which later releases keep. Start at {@link
 * org.gamessrdm.api.GamessRdm}. Packages marked {@code @Internal} may change in any release.
 *
 * <p>The values that every step shares, such as {@link org.gamessrdm.api.Status} and {@link
 * org.gamessrdm.api.Note}, are in this package but in the model's jar. The lower modules need them,
 * and a second copy here would have to be kept in step.
 */
package org.gamessrdm.api;
