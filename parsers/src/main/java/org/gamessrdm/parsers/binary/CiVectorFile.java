package org.gamessrdm.parsers.binary;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.gamessrdm.model.InputException;

/**
 * CIVECTR (F12): one record of unlabelled coefficients for each state.
 *
 * @param length coefficients in each
 * @param csfs whether they belong to GUGA's configuration state functions and not to determinants
 */
public record CiVectorFile(Path file, int states, long length, boolean csfs) {
  /** GUGA follows the two counts with two titles. */
  static final int TITLE_BYTES = 160;

  /** Reads the counts only. */
  public static CiVectorFile open(Path file) {
    try (Records records = Records.open(file, ScratchKind.CI_VECTOR)) {
      boolean titled = records.next() > TITLE_BYTES;
      ByteBuffer header = records.bytes();
      return new CiVectorFile(file, (int) header.getLong(0), header.getLong(8), titled);
    }
  }

  /** The coefficients of a state, numbered from 1. */
  public double[] coefficients(int state) {
    if (state < 1 || state > states) {
      throw new InputException(
          file.toString(), "expected state " + state + ", found only " + states);
    }
    try (Records records = new Records(file)) {
      for (int before = 0; before < state; before++) {
        records.next("state " + state);
        records.skipRecord(0);
      }
      int bytes = records.next("state " + state);
      if (bytes % Double.BYTES != 0 || bytes / Double.BYTES != length) {
        throw records.error("should hold " + length + " coefficients, but has " + bytes + " bytes");
      }
      return records.doubles();
    }
  }
}
