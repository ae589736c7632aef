package org.gamessrdm.parsers.log;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.model.log.PrintedState.CsfExpansion;
import org.jspecify.annotations.Nullable;

/** The tables of GUGA and MCQDPT, whose rows are configuration state functions. */
record CsfLayout(LogCursor line) implements TableLayout {
  static final Layout PLAIN = new Layout("csf", false);

  /** MCQDPT marks the spin coupling with + and -. */
  static final Layout COUPLED = new Layout("csf+-", false);

  @Override
  public Layout layout() {
    return PLAIN;
  }

  @Override
  public List<String> headings() {
    return List.of("STATE # % ENERGY =");
  }

  /** Spin-flip CIS heads its states alike, but in eV. */
  @Override
  public @Nullable Declaration declaration(Declaration current) {
    if (line.contains("EV")) {
      return null;
    }
    return current.program == CiProgram.GUGA || current.program == CiProgram.MCQDPT
        ? current
        : Declaration.unknown(CiProgram.GUGA);
  }

  @Override
  public PrintedState heading(Declaration declared) {
    int number = StateHeading.number(line);
    double energy = StateHeading.values(line, 1)[0];
    return StateHeading.of(line.number(), number, energy, declared.spin(), declared.stateLabel);
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, PrintedState heading, boolean first, boolean keep) {
    return Rows.passHeader(line, first) ? new Rows(line, declared, keep) : null;
  }

  /** A number, a coefficient and the occupations of two or more orbitals. */
  @Override
  public boolean isRow() {
    int from = line.skipBlanks(line.digitsEnd(line.first()));
    int to = line.wordEnd(from);
    int last = line.skipBlanks(to);
    return to - from >= "0.000000".length()
        && line.end() - last >= 2
        && Rows.isOccupations(line, last)
        && Math.abs(line.real(from, to)) <= 1;
  }

  /** Rows of the form {@code number coefficient occupations}, as GUGA and MCQDPT print them. */
  static final class Rows extends CiTable {
    private static final int MOST_CLOSED_SHELLS = 2000;

    private static final Pattern HEADER = Pattern.compile("(?i)CSF |DET |.*\\bCOEF");

    private final Declaration declared;
    private final boolean keep;
    private final @Nullable CsfListing listing;

    private final BitSet seen = new BitSet();

    /** By CSF, from 0; empty unless the rows are kept. */
    private final double[] printed;

    /** The coefficients of the first closed-shell rows, by their occupations. */
    private final Map<String, Double> closedShells = new LinkedHashMap<>();

    private byte[] occupations = new byte[64];
    private int length;
    private int electrons;
    private long disagreement;

    Rows(LogCursor line, Declaration declared, boolean keep) {
      super(line, PLAIN, "a row \"number coefficient occupations\"");
      this.keep = keep;
      this.declared = declared;
      listing =
          declared.listing != null && declared.listing.fault() == null ? declared.listing : null;

      printed = new double[keep && listing != null ? listing.csfs() : 0];
      Arrays.fill(printed, Double.NaN);
    }

    /** Reads a header, which names a column of coefficients; false if a first state has none. */
    static boolean passHeader(LogCursor line, boolean first) {
      UnreadableTable.advance(line);
      if (HEADER.matcher(line.stripped()).lookingAt()) {
        line.advanceTo("--");
        return true;
      } else if (!first) {
        throw UnreadableTable.expected("the header of a table of CSFs", line);
      }
      line.pushBack();
      return false;
    }

    @Override
    boolean readRow() {
      int numberEnd = line.wordEnd(line.first());
      long number = line.integer(line.first(), numberEnd);
      int from = line.skipBlanks(numberEnd);
      int to = line.wordEnd(from);
      double coefficient = coefficient(from, to);
      int string = line.skipBlanks(to);
      int lengthBefore = length;
      int electronsBefore = electrons;
      if (number < 1 || Double.isNaN(coefficient) || !isOccupations(line, string)) {
        return false;
      }
      long start = line.number();
      length = 0;
      electrons = 0;
      append(string);
      // A string goes on only after a full line of it.
      while (line.next()
          && isOccupations(line, line.first())
          && !line.consistsOf("-")
          && length <= ActiveSpace.MAX_ORBITALS
          && length % 10 == 0) {
        append(line.first());
      }
      line.pushBack();
      if (rows() > 0 && (length != lengthBefore || electrons != electronsBefore)) {
        throw new UnreadableTable(
            start,
            "expected %s electrons in %s orbitals as in the row before, found %s in %s"
                .formatted(electronsBefore, lengthBefore, electrons, length));
      }
      count(coefficient);
      if (keep
          && listing == null
          && closedShells.size() < MOST_CLOSED_SHELLS
          && openShells() == 0) {
        closedShells.put(configuration(), coefficient);
      }
      place(number, coefficient, start);
      return true;
    }

