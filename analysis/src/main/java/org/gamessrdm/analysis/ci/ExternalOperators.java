package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.ci.ExternalSpace.FACTORS;
import static org.gamessrdm.analysis.ci.ExternalSpace.FACTOR_BITS;
import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.ci.ExternalGroups.Group;
import org.gamessrdm.analysis.ci.SigmaKernels.Members;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;

/**
 * H and S² over an {@link ExternalSpace}. The rows of such a space are short and unlike, which
 * leaves the kernels of {@link CiOperators} nearly empty. Here the external orbitals, and several
 * vectors at once, make up the columns of matrix products.
 */
final class ExternalOperators implements Operators {
  /** The work is cut into so many shares, whose sums are added in their order. */
  private static final int SHARES = 12;

  private static final int MOST_VECTORS = 6;
  private static final int MOST_ROWS = 10 * GroupProduct.BAND;

  /** The rows of a group's product from {@code from} up to {@code to}. */
  private record Piece(Group group, int from, int to) {
    /** In units of one multiplication. A number is fetched in about 40 of them. */
    double cost() {
      double columns = group.weights().length;
      return group.labels().length * ((to - from) * (columns + 16) + 40 * columns);
    }
  }

  private final SigmaKernels kernels;
  private final Workspace.Team team;
  private final OrderedTasks<List<Piece>> shares;
  private final SparseSpin spin;

  ExternalOperators(
      ExternalSpace space,
      CiProblem problem,
      AlphaBetaSymmetry flip,
      Hamiltonian hamiltonian,
      SigmaKernels kernels,
      Workers workers) {
    this.kernels = kernels;
    team = new Workspace.Team(workers);
    spin = new SparseSpin(flip, workers);
    var integrals = new PairIntegrals(hamiltonian, problem.space().electrons(), new int[0]);
    List<Piece> pieces = new ArrayList<>();
    for (Group group : ExternalGroups.of(space, problem, integrals, flip.parity() != 0)) {
      for (int from = 0; from < group.labels().length; from += MOST_ROWS) {
        pieces.add(new Piece(group, from, Math.min(from + MOST_ROWS, group.labels().length)));
      }
    }
    double each = pieces.stream().mapToDouble(Piece::cost).sum() / SHARES;
    List<List<Piece>> cut = new ArrayList<>();
    double done = 0;
    for (Piece piece : pieces) {
      if (done >= each * cut.size()) {
        cut.add(new ArrayList<>());
      }
      cut.get(cut.size() - 1).add(piece);
      done += piece.cost();
    }
    shares = new OrderedTasks<>(cut, share -> new int[] {0}, 1);
  }

  @Override
  public void hamiltonian(double[] c, double[] product) {
    hamiltonian(List.of(c), List.of(product));
  }

  @Override
  public void hamiltonian(List<double[]> vectors, List<double[]> products) {
    products.forEach(product -> Arrays.fill(product, 0));
    for (int first = 0; first < vectors.size(); first += MOST_VECTORS) {
      int end = Math.min(vectors.size(), first + MOST_VECTORS);
      add(vectors.subList(first, end), products.subList(first, end));
    }
  }

  private void add(List<double[]> vectors, List<double[]> products) {
    shares.run(
        team,
        (share, workspace, awaitTurn) -> {
          while (workspace.sums.size() < vectors.size()) {
            workspace.sums.add(new double[vectors.get(0).length]);
          }
          share.forEach(piece -> multiply(piece, vectors, workspace));
          awaitTurn.run();
          for (int n = 0; n < products.size(); n++) {
            move(workspace.sums.get(n), products.get(n));
          }
        });
  }

  private static void move(double[] sums, double[] product) {
    for (int n = 0; n < sums.length; n++) {
      product[n] += sums[n];
      sums[n] = 0;
    }
  }

  private void multiply(Piece piece, List<double[]> vectors, Workspace workspace) {
    Group group = piece.group;
    int size = group.labels().length;
    int columns = group.weights().length;
    int stride = GroupProduct.stride(columns * vectors.size(), kernels);
    int length = Memory.doubles(FIRST + (double) stride * size, "a slab of the CI vector");
    double[] in = workspace.in(length);
    double[] out = workspace.out(length);
    Arrays.fill(out, FIRST + piece.from * stride, FIRST + piece.to * stride, 0);
    for (int n = 0; n < vectors.size(); n++) {
      gather(group, vectors.get(n), in, FIRST + n * columns, stride);
    }
    new GroupProduct(group.matrix(), group.labels(), 0, Members.inRows(size, stride))
        .add(piece.from, piece.to, columns * vectors.size(), kernels, workspace);
    for (int n = 0; n < vectors.size(); n++) {
      scatter(piece, out, FIRST + n * columns, stride, workspace.sums.get(n));
    }
  }

  private static void gather(Group group, double[] c, double[] in, int first, int stride) {
    double[] weights = group.weights();
    int[] codes = group.codes();
    for (int row = 0, at = first; row < codes.length; row += weights.length, at += stride) {
      for (int n = 0; n < weights.length; n++) {
        int code = codes[row + n];
        in[at + n] = weights[n] * FACTORS[code & (FACTORS.length - 1)] * c[code >>> FACTOR_BITS];
      }
    }
  }

  private static void scatter(Piece piece, double[] out, int first, int stride, double[] sums) {
    int columns = piece.group.weights().length;
    int[] codes = piece.group.codes();
    for (int row = piece.from; row < piece.to; row++) {
      for (int n = 0, at = first + row * stride; n < columns; n++) {
        int code = codes[row * columns + n];
        sums[code >>> FACTOR_BITS] += FACTORS[code & (FACTORS.length - 1)] * out[at + n];
      }
    }
  }

  @Override
  public void spinSquared(double shift, double[] c, double[] product) {
    spin.multiply(shift, c, product);
  }
}
