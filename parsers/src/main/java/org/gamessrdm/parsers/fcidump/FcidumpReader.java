package org.gamessrdm.parsers.fcidump;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.Keywords;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Reads an FCIDUMP. Unrestricted and complex ones are refused, as is 4-fold symmetry. */
public final class FcidumpReader {
  private static final String RESTRICTED =
      "only spin-restricted orbitals can be used, so write the file from RHF, ROHF or MCSCF"
          + " orbitals";
  private static final String REAL =
      "only real orbitals can be used, so write the file from a non-relativistic run with real"
          + " orbitals";
  private static final String FOUR_FOLD =
      "the integrals have only the 4-fold symmetry of complex orbitals, such as plane waves, and"
          + " not the 8-fold symmetry (ij|kl) = (ji|kl) of real ones; write the file over real"
          + " orbitals, or if they are real, list each integral once with i >= j and k >= l";

  /** Two listings of one integral differ by rounding at most. */
  static final double SAME = 1e-6;

  /** After every so many two-electron integrals, GAMESS repeats all of h and the constant. */
  private static final int GAMESS_BUFFER = 15_000;

  private final LineCursor lines;
  private final int orbitals;
  private final int kept;
  private final int[] index = new int[4];
  private final IndexOrders orders = new IndexOrders();
  private double[] one = new double[0];
  private double[] two = new double[0];
  private int room;
  private int highest;
  private boolean anyOneElectron;
  private @Nullable Double constant;
  private long twoElectronLines;

  /** How many of those came before the last constant that followed one-electron integrals. */
  private long closedAt;

  /** Whether (nn|nn) of the last orbital has been listed. */
  private boolean reachedLast;

  private FcidumpReader(LineCursor lines, int orbitals, int kept) {
    this.lines = lines;
    this.orbitals = orbitals;
    this.kept = kept;
  }

  public static Fcidump read(Path file) {
    return read(file, ActiveSpace.MAX_ORBITALS);
  }

  /**
   * Keeps only the integrals over the first {@code wanted} orbitals, and needs memory for no more.
   */
  public static Fcidump read(Path file, int wanted) {
    try (LineCursor lines = LineCursor.open(file)) {
      if (!reachesHeader(lines)) {
        throw lines.number() == 0
            ? new InputException(lines.name(), "expected an FCIDUMP, found " + Inputs.EMPTY)
            : lines.expected("the &FCI that starts an FCIDUMP");
      }
      Header header = new Header(lines);
      if (header.keywords.isOn("UHF") || header.keywords.isOn("IUHF")) {
        throw header.error("the header declares unrestricted (UHF) integrals; " + RESTRICTED);
      } else if (header.keywords.isOn("TREL")
          || header.keywords.isOn("COMPLEX")
          || header.keywords.isOn("SYMLZ")) {
        throw header.error("the header declares complex orbitals; " + REAL);
      }
      Integer orbitals = header.integer("NORB");
      if (orbitals == null || orbitals < 1 || orbitals > ActiveSpace.MAX_ORBITALS) {
        String found = Objects.toString(orbitals, "none");
        throw header.error(
            "expected NORB from 1 to " + ActiveSpace.MAX_ORBITALS + ", found " + found);
      }
      int electrons = Objects.requireNonNullElse(header.integer("NELEC"), 0);
      if (electrons < 0 || electrons > 2 * orbitals) {
        throw header.error("expected NELEC from 0 to " + 2 * orbitals + ", found " + electrons);
      }
      int ms2 = Objects.requireNonNullElse(header.integer("MS2"), 0);
      List<Integer> symmetry = header.integers("ORBSYM");
      Hamiltonian hamiltonian =
          new FcidumpReader(lines, orbitals, Math.min(orbitals, wanted)).integrals();
      return new Fcidump(
          hamiltonian,
          orbitals,
          electrons,
          ms2,
          symmetry.size() < orbitals ? List.of() : symmetry.subList(0, orbitals),
          header.integer("ISYM"),
          header.keywords.isOn("FITTED"));
    }
  }

