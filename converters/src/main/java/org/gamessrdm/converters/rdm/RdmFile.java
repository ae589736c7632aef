package org.gamessrdm.converters.rdm;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpyArray;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.rdm.Conventions;
import org.jspecify.annotations.Nullable;

/** Writes a 2-RDM in a form that {@code check} reads; only an npy file may need options. */
public final class RdmFile {
  private RdmFile() {}

  /**
   * Writes an npz archive if the file is named so, and otherwise an npy array or a listing in these
   * conventions. The archive has the spin blocks, also their sum if the conventions are for that,
   * and the integrals if there are any.
   */
  public static void write(
      DensityMatrices density,
      Conventions conventions,
      @Nullable Hamiltonian hamiltonian,
      String name,
      OutputFolder out)
      throws IOException {
    SpinLayout spin = Objects.requireNonNullElse(conventions.spin(), SpinLayout.INTERLEAVED);
    IndexOrder order = Objects.requireNonNullElse(conventions.order(), IndexOrder.PYSCF);
    if (isArchive(name)) {
      out.bytes(name, stream -> archive(density, spin == SpinLayout.SUMMED, hamiltonian, stream));
    } else if (name.toLowerCase(Locale.ROOT).endsWith(".npy")) {
      out.bytes(name, stream -> lone(density, order, conventions.spin(), stream));
    } else {
      int base = Objects.requireNonNullElse(conventions.base(), 1);
      out.text(name, text -> listing(density, order, spin, base, text));
    }
  }

  /** Whether a file's name asks for an npz archive. */
  public static boolean isArchive(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".npz");
  }

  private static void archive(
      DensityMatrices density, boolean withSum, @Nullable Hamiltonian hamiltonian, OutputStream out)
      throws IOException {
    try (NpzWriter npz = new NpzWriter(out)) {
      DensityArrays.write(List.of(density), npz);
      if (hamiltonian != null) {
        IntegralArrays.write(hamiltonian, npz);
      }
      if (withSum) {
        int m = density.orbitals();
        double[] sum = array(density, IndexOrder.PYSCF, SpinLayout.SUMMED);
        npz.matrix("dm1", m, density.total()::get);
        npz.tensor("dm2", m, (p, q, r, s) -> sum[IndexOrder.PYSCF.place(m, p, q, r, s)]);
      }
    }
  }

  /** With no layout of the spins, the αα, αβ and ββ blocks are stacked. */
  private static void lone(
      DensityMatrices density, IndexOrder order, @Nullable SpinLayout spin, OutputStream out)
      throws IOException {
    int m = density.orbitals();
    if (spin != null) {
      int side = spin.side(m);
      NpyArray.write(new int[] {side, side, side, side}, List.of(array(density, order, spin)), out);
      return;
    }
    List<double[]> blocks = new ArrayList<>();
    for (Tensor block :
        List.<Tensor>of(density::alphaAlpha, density::alphaBeta, density::betaBeta)) {
      double[] array = new double[Memory.doubles(Math.pow(m, 4), "a 2-RDM")];
      block.forEach(m, (i, j, k, l, value) -> array[order.place(m, i, k, j, l)] = value);
      blocks.add(array);
    }
    NpyArray.write(new int[] {3, m, m, m, m}, blocks, out);
  }

  private static void listing(
      DensityMatrices density, IndexOrder order, SpinLayout spin, int base, Writer out)
      throws IOException {
    out.write("# A 2-RDM as i j k l " + order.meaning() + "\n");
    out.write("# index-order = " + order + "\n# spin = " + spin + "\n# base = " + base + "\n");
    out.write("# norb = " + density.orbitals() + "\n");
    out.write("# nelec = " + (density.alphaElectrons() + density.betaElectrons()) + "\n");
    out.write("# ms2 = " + (density.alphaElectrons() - density.betaElectrons()) + "\n");
    int side = spin.side(density.orbitals());
    double[] array = array(density, order, spin);
    for (int at = 0; at < array.length; at++) {
      if (array[at] != 0) {
        for (int step = side * side * side, axis = 0; axis < 4; axis++, step /= side) {
          out.write((at / step % side + base) + " ");
        }
        out.write(Cells.number(array[at]) + "\n");
      }
    }
  }

  private static double[] array(DensityMatrices density, IndexOrder order, SpinLayout spin) {
    int m = density.orbitals();
    int side = spin.side(m);
    double[] array =
        new double[Memory.doubles(Math.pow(side, 4), "a 2-RDM with " + side + " indices")];
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n % m;
      int j = n / m % m;
      int k = n / m / m % m;
      int l = n / m / m / m;
      for (int own = 0; own < 2; own++) {
        int p = spin.index(m, i, own);
        int q = spin.index(m, k, own);
        int r = spin.index(m, j, 1 - own);
        int s = spin.index(m, l, 1 - own);
        double opposite = own == 0 ? density.alphaBeta(i, j, k, l) : density.alphaBeta(j, i, l, k);
        array[order.place(side, p, q, spin.index(m, j, own), spin.index(m, l, own))] +=
            own == 0 ? density.alphaAlpha(i, j, k, l) : density.betaBeta(i, j, k, l);
        array[order.place(side, p, q, r, s)] += opposite;
        if (spin != SpinLayout.SUMMED) {
          array[order.place(side, p, s, r, q)] -= opposite;
        }
      }
    }
    return array;
  }
}
