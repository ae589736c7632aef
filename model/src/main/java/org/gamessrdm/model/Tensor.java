package org.gamessrdm.model;

/** Gives the elements of an array of four indices. */
@FunctionalInterface
public interface Tensor {
  double get(int p, int q, int r, int s);

  /** Visits all elements with indices under {@code order}, the last running fastest. */
  default void forEach(int order, Visitor visitor) {
    for (int p = 0; p < order; p++) {
      for (int q = 0; q < order; q++) {
        for (int r = 0; r < order; r++) {
          for (int s = 0; s < order; s++) {
            visitor.accept(p, q, r, s, get(p, q, r, s));
          }
        }
      }
    }
  }

  /** Hears of one element, whose indices count from 0. */
  @FunctionalInterface
  interface Visitor {
    void accept(int p, int q, int r, int s, double value);
  }
}
