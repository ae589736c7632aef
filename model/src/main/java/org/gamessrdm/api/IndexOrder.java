package org.gamessrdm.api;

import java.util.Locale;

/** What the four indices of an array stand for. */
public enum IndexOrder {
  /** Chemists' order. */
  PYSCF("<i+ k+ l j>"),
  /** As in TREXIO and in the paper. */
  PHYSICIST("<i+ j+ l k>"),
  OPENFERMION("<i+ j+ k l>");

  private final String meaning;

  IndexOrder(String meaning) {
    this.meaning = meaning;
  }

  /** The expectation value that element [i,j,k,l] holds. */
  public String meaning() {
    return meaning;
  }

  /** The place of ⟨p†r†sq⟩ in an array whose last index runs fastest. */
  public int place(int side, int p, int q, int r, int s) {
    return switch (this) {
      case PYSCF -> ((p * side + q) * side + r) * side + s;
      case PHYSICIST -> ((p * side + r) * side + q) * side + s;
      case OPENFERMION -> ((p * side + r) * side + s) * side + q;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
