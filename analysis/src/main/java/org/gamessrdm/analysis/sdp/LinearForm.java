package org.gamessrdm.analysis.sdp;

/** A constant plus a sum of few variables with factors, as it is being built. */
final class LinearForm {
  /** Terms that cancel leave less than this. */
  static final double ROUND_OFF = 1e-12;

  private final double[] factors;
  private final boolean[] listed;
  private final int[] variables;
  private int size;
  private double constant;

  LinearForm(int variables) {
    factors = new double[variables];
    listed = new boolean[variables];
    this.variables = new int[variables];
  }

  void clear() {
    for (int n = 0; n < size; n++) {
      factors[variables[n]] = 0;
      listed[variables[n]] = false;
    }
    size = 0;
    constant = 0;
  }

  void addConstant(double value) {
    constant += value;
  }

  void add(int variable, double factor) {
    if (!listed[variable]) {
      listed[variable] = true;
      variables[size++] = variable;
    }
    factors[variable] += factor;
  }

  int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  double factor(int term) {
    return factors[variables[term]];
  }

  /** The factor of every variable. */
  double[] gradient() {
    return factors.clone();
  }

  double at(double[] values) {
    double sum = constant;
    for (int n = 0; n < size; n++) {
      sum += factor(n) * values[variables[n]];
    }
    return sum;
  }
}
