package org.gamessrdm.parsers.log;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.log.ConfigurationLists;
import org.jspecify.annotations.Nullable;

/**
 * GUGA's NPRT=2 listing: each CSF as a sum of determinants. A determinant is printed as its spin
 * orbitals in no fixed order, numbered with the core, and negative for β.
 */
final class CsfListing {
  /** The squares of one CSF's six-decimal coefficients sum to 1 within this. */
  private static final double NORM_TOLERANCE = 1e-3;

  private final LogCursor line;
  private final ActiveSpace space;
  private final boolean keep;

  /** The words of one spin's string. */
  private final int words;

  /** The determinant that is being read: its α string, and then its β string. */
  private final long[] pair;

  private final StringPool pairs;

  /** The terms of CSF n, from 1, are {@code starts[n - 1]} up to {@code starts[n]}. */
  private int[] starts = new int[16];

  /** Each term's determinant, as its number in {@link #pairs}, and its coefficient. */
  private int[] determinants = new int[16];

  private double[] coefficients = new double[16];
  private int csfs;
  private int terms;
  private @Nullable String fault;
  private final CiSpace configurations;

  private CsfListing(LogCursor line, ActiveSpace space, boolean keep) {
    this.line = line;
    this.space = space;
    this.keep = keep;
    words = StringTable.wordsFor(space.orbitals());
    pair = new long[2 * words];
    pairs = new StringPool(pair.length * Long.SIZE);
    configurations =
        ConfigurationLists.spanned(
            space,
            () ->
                IntStream.rangeClosed(1, csfs)
                    .mapToObj(csf -> new String(occupations(csf), StandardCharsets.US_ASCII))
                    .distinct()
                    .toList());
  }

  /**
   * Reads the lines after the heading; unless {@code keep}, they are only checked.
   *
   * @return the declaration's earlier listing, if any, while the sizes of the CI are not known
   */
  static @Nullable CsfListing read(LogCursor line, Declaration declared, boolean keep) {
    ActiveSpace space = declared.space();
    if (space == null) {
      return declared.listing;
    }
    CsfListing listing = new CsfListing(line, space, keep);
    listing.fault = listing.readAll(declared.csfs);
    return listing;
  }

  /** Why the listing cannot be this CI's; null if it can. */
  @Nullable String fault() {
    return fault;
  }

  /** Whether a CSF of the listing has these occupations; true if the terms were not kept. */
  boolean agrees(long csf, byte[] occupations, int length) {
    if (csf < 1 || csf > csfs || length > space.orbitals()) {
      return false;
    }
    return !keep || Arrays.equals(occupations((int) csf), 0, length, occupations, 0, length);
  }

  /** The configurations of all CSFs; null if the listing is faulty or was not kept. */
  @Nullable CiSpace configurations() {
    return keep && fault == null ? configurations : null;
  }

  /** A digit for each orbital. */
  private byte[] occupations(int csf) {
    long[] first = pairs.string(determinants[starts[csf - 1]]);
    byte[] digits = new byte[space.orbitals()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (byte) ('0' + (first[i >> 6] >>> i & 1) + (first[words + (i >> 6)] >>> i & 1));
    }
    return digits;
  }

  int csfs() {
    return csfs;
  }

  /** The determinants of a sum of all CSFs, of which those with a factor of NaN are left out. */
  CiVector expand(double[] factors) {
    double[] sums = new double[pairs.size()];
    BitSet met = new BitSet();
    for (int csf = 0; csf < csfs; csf++) {
      for (int term = starts[csf]; !Double.isNaN(factors[csf]) && term < starts[csf + 1]; term++) {
        sums[determinants[term]] += factors[csf] * coefficients[term];
        met.set(determinants[term]);
      }
    }
    CiVectorBuilder builder = new CiVectorBuilder(space);
    for (int n = met.nextSetBit(0); n >= 0; n = met.nextSetBit(n + 1)) {
      long[] both = pairs.string(n);
      builder.add(Arrays.copyOf(both, words), Arrays.copyOfRange(both, words, 2 * words), sums[n]);
    }
    return builder.build();
  }