    private void place(long csf, double coefficient, long start) {
      if (listing == null || disagreement > 0) {
        return;
      } else if (!listing.agrees(csf, occupations, length) || seen.get((int) csf)) {
        disagreement = start;
        return;
      }
      seen.set((int) csf);
      if (keep) {
        printed[(int) csf - 1] = coefficient;
      }
    }

    @Override
    boolean resemblesRow() {
      if (!line.startsWithDigit()) {
        return false;
      }
      List<String> words = line.words();
      return words.size() == 3
          && words.get(1).contains(".")
          && isOccupations(line, line.end() - words.get(2).length());
    }

    @Override
    @Nullable CiVector vector() {
      ActiveSpace space = declared.space();
      if (keep && space != null && isOneDeterminant()) {
        CiVector one = determinants(space, configuration());
        one.coefficients()[0] = Math.sqrt(weight());
        return one;
      }
      CsfExpansion csfs = expansion();
      return csfs == null ? null : csfs.determinants().apply(printed);
    }

    /**
     * GUGA's phases arise from the open shells, so all closed-shell CSFs have the same one. An
     * open-shell singlet that is the whole state has none to compare with.
     */
    @Override
    @Nullable CiVector phaseFree() {
      ActiveSpace space = declared.space();
      if (!keep || space == null || !hasNoListing(space) || space.alpha() != space.beta()) {
        return null;
      } else if (isUnlisted(space) && isOneCsf() && openShells() == 2) {
        CiVector pair = determinants(space, configuration());
        Arrays.fill(pair.coefficients(), Math.sqrt(0.5));
        return pair;
      }
      CiVectorBuilder rows = new CiVectorBuilder(space);
      closedShells.forEach(
          (configuration, coefficient) -> {
            long[] string = determinants(space, configuration).alpha().string(0);
            rows.add(string, string, coefficient);
          });
      return closedShells.size() < 2 ? null : rows.build();
    }

    private static CiVector determinants(ActiveSpace space, String configuration) {
      return ConfigurationLists.determinants(
          space, List.of(configuration + "0".repeat(space.orbitals() - configuration.length())));
    }

    private String configuration() {
      return new String(occupations, 0, length, StandardCharsets.US_ASCII);
    }

    private long openShells() {
      return IntStream.range(0, length)
          .filter(i -> occupations[i] != '0' && occupations[i] != '2')
          .count();
    }

    private boolean isUnlisted(ActiveSpace space) {
      return declared.program == CiProgram.GUGA && hasNoListing(space);
    }

    private boolean hasNoListing(ActiveSpace space) {
      return declared.listing == null && fits(space) && electrons == space.electrons();
    }

    private boolean isOneCsf() {
      return rows() == 1 && weight() >= 1;
    }

    /**
     * A state that is one CSF with all its open shells parallel needs no listing, and has no
     * phases.
     */
    private boolean isOneDeterminant() {
      ActiveSpace space = declared.space();
      return space != null
          && isUnlisted(space)
          && isOneCsf()
          && openShells() == space.alpha() - space.beta();
    }

    @Override
    @Nullable CsfExpansion expansion() {
      return !keep || listing == null || disagreement > 0
          ? null
          : new CsfExpansion(printed, listing::expand);
    }

    @Override
    boolean fits(ActiveSpace space) {
      return rows() == 0
          || (length <= space.orbitals()
              && electrons <= space.electrons()
              && (length < space.orbitals()
                  ? declared.external > 0
                  : electrons == space.electrons()));
    }

    @Override
    @Nullable String obstacle() {
      String remedy =
          declared.mcscf
              ? "rerun with NPRT=2 in $DRT, or with CISTEP=ALDET or ORMAS"
              : "rerun with NPRT=2 in $CIDRT, or with CITYP=ALDET or ORMAS";
      if (declared.program == CiProgram.MCQDPT) {
        return "MCQDPT prints CSFs without their determinants; rerun its orbitals with SCFTYP=NONE"
            + " and CITYP=ALDET";
      } else if (isOneDeterminant()) {
        return null;
      } else if (declared.listing == null) {
        return "the GUGA table lists CSFs without their determinants; " + remedy;
      } else if (listing != null && disagreement == 0) {
        return null;
      }
      String fault =
          listing == null ? declared.listing.fault() : "it disagrees with line " + disagreement;
      return "the listing of determinants does not belong to this CI (" + fault + "); " + remedy;
    }

    private static boolean isOccupations(LogCursor line, int from) {
      for (int at = from; at < line.end(); at++) {
        byte b = line.bytes()[at];
        if ((b < '0' || b > '2') && b != '+' && b != '-') {
          return false;
        }
      }
      return from < line.end();
    }

    private void append(int from) {
      if (length + line.end() - from > occupations.length) {
        occupations = Arrays.copyOf(occupations, 2 * (length + line.end() - from));
      }
      for (int at = from; at < line.end(); at++) {
        byte b = line.bytes()[at];
        occupations[length++] = b;
        layout = b < '0' ? COUPLED : layout;
        electrons += b < '0' ? 1 : b - '0';
      }
    }
  }
}
