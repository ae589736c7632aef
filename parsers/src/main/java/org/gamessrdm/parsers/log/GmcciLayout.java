package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * The tables of GMCCI, whose rows are determinants. GAMESS writes one as {@code 2+-0}, with its
 * creators in the order of the orbitals, α before β within each. Patched builds write the α string
 * and then the β string, {@code 11001010}, with the creators in that order, which is ours.
 */
record GmcciLayout(LogCursor line) implements TableLayout {
  private static final Layout LAYOUT = new Layout("gmc", false);

  /** A string goes on in the next line after so many characters. */
  private static final int WRAP = 50;

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> headings() {
    return List.of("State # % Energy =");
  }

  @Override
  public Declaration declaration(Declaration current) {
    return current.program == CiProgram.GMCCI ? current : Declaration.unknown(CiProgram.GMCCI);
  }

  @Override
  public PrintedState heading(Declaration declared) {
    return StateHeading.withSpin(line, declared.stateLabel);
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, PrintedState heading, boolean first, boolean keep) {
    return CsfLayout.Rows.passHeader(line, first) ? new Rows(line, declared, heading, keep) : null;
  }

  /**
   * Under KNOSPN a state of spin S is printed 2S + 1 times, and the first print stands for all. If
   * the CI stops within a level, the prints that it has still show that the state is there.
   */
  @Override
  public List<PrintedState> distinct(Declaration declared, List<PrintedState> printed) {
    if (!declared.allProjections) {
      return printed;
    }
    declared.firstPrint.clear();
    List<PrintedState> distinct = new ArrayList<>();
    for (PrintedState state : printed) {
      List<PrintedState> level =
          printed.stream()
              .filter(other -> Objects.equals(other.spin(), state.spin()))
              .filter(other -> Math.abs(other.energy() - state.energy()) < GamessLog.SAME_ENERGY)
              .toList();
      int prints =
          1 + (int) Math.round(2 * Math.abs(Objects.requireNonNullElse(state.spin(), 0.0)));
      PrintedState first = level.get(level.indexOf(state) / prints * prints);
      declared.firstPrint.put(state.number(), first.number());
      if (first.number() == state.number()) {
        distinct.add(state);
      }
    }
    return distinct;
  }

  private static final class Rows extends CiTable {
    private static final Pattern ROW = Pattern.compile("\\d+ +(\\S+) +([-+012]+)");

    private final Declaration declared;
    private final @Nullable ActiveSpace space;

    /** Whether the rows may be of any M_S, so that they are not the state's in our space. */
    private final boolean mixed;

    Rows(LogCursor line, Declaration declared, PrintedState heading, boolean keep) {
      super(
          line,
          LAYOUT,
          "a row \"number coefficient occupations\" of this CI's electrons and orbitals");
      this.declared = declared;
      space = declared.space();
      mixed = declared.allProjections && !Objects.equals(heading.spin(), 0.0);
      builder = keep && space != null && !mixed ? new CiVectorBuilder(space) : null;
    }

    @Override
    boolean readRow() {
      Matcher row = ROW.matcher(line.stripped());
      double coefficient =
          row.matches()
              ? coefficient(line.first() + row.start(1), line.first() + row.end(1))
              : Double.NaN;
      if (Double.isNaN(coefficient) || !add(withContinuation(row.group(2)), coefficient)) {
        return false;
      }
      count(coefficient);
      return true;
    }

    private String withContinuation(String start) {
      StringBuilder string = new StringBuilder(start);
      while (string.length() % WRAP == 0 && string.length() < 2 * ActiveSpace.MAX_ORBITALS) {
        if (!line.next() || !line.stripped().matches("(?!-+$)[-+012]+")) {
          line.pushBack();
          break;
        }
        string.append(line.stripped());
      }
      return string.toString();
    }

    /** Keeps a determinant; false if it is not of this CI. */
    private boolean add(String string, double coefficient) {
      if (space == null) {
        return true;
      }
      int orbitals = space.orbitals();
      boolean bits = string.length() == 2 * orbitals && string.matches("[01]+");
      if (!bits && (string.length() != orbitals || string.contains("1"))) {
        return false;
      }
      int[] alpha = holding(string, 0, orbitals, "12+");
      int[] beta = holding(string, bits ? orbitals : 0, orbitals, "12-");
      if (alpha.length + beta.length != space.electrons()
          || (!mixed && alpha.length != space.alpha())) {
        return false;
      } else if (builder != null) {
        long swaps = 0;
        for (int a : bits ? new int[0] : alpha) {
          swaps += Arrays.stream(beta).filter(b -> b < a).count();
        }
        builder.add(
            StringTable.stringOf(orbitals, alpha),
            StringTable.stringOf(orbitals, beta),
            swaps % 2 == 0 ? coefficient : -coefficient);
      }
      return true;
    }

    /** The orbitals whose character, in the string from a place on, is one of some marks. */
    private static int[] holding(String string, int from, int orbitals, String marks) {
      return IntStream.range(0, orbitals)
          .filter(i -> marks.indexOf(string.charAt(from + i)) >= 0)
          .toArray();
    }

    @Override
    boolean resemblesRow() {
      return line.startsWithDigit() && ROW.matcher(line.stripped()).matches() && line.contains(".");
    }

    @Override
    @Nullable CiVector phaseFree() {
      return declared.allProjections ? vector() : null;
    }

    @Override
    @Nullable String obstacle() {
      if (space == null) {
        return "the log does not give the sizes of this CI";
      }
      return declared.allProjections
          ? "under KNOSPN a state's rows mix all its spin projections; rerun without it"
          : null;
    }
  }
}
