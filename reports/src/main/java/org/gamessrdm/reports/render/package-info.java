/** Tables and figures that know no chemistry, and their LaTeX, HTML and Markdown. */
@Internal
package org.gamessrdm.reports.render;

import org.gamessrdm.model.Internal;
