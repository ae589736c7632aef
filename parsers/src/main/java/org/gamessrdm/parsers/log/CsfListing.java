package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * GUGA's NPRT=2 listing: each CSF as a sum of determinants. A determinant is printed as its spin
 * orbitals in no fixed order, numbered with the core, and negative for β.
 */
final class CsfListing {
  /** The squares of one CSF's six-decimal coefficients sum to 1 within this. */
  private static final double NORM_TOLERANCE = 1e-3;

  private final LineCursor line;
  private final ActiveSpace space;
  private final boolean keep;
  private final int words;
  private final long[] alpha;
  private final long[] beta;

  /** The terms of CSF n, from 1, are {@code starts[n - 1]} up to {@code starts[n]}. */
  private int[] starts = new int[16];

  private long[] strings;
  private double[] coefficients = new double[16];
  private int csfs;
  private int terms;
  private @Nullable String fault;
  private final CiSpace configurations;

  private CsfListing(LineCursor line, ActiveSpace space, boolean keep) {
    this.line = line;
    this.space = space;
    this.keep = keep;
    words = StringTable.wordsFor(space.orbitals());
    alpha = new long[words];
    beta = new long[words];
    strings = new long[2 * words * coefficients.length];
    configurations =
        ConfigurationLists.spanned(
            space,
            () -> IntStream.rangeClosed(1, csfs).mapToObj(this::occupations).distinct().toList());
  }

  /** Reads the lines after the heading; unless {@code keep}, they are only checked. */
  static CsfListing read(LineCursor line, ActiveSpace space, int declaredCsfs, boolean keep) {
    CsfListing listing = new CsfListing(line, space, keep);
    listing.fault = listing.readAll(declaredCsfs);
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
    for (int i = 0; keep && i < length; i++) {
      if (electrons((int) csf, i) != occupations[i] - '0') {
        return false;
      }
    }
    return true;
  }

  /** The configurations of all CSFs; null if the listing is faulty or was not kept. */
  @Nullable CiSpace configurations() {
    return keep && fault == null ? configurations : null;
  }

  private String occupations(int csf) {
    char[] digits = new char[space.orbitals()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (char) ('0' + electrons(csf, i));
    }
    return new String(digits);
  }

  private int electrons(int csf, int orbital) {
    int at = 2 * words * starts[csf - 1] + (orbital >> 6);
    return (int) ((strings[at] >>> orbital & 1) + (strings[at + words] >>> orbital & 1));
  }

  int csfs() {
    return csfs;
  }

  /** The determinants of a vector that has a coefficient for every CSF. */
  CiVector expandAll(double[] factors) {
    DeterminantSum sum = new DeterminantSum(space);
    for (int csf = 1; csf <= csfs; csf++) {
      expand(csf, factors[csf - 1], sum);
    }
    return sum.vector();
  }

  /** Adds a multiple of one CSF to a sum. */
  void expand(int csf, double factor, DeterminantSum sum) {
    for (int term = starts[csf - 1]; term < starts[csf]; term++) {
      sum.add(strings, 2 * words * term, factor * coefficients[term]);
    }
  }

  private @Nullable String readAll(int declaredCsfs) {
    double norm = 1;
    while (Fields.advance(line)) {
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
      store(coefficient);
    }
    line.pushBack();
    if (csfs != declaredCsfs) {
      return "it has " + csfs + " CSFs and the CI has " + declaredCsfs;
    }
    return Math.abs(norm - 1) > NORM_TOLERANCE ? "CSF " + csfs + " is not normalised" : null;
  }

  private boolean isCaseVector() {
    return line.startsWith("CASE VECTOR")
        || Fields.digitsEnd(line.bytes(), line.first(), line.end()) == line.end()
        || Fields.consistsOf(line, "1234");
  }

  private long csfNumber() {
    int from = line.first() + "CSF".length();
    return FortranNumbers.integer(line.bytes(), from, Math.max(from, line.indexOf(":")));
  }

