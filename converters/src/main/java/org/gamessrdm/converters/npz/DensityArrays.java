package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.RawDensity;
import org.jspecify.annotations.Nullable;

/**
 * Density matrices as PySCF's {@code make_rdm12s} gives them: {@code dm1[p,q] = ⟨q†p⟩} and {@code
 * dm2[p,q,r,s] = ⟨p†r†sq⟩}, where p and q have the first spin of the block's name. A file that is
 * to be checked is read as it is, in whatever conventions it has.
 */
public final class DensityArrays {
  private static final List<String> BLOCKS = List.of("dm2aa", "dm2ab", "dm2bb");

  private DensityArrays() {}

  /** Reads the three spin blocks, or else {@code dm2}; what is {@code given} overrules the file. */
  public static RawDensity read(Path file, Conventions given) throws IOException {
    try (NpzFile npz = NpzFile.open(file)) {
      boolean blocks =
          BLOCKS.stream().allMatch(npz::has)
              || (!npz.has("dm2") && BLOCKS.stream().anyMatch(npz::has));
      if (!blocks && !npz.has("dm2")) {
        throw npz.error(
            "expected the arrays dm2aa, dm2ab and dm2bb, or a spin-summed dm2, found only "
                + npz.keys()
                + "; name them when saving, as in numpy.savez(file, dm2=...)");
      }
      NpyArray first = npz.array(blocks ? BLOCKS.get(0) : "dm2");
      int side = side(first);
      List<String> one =
          npz.has("dm1a") || npz.has("dm1b")
              ? List.of("dm1a", "dm1b")
              : npz.has("dm1") ? List.of("dm1") : List.of();
      return new RawDensity(
          file.toString(),
          side,
          blocks ? arrays(npz, BLOCKS, 4, side) : lone(first),
          arrays(npz, one, 2, side),
          given.or(electrons(npz)));
    }
  }

  /** Reads an npy file as a lone {@code dm2}. */
  public static RawDensity read(String name, IOSupplier<InputStream> npy, Conventions given) {
    NpyArray array = new NpyArray(name, npy, null);
    return new RawDensity(name, side(array), lone(array), List.of(), given);
  }

  /** The integrals beside a 2-RDM over so many orbitals; null if the archive has none. */
  public static @Nullable Hamiltonian integrals(Path file, int orbitals) throws IOException {
    try (NpzFile npz = NpzFile.open(file)) {
      Hamiltonian hamiltonian = IntegralArrays.read(npz);
      if (hamiltonian != null && hamiltonian.orbitals() != orbitals) {
        throw npz.error(
            "expected h1 over the %s spatial orbitals of the 2-RDM, found %s"
                .formatted(orbitals, hamiltonian.orbitals()));
      } else if (npz.keys().stream()
          .anyMatch(key -> key.endsWith("inferred") && npz.array(key).number() != 0)) {
        throw npz.error(
            "expected the job's own integrals, found one-electron integrals that were fitted to its"
                + " log");
      }
      return hamiltonian;
    }
  }

  private static int side(NpyArray array) {
    int[] shape = array.shape();
    return shape.length == 0 ? 1 : Math.max(1, shape[shape.length - 1]);
  }

  /** One array, or the three that NumPy stacks when it is given PySCF's tuple of spin blocks. */
  private static List<double[]> lone(NpyArray array) {
    int side = side(array);
    if (!Arrays.equals(array.shape(), new int[] {BLOCKS.size(), side, side, side, side})) {
      return List.of(values(array, 4, side, 1));
    }
    Memory.require(8.0 * (double) array.size(), "a 2-RDM over " + side + " orbitals");
    int length = Memory.doubles(Math.pow(side, 4), "a 2-RDM over " + side + " orbitals");
    double[][] blocks = new double[BLOCKS.size()][length];
    array.forEach((at, value) -> blocks[(int) (at / length)][(int) (at % length)] = value);
    return List.of(blocks);
  }

  private static List<double[]> arrays(NpzFile npz, List<String> keys, int axes, int side) {
    return keys.stream().map(key -> values(npz.array(key), axes, side, keys.size())).toList();
  }

  private static double[] values(NpyArray array, int axes, int side, int copies) {
    if (array.shape().length != axes
        || Arrays.stream(array.shape()).anyMatch(length -> length != side)) {
      throw array.error(
          String.format(
              "expected %s axes, each as long as the number of orbitals, found the shape %s;"
                  + " reshape it, and save each spin block whole, under its own name in an npz",
              axes, array.shapeText()));
    }
    Memory.require(8.0 * copies * (double) array.size(), "a 2-RDM over " + side + " orbitals");
    return array.doubles();
  }

  private static Conventions electrons(NpzFile npz) {
    if (!npz.has("nelec")) {
      return Conventions.UNSAID;
    }
    long[] counts = NpzStates.electronCounts(npz);
    Integer ms2 = counts.length == 2 ? (Integer) (int) (counts[0] - counts[1]) : null;
    return new Conventions(null, null, null, null, (int) Arrays.stream(counts).sum(), ms2, false);
  }

  /** Writes {@code nelec} and the five spin blocks. Several states get a new first axis. */
  public static void write(List<DensityMatrices> all, NpzWriter npz) throws IOException {
    DensityMatrices first = all.get(0);
    int m = first.orbitals();
    int[] one = {m, m};
    int[] two = {m, m, m, m};
    npz.integers("nelec", first.alphaElectrons(), first.betaElectrons());
    npz.stack("dm1a", one, all.stream().map(d -> NpzWriter.matrixRows(d::alpha)).toList());
    npz.stack("dm1b", one, all.stream().map(d -> NpzWriter.matrixRows(d::beta)).toList());
    npz.stack("dm2aa", two, all.stream().map(d -> chemists(d::alphaAlpha)).toList());
    npz.stack("dm2ab", two, all.stream().map(d -> chemists(d::alphaBeta)).toList());
    npz.stack("dm2bb", two, all.stream().map(d -> chemists(d::betaBeta)).toList());
  }

  private static NpzWriter.Rows chemists(Tensor block) {
    return NpzWriter.tensorRows((p, q, r, s) -> block.get(p, r, q, s));
  }
}
