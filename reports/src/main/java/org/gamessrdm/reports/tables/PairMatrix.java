package org.gamessrdm.reports.tables;

import java.util.List;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.Spectra;

/** The six spin blocks of t₂ and of its image d₂, as the CSV files name them. */
public enum PairMatrix {
  T_AA,
  T_BB,
  T_AB,
  D_AA,
  D_BB,
  D_AB;

  public boolean isOfParticles() {
    return name().startsWith("T");
  }

  /** In the markup of {@link Text#marked}. */
  public String symbol() {
    return isOfParticles() ? "*{t}_{2}" : "*{d}_{2} = *{At}_{2}";
  }

  public String spins() {
    return name().substring(2).replace('A', 'α').replace('B', 'β');
  }

  /** Its eigenvalues, ascending; none if it does not exist. */
  public double[] in(Figures figures) {
    Spectra all = isOfParticles() ? figures.particle() : figures.hole();
    return all == null
        ? new double[0]
        : List.of(all.alphaAlpha(), all.betaBeta(), all.alphaBeta()).get(ordinal() % 3);
  }
}
