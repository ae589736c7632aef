package org.gamessrdm.converters.export;

/** Gives the elements of a four-index array. */
@FunctionalInterface
public interface Tensor {
  double get(int p, int q, int r, int s);
}
