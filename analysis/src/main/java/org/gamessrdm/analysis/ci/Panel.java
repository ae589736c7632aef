package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.strings.Annihilations;

/**
 * Rows ±c(K+i, ·) of one (N−1)-electron α string K that hold the same β strings.
 *
 * @param length how many β strings a row holds
 * @param strings the number of each α string K+i
 * @param rowStart where its row starts among the determinants
 * @param orbitals its orbital i
 * @param signs its phase
 */
record Panel(int pattern, int length, int[] strings, int[] rowStart, int[] orbitals, int[] signs) {
  /** The β strings that are copied at a time, so that their places stay in the nearest cache. */
  private static final int STRETCH = 64;

  /** All those of one K, whose members are in the order of their patterns. */
  static List<Panel> of(Annihilations annihilations, int group, Patterns patterns, int[] rowStart) {
    List<Panel> panels = new ArrayList<>();
    int end = annihilations.start(group + 1);
    for (int first = annihilations.start(group), size; first < end; first += size) {
      int pattern = patterns.ofRow()[annihilations.tag(first)];
      size = 1;
      while (size < SigmaKernels.SIDE
          && first + size < end
          && patterns.ofRow()[annihilations.tag(first + size)] == pattern) {
        size++;
      }
      int length = patterns.betas().get(pattern).length;
      Panel panel =
          new Panel(pattern, length, new int[size], new int[size], new int[size], new int[size]);
      for (int n = 0; n < size; n++) {
        panel.strings[n] = annihilations.tag(first + n);
        panel.rowStart[n] = rowStart[panel.strings[n]];
        panel.orbitals[n] = annihilations.label(first + n);
        panel.signs[n] = annihilations.sign(first + n);
      }
      panels.add(panel);
    }
    return panels;
  }

  int size() {
    return orbitals.length;
  }

  /** Panels with the same number here can be worked on side by side. */
  int shape() {
    return pattern * SigmaKernels.SIDE + size() - 1;
  }

  /** Copies row i of panel p, at β string b, to {@code in[FIRST + b * step + i * lanes + p]}. */
  static void gather(Panel[] panels, int lanes, double[] c, double[] in, int step) {
    for (int from = 0; from < panels[0].length; from += STRETCH) {
      int count = Math.min(STRETCH, panels[0].length - from);
      for (int p = 0; p < panels.length; p++) {
        Panel panel = panels[p];
        for (int i = 0; i < panel.size(); i++) {
          int at = FIRST + from * step + i * lanes + p;
          copy(panel.signs[i], c, panel.rowStart[i] + from, count, in, at, step);
        }
      }
    }
  }

  private static void copy(
      double sign, double[] c, int row, int count, double[] in, int first, int step) {
    for (int b = row, at = first; b < row + count; b++, at += step) {
      in[at] = sign * c[b];
    }
  }

  /** The way back, from panels that begin at {@code first}: adds to the rows of {@code product}. */
  static void scatter(
      Panel[] panels, int lanes, double[] out, int first, int step, double[] product) {
    for (int from = 0; from < panels[0].length; from += STRETCH) {
      int count = Math.min(STRETCH, panels[0].length - from);
      for (int p = 0; p < panels.length; p++) {
        Panel panel = panels[p];
        for (int k = 0; k < panel.size(); k++) {
          int at = first + from * step + k * lanes + p;
          add(panel.signs[k], out, at, step, product, panel.rowStart[k] + from, count);
        }
      }
    }
  }

  private static void add(
      double sign, double[] out, int first, int step, double[] product, int row, int count) {
    for (int b = row, at = first; b < row + count; b++, at += step) {
      product[b] += sign * out[at];
    }
  }
}
