package org.gamessrdm.analysis.sdp;

import java.util.Arrays;

/** A symmetric matrix over the variables that joins only members of one group. */
final class GroupMatrix {
  private final Variables variables;
  private final double[][] blocks;
  private boolean zero = true;

  /** Hears of one element. */
  interface Visitor {
    void accept(int row, int column, double value);
  }

  GroupMatrix(Variables variables) {
    this.variables = variables;
    blocks = new double[variables.groups()][];
    Arrays.setAll(blocks, g -> new double[variables.groupSize(g) * variables.groupSize(g)]);
  }

  /** The rows of one group, which may be changed. */
  double[] block(int group) {
    return blocks[group];
  }

  void add(int row, int column, double value) {
    zero = false;
    int group = variables.group(row);
    int start = variables.groupStart(group);
    blocks[group][(row - start) * variables.groupSize(group) + column - start] += value;
  }

  /** Whether nothing has been added. */
  boolean isZero() {
    return zero;
  }

  /** Visits the elements that are not zero. */
  void forEach(Visitor visitor) {
    for (int group = 0; !zero && group < blocks.length; group++) {
      int start = variables.groupStart(group);
      int size = variables.groupSize(group);
      for (int at = 0; at < blocks[group].length; at++) {
        if (blocks[group][at] != 0) {
          visitor.accept(start + at / size, start + at % size, blocks[group][at]);
        }
      }
    }
  }

  /** Adds the square of a form's linear part. */
  void addSquare(LinearForm form) {
    for (int a = 0; a < form.size(); a++) {
      for (int b = 0; b < form.size(); b++) {
        add(form.variable(a), form.variable(b), form.factor(a) * form.factor(b));
      }
    }
  }
}