  private @Nullable String readAll(int declaredCsfs) {
    double norm = 1;
    while (line.advance()) {
      if (line.startsWith("CSF")) {
        if (Math.abs(norm - 1) > NORM_TOLERANCE) {
          return "CSF " + csfs + " is not normalised";
        } else if (csfNumber() != csfs + 1) {
          return "CSF " + (csfs + 1) + " is missing at line " + line.number();
        }
        csfs++;
        norm = 0;
      } else if (!line.startsWith("C(") || csfs == 0) {
        if (isCaseVector() || line.startsWith("FOR MS") || line.startsWith("---")) {
          continue;
        }
        break;
      }
      double coefficient = readTerm();
      if (Double.isNaN(coefficient)) {
        return "line %s does not hold the %s active electrons in %s orbitals"
            .formatted(line.number(), space.electrons(), space.orbitals());
      }
      norm += coefficient * coefficient;
      if (keep) {
        store(coefficient);
      }
    }
    line.pushBack();
    if (csfs != declaredCsfs) {
      return "it has " + csfs + " CSFs and the CI has " + declaredCsfs;
    }
    return Math.abs(norm - 1) > NORM_TOLERANCE ? "CSF " + csfs + " is not normalised" : null;
  }

  private boolean isCaseVector() {
    return line.startsWith("CASE VECTOR")
        || line.digitsEnd(line.first()) == line.end()
        || line.consistsOf("1234");
  }

  private long csfNumber() {
    int from = line.first() + "CSF".length();
    return line.integer(from, Math.max(from, line.indexOf(":")));
  }

  /**
   * Reads a determinant into {@link #pair}. Gives its coefficient, signed by the permutation to α
   * ascending, then β ascending (Eq. 62); NaN for a faulty one.
   */
  private double readTerm() {
    int equals = line.indexOf("=");
    int colon = equals;
    while (colon >= 0 && colon < line.end() && line.bytes()[colon] != ':') {
      colon++;
    }
    if (equals < 0 || colon == line.end()) {
      return Double.NaN;
    }
    double coefficient = line.real(equals + 1, colon);
    Arrays.fill(pair, 0);
    int swaps = readSpinOrbitals(colon + 1);
    while (swaps >= 0 && electronsFrom(0) < space.electrons()) {
      int more =
          line.next() && line.consistsOf("-0123456789") ? readSpinOrbitals(line.first()) : -1;
      swaps = more < 0 ? more : swaps + more;
    }
    if (swaps < 0
        || electronsFrom(0) != space.electrons()
        || electronsFrom(words * Long.SIZE) != space.beta()) {
      return Double.NaN;
    }
    return swaps % 2 == 0 ? coefficient : -coefficient;
  }

  /** Gives how many earlier spin orbitals these must pass to be in order; -1 for a fault. */
  private int readSpinOrbitals(int from) {
    byte[] bytes = line.bytes();
    int swaps = 0;
    for (int at = line.skipBlanks(from); at < line.end(); ) {
      boolean isBeta = bytes[at] == '-';
      int digits = isBeta ? at + 1 : at;
      int end = line.digitsEnd(digits);
      int number = 0;
      for (int i = digits; i < end && number <= 2 * ActiveSpace.MAX_ORBITALS; i++) {
        number = 10 * number + bytes[i] - '0';
      }
      if (number <= space.core() || number > space.core() + space.orbitals()) {
        return -1;
      }
      int place = number - space.core() - 1 + (isBeta ? words * Long.SIZE : 0);
      if ((pair[place >> 6] >>> place & 1) != 0) {
        return -1;
      }
      swaps += electronsFrom(place);
      pair[place >> 6] |= 1L << place;
      at = line.skipBlanks(end);
    }
    return swaps;
  }

  /** The electrons of {@link #pair} from one of its bits on. */
  private int electronsFrom(int place) {
    int count = Long.bitCount(pair[place >> 6] >>> place);
    for (int word = (place >> 6) + 1; word < pair.length; word++) {
      count += Long.bitCount(pair[word]);
    }
    return count;
  }

  private void store(double coefficient) {
    if (terms == coefficients.length) {
      Memory.require(
          3.0 * Long.BYTES * (pair.length + 2.0) * terms, "the listing of over " + csfs + " CSFs");
      determinants = Arrays.copyOf(determinants, 2 * terms);
      coefficients = Arrays.copyOf(coefficients, 2 * terms);
    }
    starts = csfs < starts.length ? starts : Arrays.copyOf(starts, 2 * csfs);
    determinants[terms] = pairs.intern(pair);
    coefficients[terms] = coefficient;
    starts[csfs] = ++terms;
  }
}
