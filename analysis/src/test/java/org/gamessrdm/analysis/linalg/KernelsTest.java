package org.gamessrdm.analysis.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ludovic.netlib.blas.BLAS;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gamessrdm.testkit.Needs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private final Random random = new Random(1);

  private static Kernels kernels(String name) {
    if (name.equals("scalar")) {
      return Kernels.forWork(0);
    }
    Needs.that(Simd.repays(1e99), "this JVM has no fast vectors");
    return Kernels.forWork(1e99);
  }

  /** A random matrix, by rows or by columns, in the middle of a larger one. */
  private MatrixView matrix(int rows, int columns) {
    double[] data = random.doubles((rows + 2L) * (columns + 2), -1, 1).toArray();
    MatrixView outer =
        random.nextBoolean()
            ? MatrixView.of(data, rows + 2, columns + 2)
            : MatrixView.of(data, columns + 2, rows + 2).transposed();
    return outer.part(1, 1, rows, columns);
  }

  /** C's whole array after C = keep·C + factor·A B, by three loops. */
  private static double[] expected(
      double factor, MatrixView a, MatrixView b, double keep, MatrixView c) {
    double[] data = c.data().clone();
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.columns(); j++) {
        double sum = 0;
        for (int k = 0; k < a.columns(); k++) {
          sum += a.get(i, k) * b.get(k, j);
        }
        data[c.index(i, j)] = keep * c.get(i, j) + factor * sum;
      }
    }
    return data;
  }

  private static void assertHolds(MatrixView c, double[] expected) {
    assertThat(
            IntStream.range(0, expected.length)
                .mapToDouble(n -> Math.abs(expected[n] - c.data()[n]))
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scalar", "vector"})
  void productsAgreeWithThreeLoops(String name) {
    Kernels kernels = kernels(name);
    MatrixProducts products = new MatrixProducts(kernels);
    List<int[]> shapes =
        new ArrayList<>(
            List.of(
                new int[] {1030, 2, 90},
                new int[] {20, 400, 33},
                new int[] {7, 0, 19},
                new int[] {520, 129, 131},
                new int[] {9, 3, 1100}));
    IntStream.range(0, 12).forEach(n -> shapes.add(random.ints(3, 128, 140).toArray()));
    IntStream.range(0, 40).forEach(n -> shapes.add(random.ints(3, 0, 40).toArray()));
    for (int[] shape : shapes) {
      MatrixView a = matrix(shape[0], shape[1]);
      MatrixView b = matrix(shape[1], shape[2]);
      MatrixView c = matrix(shape[0], shape[2]);
      double[] sum = expected(-0.5, a, b, 1, c);
      products.addProduct(-0.5, a, b, c);
      assertHolds(c, sum);
      double[] product = expected(1, a, b, 0, c);
      products.multiply(a, b, c);
      assertHolds(c, product);
      MatrixView square = matrix(shape[0], shape[0]);
      double[] gram = expected(1, a, a.transposed(), 0, square);
      products.gram(a, square);
      assertHolds(square, gram);
    }
    assertThatThrownBy(() -> products.multiply(matrix(2, 3), matrix(4, 2), matrix(2, 2)))
        .hasMessage("2x3 times 4x2 is not 2x2");
  }

  /** A BLAS whose only routine is C += A B, by three loops that round in the given way. */
  private static BLAS blas(boolean fused, boolean inRegister) {
    InvocationHandler dgemm =
        (self, method, given) -> {
          int n = (Integer) given[2];
          double[] a = (double[]) given[6];
          double[] b = (double[]) given[8];
          double[] c = (double[]) given[11];
          for (int at = 0; at < n * n; at++) {
            double sum = inRegister ? 0 : c[at];
            for (int k = 0; k < n; k++) {
              double x = a[at % n + k * n];
              double y = b[k + at / n * n];
              sum = fused ? Math.fma(x, y, sum) : x * y + sum;
            }
            c[at] = inRegister ? c[at] + sum : sum;
          }
          return null;
        };
    return (BLAS)
        Proxy.newProxyInstance(BLAS.class.getClassLoader(), new Class<?>[] {BLAS.class}, dgemm);
  }

  @ParameterizedTest
  @CsvSource({"true, true, true", "true, false, false", "false, true, false"})
  void onlyATunedBlasIsUsed(boolean fused, boolean inRegister, boolean tuned) {
    assertThat(SystemBlas.isTuned(blas(fused, inRegister))).isEqualTo(tuned);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scalar", "vector"})
  void indexedTilesFollowTheirFormulas(String name) {
    Kernels kernels = kernels(name);
    double[] a = random.doubles(200).toArray();
    int[] at = random.ints(12, 0, 100).toArray();
    double[] dots = new double[Kernels.DOTS_ROOM];
    kernels.dots(a, at, 5, 1, 24, dots);
    assertThat(Arrays.copyOf(dots, 9))
        .containsExactly(
            IntStream.range(0, 9)
                .mapToDouble(
                    n ->
                        IntStream.range(0, 24)
                            .mapToDouble(k -> a[at[5 + n / 3] + k] * a[at[1 + n % 3] + k])
                            .sum())
                .toArray(),
            within(1e-13));
    double[] outer = Arrays.copyOf(a, 64);
    int[] entries = random.ints(18, 0, 12).toArray();
    kernels.addOuterProducts(a, 3, 40, entries, 3, 15, -1, outer);
    assertThat(outer)
        .containsExactly(
            IntStream.range(0, 64)
                .mapToDouble(
                    n ->
                        a[n]
                            - IntStream.of(3, 6, 9, 12)
                                .mapToDouble(
                                    k ->
                                        a[3 + 8 * entries[k] + n / 8]
                                            * a[40 + 8 * entries[k + 1] + n % 8])
                                .sum())
                .toArray(),
            within(1e-13));
  }
}
