package org.gamessrdm.converters.export;

import java.io.IOException;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.OutputFolder;

/** ClusterDec's list: the four sizes, then a coefficient and a 0/u/d/2 string on each line. */
final class ClusterdecExport implements Exporter {
  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    RankedDeterminants determinants = new RankedDeterminants(state.vector());
    ActiveSpace space = state.space();
    char[] letters = new char[space.orbitals()];
    out.text(
        name,
        text -> {
          text.write(
              determinants.size()
                  + " "
                  + space.orbitals()
                  + " "
                  + space.alpha()
                  + " "
                  + space.beta()
                  + "\n");
          determinants.forEach(
              (rank, alpha, beta, coefficient) -> {
                for (int i = 0; i < letters.length; i++) {
                  letters[i] = "0ud2".charAt(alpha.charAt(i) - '0' + 2 * (beta.charAt(i) - '0'));
                }
                text.write(Cells.number(coefficient) + " " + new String(letters) + "\n");
              });
        });
  }
}
