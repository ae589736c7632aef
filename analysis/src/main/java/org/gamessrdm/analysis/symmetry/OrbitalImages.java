package org.gamessrdm.analysis.symmetry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/** What symmetry operations do to a CI's orbitals. */
final class OrbitalImages {
  /**
   * The effect of one operation R.
   *
   * @param active element (p,q) is ⟨p|R|q⟩
   * @param core the overlap of the closed shells with their image: 1, unless they break the
   *     symmetry
   */
  record Image(DMatrixRMaj active, double core) {}

  private final Frame frame;
  private final List<Shell> shells;
  private final ActiveSpace space;

  /**
   * The places of each atom's functions. Atoms that an operation exchanges have the same shells.
   */
  private final int[][] functions;

  /** One row for each core and active orbital: its coefficients, and those times the overlap. */
  private final DMatrixRMaj orbitals;

  private final DMatrixRMaj duals;

  OrbitalImages(Frame frame, MolecularSystem system, OrbitalSet set, ActiveSpace space) {
    this.frame = frame;
    this.space = space;
    shells = system.basis().shells();
    functions =
        IntStream.range(0, frame.atoms.size())
            .mapToObj(system.basis()::functionsOf)
            .toArray(int[][]::new);
    int n = set.functions();
    int count = space.core() + space.orbitals();
    orbitals = DMatrixRMaj.wrap(count, n, Arrays.copyOf(set.coefficients(), count * n));
    duals =
        CommonOps_DDRM.mult(
            orbitals, DMatrixRMaj.wrap(n, n, OneElectron.overlap(system).square()), null);
  }

  Image of(Operation operation) {
    int[] atoms = requireNonNull(frame.images(operation));
    DMatrixRMaj moved = orbitals.createLike();
    int highest = shells.stream().mapToInt(Shell::angularMomentum).max().orElse(0);
    double[][][] mixing = new double[highest + 1][][];
    Arrays.setAll(mixing, l -> mixing(operation.matrix(), Shell.components(l)));
    int[] done = new int[atoms.length];
    for (Shell shell : shells) {
      int source = functions[shell.atom()][done[shell.atom()]];
      int target = functions[atoms[shell.atom()]][done[shell.atom()]];
      done[shell.atom()] += shell.functions();
      double[][] shares = mixing[shell.angularMomentum()];
      for (int row = 0; row < orbitals.data.length; row += orbitals.numCols) {
        for (int from = 0; from < shares.length; from++) {
          for (int to = 0; to < shares.length; to++) {
            moved.data[row + target + to] += shares[from][to] * orbitals.data[row + source + from];
          }
        }
      }
    }
    DMatrixRMaj all = CommonOps_DDRM.multTransB(duals, moved, null);
    int core = space.core();
    double closed =
        core == 0 ? 1 : CommonOps_DDRM.det(CommonOps_DDRM.extract(all, 0, core, 0, core));
    return new Image(
        CommonOps_DDRM.extract(all, core, all.numRows, core, all.numRows), closed * closed);
  }

  /** Element [from][to] is the share of a shell's component {@code to} in the image of another. */
  private static double[][] mixing(double[][] matrix, List<String> components) {
    double[][] shares = new double[components.size()][components.size()];
    for (int from = 0; from < shares.length; from++) {
      String letters = components.get(from);
      // Each factor x, y or z becomes a sum of three, so the product has 3^l terms.
      for (int term = 0; term < Math.pow(3, letters.length()); term++) {
        char[] chosen = new char[letters.length()];
        double product = Shell.primitiveFactor(1, letters);
        for (int n = 0, digits = term; n < chosen.length; n++, digits /= 3) {
          chosen[n] = (char) ('x' + digits % 3);
          product *= matrix[digits % 3][letters.charAt(n) - 'x'];
        }
        Arrays.sort(chosen);
        String component = new String(chosen);
        shares[from][components.indexOf(component)] +=
            product / Shell.primitiveFactor(1, component);
      }
    }
    return shares;
  }
}
