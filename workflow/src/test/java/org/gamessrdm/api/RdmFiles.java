package org.gamessrdm.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.testkit.RandomStates;

/** Writes 2-RDMs of random states for {@code check} and {@code purify}. */
final class RdmFiles {
  private RdmFiles() {}

  /** A state of no definite S, so that S exceeds |M| in part of it. */
  static DensityMatrices random(int orbitals, int alpha, int beta) {
    return Contraction.of(
        RandomStates.vector(new ActiveSpace(0, orbitals, alpha, beta), 1, 3),
        new Workers(1),
        Progress.NONE);
  }

  /** The lowest singlet of a random Hamiltonian. */
  static DensityMatrices singlet() {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(4, 2);
    CiProblem problem =
        CiProblem.of(
            new ActiveSpace(0, 4, 2, 2),
            new CiSpace.Complete(),
            HiddenSymmetry.of(hamiltonian, 0),
            0);
    Root root =
        CiSolver.spectrumOfAllIrreps(
                problem,
                hamiltonian,
                new Request(1, List.of(), OptionalInt.of(1)),
                new Workers(1),
                Progress.NONE)
            .roots()
            .get(0);
    return Contraction.of(root.vector(), new Workers(1), Progress.NONE);
  }

  /** The three spin blocks alone, with independent noise on every element. */
  static Path blocks(DensityMatrices density, double noise, Path file) throws IOException {
    Random random = new Random(1);
    int m = density.orbitals();
    try (OutputStream out = Files.newOutputStream(file);
        NpzWriter npz = new NpzWriter(out)) {
      npz.tensor(
          "dm2aa",
          m,
          (p, q, r, s) -> density.alphaAlpha(p, r, q, s) + noise * random.nextGaussian());
      npz.tensor(
          "dm2ab",
          m,
          (p, q, r, s) -> density.alphaBeta(p, r, q, s) + noise * random.nextGaussian());
      npz.tensor(
          "dm2bb", m, (p, q, r, s) -> density.betaBeta(p, r, q, s) + noise * random.nextGaussian());
    }
    return file;
  }

  /** PySCF's spin-summed array. */
  static Tensor summed(DensityMatrices d) {
    return (p, q, r, s) ->
        d.alphaAlpha(p, r, q, s)
            + d.betaBeta(p, r, q, s)
            + d.alphaBeta(p, r, q, s)
            + d.alphaBeta(r, p, s, q);
  }

  /** ⟨p†q†sr⟩ over interleaved spin orbitals. */
  static Tensor interleaved(DensityMatrices d) {
    Tensor direct =
        (p, q, r, s) -> {
          if (p % 2 != r % 2 || q % 2 != s % 2) {
            return 0;
          }
          return switch (2 * (p % 2) + q % 2) {
            case 0 -> d.alphaAlpha(p / 2, q / 2, r / 2, s / 2) / 2;
            case 1 -> d.alphaBeta(p / 2, q / 2, r / 2, s / 2);
            case 2 -> d.alphaBeta(q / 2, p / 2, s / 2, r / 2);
            default -> d.betaBeta(p / 2, q / 2, r / 2, s / 2) / 2;
          };
        };
    return (p, q, r, s) -> direct.get(p, q, r, s) - direct.get(p, q, s, r);
  }

  /** Lists the elements that are not zero. */
  static Path text(int side, int base, Tensor tensor, Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < side * side * side * side; n++) {
      int[] at = {n / side / side / side, n / side / side % side, n / side % side, n % side};
      double value = tensor.get(at[0], at[1], at[2], at[3]);
      if (value != 0) {
        Arrays.stream(at).forEach(index -> text.append(index + base).append(' '));
        text.append(value).append('\n');
      }
    }
    return Files.writeString(file, text);
  }
}
