package org.gamessrdm.converters.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.ActiveSpace;

/** What the two QMCPACK files share. */
final class QmcpackXml {
  private QmcpackXml() {}

  /** The declaration, and a comment of printable ASCII. */
  static void writeHead(String comment, Writer text) throws IOException {
    // Two hyphens would end the comment.
    text.write("<?xml version=\"1.0\"?>\n<!-- " + comment.replaceAll("-(?=-)", "- ") + " -->\n");
  }

  /** Whether there are electrons of both spins. QMCPACK allows no empty group of particles. */
  static boolean hasBothSpins(ActiveSpace space) {
    return space.core() + Math.min(space.alpha(), space.beta()) > 0;
  }

  /** The {@code multideterminant} element. The core is spelled out in each string. */
  static void writeDeterminants(
      RankedDeterminants determinants, ActiveSpace space, String indent, Writer text)
      throws IOException {
    String core = "1".repeat(space.core());
    int up = space.core() + space.alpha();
    int down = space.core() + space.beta();
    // The attributes that are named after α and β are read only if there are two groups.
    boolean both = hasBothSpins(space);
    text.write(
        String.format(
            Locale.ROOT,
            "%s<multideterminant optimize=\"no\" spo_up=\"spo-up\" spo_dn=\"spo-dn\"%s>\n"
                + "%s  <detlist size=\"%d\" type=\"DETS\" nca=\"0\" ncb=\"0\" nea=\"%d\" neb=\"%d\""
                + " nstates=\"%d\" cutoff=\"0\">\n",
            indent,
            both ? "" : " spo_0=\"spo-up\"",
            indent,
            determinants.size(),
            up,
            down,
            space.core() + space.orbitals()));
    determinants.forEach(
        (rank, alpha, beta, coefficient) -> {
          String c = Cells.number(coefficient);
          text.write(
              indent + "    <ci id=\"CIcoeff_" + rank + "\" coeff=\"" + c + "\" qc_coeff=\"" + c);
          text.write("\" alpha=\"" + core + alpha + "\" beta=\"" + core + beta);
          text.write(both ? "\"/>\n" : "\" occ0=\"" + (up > 0 ? alpha : beta) + "\"/>\n");
        });
    text.write(indent + "  </detlist>\n" + indent + "</multideterminant>\n");
  }
}