  /**
   * Reads a determinant into {@link #alpha} and {@link #beta}. Gives its coefficient, signed by the
   * permutation to α ascending, then β ascending (Eq. 62); NaN for a faulty one.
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
    double coefficient = FortranNumbers.real(line.bytes(), equals + 1, colon);
    Arrays.fill(alpha, 0);
    Arrays.fill(beta, 0);
    int swaps = readSpinOrbitals(colon + 1);
    while (swaps >= 0 && above(alpha, -1) + above(beta, -1) < space.electrons()) {
      int more =
          line.next() && Fields.consistsOf(line, "-0123456789")
              ? readSpinOrbitals(line.first())
              : -1;
      swaps = more < 0 ? more : swaps + more;
    }
    if (swaps < 0 || above(alpha, -1) != space.alpha() || above(beta, -1) != space.beta()) {
      return Double.NaN;
    }
    return swaps % 2 == 0 ? coefficient : -coefficient;
  }

  /** Gives how many earlier spin orbitals these must pass to be in order; -1 for a fault. */
  private int readSpinOrbitals(int from) {
    byte[] bytes = line.bytes();
    int swaps = 0;
    for (int at = FortranNumbers.skipBlanks(bytes, from, line.end()); at < line.end(); ) {
      boolean isBeta = bytes[at] == '-';
      int digits = isBeta ? at + 1 : at;
      int end = Fields.digitsEnd(bytes, digits, line.end());
      int number = 0;
      for (int i = digits; i < end && number <= 2 * ActiveSpace.MAX_ORBITALS; i++) {
        number = 10 * number + bytes[i] - '0';
      }
      if (number <= space.core() || number > space.core() + space.orbitals()) {
        return -1;
      }
      int orbital = number - space.core() - 1;
      long[] string = isBeta ? beta : alpha;
      if ((string[orbital >> 6] >>> orbital & 1) != 0) {
        return -1;
      }
      swaps += above(string, orbital) + (isBeta ? 0 : above(beta, -1));
      string[orbital >> 6] |= 1L << orbital;
      at = FortranNumbers.skipBlanks(bytes, end, line.end());
    }
    return swaps;
  }

  /** The electrons of a string in orbitals after this one. */
  private static int above(long[] string, int orbital) {
    int first = orbital + 1;
    int count = 0;
    if (string.length == 1) {
      return first == Long.SIZE ? 0 : Long.bitCount(string[0] >>> first);
    }
    for (int word = first >> 6; word < string.length; word++) {
      count += Long.bitCount(word == first >> 6 ? string[word] >>> first : string[word]);
    }
    return count;
  }

  private void store(double coefficient) {
    if (!keep) {
      return;
    }
    if (terms == coefficients.length) {
      Memory.require(
          3.0 * Long.BYTES * (strings.length + 2.0 * terms),
          "the listing of over " + csfs + " CSFs");
      strings = Arrays.copyOf(strings, Memory.doubles(2.0 * strings.length, "the listing of CSFs"));
      coefficients = Arrays.copyOf(coefficients, 2 * terms);
    }
    if (csfs == starts.length) {
      starts = Arrays.copyOf(starts, 2 * csfs);
    }
    System.arraycopy(alpha, 0, strings, 2 * words * terms, words);
    System.arraycopy(beta, 0, strings, 2 * words * terms + words, words);
    coefficients[terms] = coefficient;
    starts[csfs] = ++terms;
  }

  /** A sum of determinants, in which one may occur many times. */
  static final class DeterminantSum {
    private final ActiveSpace space;
    private final int words;

    /** Numbers the determinants, each taken as one string of twice the length. */
    private final StringPool numbers;

    private final long[] pair;
    private long[] pairs;
    private double[] coefficients = new double[16];

    DeterminantSum(ActiveSpace space) {
      this.space = space;
      words = StringTable.wordsFor(space.orbitals());
      numbers = new StringPool(2 * words * Long.SIZE);
      pair = new long[2 * words];
      pairs = new long[pair.length * coefficients.length];
    }

    /** Adds the determinant whose α string starts at {@code at} and whose β string follows. */
    void add(long[] strings, int at, double coefficient) {
      System.arraycopy(strings, at, pair, 0, pair.length);
      int number = numbers.intern(pair);
      if (number == coefficients.length) {
        pairs = Arrays.copyOf(pairs, Memory.doubles(2.0 * pairs.length, "the expanded CSFs"));
        coefficients = Arrays.copyOf(coefficients, 2 * number);
      }
      System.arraycopy(pair, 0, pairs, number * pair.length, pair.length);
      coefficients[number] += coefficient;
    }

    CiVector vector() {
      CiVectorBuilder builder = new CiVectorBuilder(space);
      long[] alpha = new long[words];
      long[] beta = new long[words];
      for (int i = 0; i < numbers.size(); i++) {
        System.arraycopy(pairs, 2 * words * i, alpha, 0, words);
        System.arraycopy(pairs, 2 * words * i + words, beta, 0, words);
        builder.add(alpha, beta, coefficients[i]);
      }
      return builder.build();
    }
  }
}