  /**
   * Moves past any comments to the first line, and tells whether that opens an FCIDUMP's header.
   */
  public static boolean reachesHeader(LineCursor lines) {
    boolean more = lines.nextNonBlank();
    while (more && isComment(lines)) {
      more = lines.nextNonBlank();
    }
    return (lines.startsWith("&") || lines.startsWith("$"))
        && lines.stripped().regionMatches(true, 1, "FCI", 0, 3);
  }

  private static boolean isComment(LineCursor lines) {
    return lines.startsWith("!") || lines.startsWith("#");
  }

  private Hamiltonian integrals() {
    while (lines.nextNonBlank()) {
      if (!isComment(lines)) {
        store(parseLine());
      }
    }
    if (constant == null || !anyOneElectron) {
      throw cutShort(
          constant == null
              ? "the constant, a line with indices 0 0 0 0 even if it is zero"
              : "one-electron integrals");
    } else if (closedAt > 0
        && closedAt % GAMESS_BUFFER == 0
        && (closedAt < twoElectronLines || !reachedLast)) {
      throw cutShort("more integrals and a last constant");
    } else if (highest < orbitals) {
      throw lines.error(
          "expected integrals over NORB=%s orbitals, found none past orbital %s; correct NORB"
              .formatted(orbitals, highest));
    }
    Hamiltonian hamiltonian = new Hamiltonian(kept, constant, one, two);
    String unpaired = orders.fourFoldExample(hamiltonian);
    if (unpaired != null) {
      throw new InputException(lines.name(), "it lists " + unpaired + ", so " + FOUR_FOLD);
    }
    return hamiltonian;
  }

  private InputException cutShort(String expected) {
    return lines.error(
        "expected "
            + expected
            + ", found the end of the file; it seems cut short, so copy it again");
  }

  /** Gives the line's value, and leaves its indices in {@link #index}. */
  private double parseLine() {
    if (lines.startsWith("(")) {
      throw lines.error("found a complex integral; " + REAL);
    }
    int stop = fieldEnd(lines.first());
    double value = FortranNumbers.real(lines.bytes(), lines.first(), stop);
    boolean valid = !Double.isNaN(value);
    long largest = 0;
    for (int n = 0; n < index.length; n++) {
      int from = fieldStart(stop);
      stop = fieldEnd(from);
      long number = FortranNumbers.integer(lines.bytes(), from, stop);
      valid &= number >= 0;
      largest = Math.max(largest, number);
      index[n] = (int) number;
    }
    if (!valid || fieldStart(stop) < lines.end()) {
      List<String> words = lines.words();
      throw lines.error(
          words.size() == 6 && words.get(1).contains(".") && !Double.isNaN(value)
              ? "found an integral with a real and an imaginary part; " + REAL
              : "expected a value and four orbital numbers, found " + lines.quoted());
    } else if (largest > orbitals) {
      String hint =
          largest <= 2L * orbitals ? ", as in an unrestricted (UHF) file; " + RESTRICTED : "";
      throw lines.error("expected orbitals up to NORB=" + orbitals + ", found " + largest + hint);
    } else if (!lines.terminated() && index[3] > 0 && 10 * index[3] <= orbitals) {
      throw lines.error("the file ends within this line; it seems cut short, so copy it again");
    }
    return value;
  }

  private int fieldStart(int from) {
    int at = from;
    while (at < lines.end() && separates(lines.bytes()[at])) {
      at++;
    }
    return at;
  }

  private int fieldEnd(int from) {
    int at = from;
    while (at < lines.end() && !separates(lines.bytes()[at])) {
      at++;
    }
    return at;
  }

  private static boolean separates(byte character) {
    return character == ' ' || character == ',' || character == '\t';
  }

