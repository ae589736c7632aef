package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.Locale;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.OutputFolder;

/** QMCPACK's multideterminant section. The core is spelled out in each string. */
final class QmcpackExport implements Exporter {
  @Override
  public boolean wantsOrbitals() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    RankedDeterminants determinants = new RankedDeterminants(state.vector());
    ActiveSpace space = state.space();
    String core = "1".repeat(space.core());
    out.text(
        name,
        text -> {
          text.write("<?xml version=\"1.0\"?>\n");
          // Two hyphens would end the comment.
          text.write("<!-- " + state.provenance().replaceAll("-(?=-)", "- ") + " -->\n");
          text.write("<multideterminant optimize=\"no\" spo_up=\"spo-up\" spo_dn=\"spo-dn\">\n");
          text.write(
              String.format(
                  Locale.ROOT,
                  "  <detlist size=\"%d\" type=\"DETS\" nca=\"0\" ncb=\"0\" nea=\"%d\" neb=\"%d\""
                      + " nstates=\"%d\" cutoff=\"0\">\n",
                  determinants.size(),
                  space.core() + space.alpha(),
                  space.core() + space.beta(),
                  space.core() + space.orbitals()));
          determinants.forEach(
              (rank, alpha, beta, coefficient) -> {
                String c = Cells.number(coefficient);
                text.write(
                    "    <ci id=\"CIcoeff_" + rank + "\" coeff=\"" + c + "\" qc_coeff=\"" + c);
                text.write("\" alpha=\"" + core + alpha + "\" beta=\"" + core + beta + "\"/>\n");
              });
          text.write("  </detlist>\n</multideterminant>\n");
        });
  }
}
