package org.gamessrdm.analysis.gaussian;

/**
 * A pattern of sums of products. Sum n has those from {@code starts[n]} up to {@code starts[n +
 * 1]}.
 *
 * @param lefts the number of the first factor of each product
 * @param rights that of the second
 */
record SumsOfProducts(int[] starts, int[] lefts, int[] rights) {
  static SumsOfProducts withRoom(int sums, int products) {
    return new SumsOfProducts(new int[sums + 1], new int[products], new int[products]);
  }

  int sums() {
    return starts.length - 1;
  }

  /** Begins a sum, which must follow the last. */
  void begin(int sum) {
    starts[sum + 1] = starts[sum];
  }

  /** Adds a product to the sum last begun. */
  void add(int sum, int left, int right) {
    int n = starts[sum + 1]++;
    lefts[n] = left;
    rights[n] = right;
  }
}