  private void store(double value) {
    int i = index[0];
    int j = index[1];
    int k = index[2];
    int l = index[3];
    int largest = Math.max(Math.max(i, j), Math.max(k, l));
    if (largest == 0) {
      if (constant != null && constant != value) {
        throw lines.error(
            "found a second constant (indices 0 0 0 0), as after the blocks of an unrestricted"
                + " (UHF) file; "
                + RESTRICTED);
      }
      constant = value;
      closedAt = anyOneElectron ? twoElectronLines : 0;
      return;
    } else if (j == 0 && k == 0 && l == 0) {
      return; // an orbital energy
    } else if (i == 0 || j == 0 || (k == 0) != (l == 0)) {
      throw lines.expected("indices i j k l, i j 0 0 or 0 0 0 0");
    }
    highest = Math.max(highest, largest);
    anyOneElectron |= k == 0;
    twoElectronLines += k == 0 ? 0 : 1;
    reachedLast |= Math.min(Math.min(i, j), Math.min(k, l)) == orbitals;
    if (Math.min(largest, kept) > room) {
      grow(largest);
    }
    if (largest <= kept) {
      double[] into = k == 0 ? one : two;
      int at =
          k == 0
              ? Combinatorics.triangle(i - 1, j - 1)
              : Hamiltonian.index(i - 1, j - 1, k - 1, l - 1);
      boolean listed = into[at] != 0;
      if (k > 0 && i != j && k != l) {
        listed |= orders.contains(at);
        orders.add(at, i, j, k, l);
      }
      if (listed && Math.abs(into[at] - value) > SAME) {
        throw lines.error(
            "this integral, or one equal to it for real orbitals, was given before as "
                + into[at]
                + "; the file lacks the 8-fold symmetry of real orbitals: it is unrestricted (UHF),"
                + " has the 4-fold symmetry of complex orbitals, or is not in chemists' notation");
      }
      into[at] = value;
    }
  }

  /**
   * Packed places do not depend on the number of orbitals, so memory follows the lines, not NORB.
   */
  private void grow(int needed) {
    room = 4 * needed > kept ? kept : 2 * needed;
    double[] larger = Hamiltonian.newTwoElectron(room);
    System.arraycopy(two, 0, larger, 0, two.length);
    two = larger;
    one = Arrays.copyOf(one, Combinatorics.triangle(room, 0));
  }

  /** The namelist from {@code &FCI} to its end. */
  private static final class Header {
    private static final int MOST_LINES = 5000;
    private static final Pattern END = Pattern.compile("(?i)[&$]END|/|[&$]$");

    private final Keywords keywords = new Keywords();
    private final String file;
    private final long line;

    Header(LineCursor lines) {
      file = lines.name();
      line = lines.number();
      for (String text = lines.stripped().substring("&FCI".length()); ; text = lines.stripped()) {
        String[] aroundEnd = END.split(text.split("!", 2)[0].strip(), 2);
        keywords.add(aroundEnd[0]);
        if (aroundEnd.length == 2) {
          return;
        } else if (!lines.next() || lines.number() > line + MOST_LINES) {
          throw error("expected &END or / to close the header, found neither");
        }
      }
    }

    @Nullable Integer integer(String key) {
      List<Integer> all = integers(key);
      if (all.size() > 1) {
        throw error("expected one value for " + key + ", found " + all.size());
      }
      return all.isEmpty() ? null : all.get(0);
    }

    List<Integer> integers(String key) {
      List<Long> all =
          keywords.elements(key).values().stream().map(FortranNumbers::integer).toList();
      if (all.size() > ActiveSpace.MAX_ORBITALS || all.stream().anyMatch(n -> n != n.intValue())) {
        throw error(
            "expected up to %s whole numbers for %s, found something else"
                .formatted(ActiveSpace.MAX_ORBITALS, key));
      }
      return all.stream().map(Long::intValue).toList();
    }

    InputException error(String problem) {
      return new InputException(file, line, problem);
    }
  }
}
