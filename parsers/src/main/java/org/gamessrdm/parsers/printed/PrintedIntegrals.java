package org.gamessrdm.parsers.printed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * The integrals that a log prints for one geometry; null where it prints none. All are packed as in
 * {@link Hamiltonian}.
 *
 * @param overlap over the AOs, to 6 decimals
 * @param oneElectron the bare-nucleus Hamiltonian over the AOs, to 6 decimals
 * @param twoElectron over the AOs, to 9 decimals
 * @param activeOrbitals the transformation's vectors: no core, and the signs that the CI used
 * @param active the integrals over them, with the core's field and a zero constant
 */
public record PrintedIntegrals(
    double @Nullable [] overlap,
    double @Nullable [] oneElectron,
    double @Nullable [] twoElectron,
    @Nullable OrbitalSet activeOrbitals,
    @Nullable Hamiltonian active) {

  /** The last integrals printed before a line. A damaged or cut listing gives a warning. */
  public static PrintedIntegrals read(Path log, long beforeLine, Consumer<String> warnings) {
    try (LineCursor lines = LineCursor.open(log)) {
      return new Scan(lines, String.valueOf(log.getFileName())).upTo(beforeLine, warnings);
    }
  }

  /**
   * One pass over a log, which keeps the latest listing of each kind and drops what it outdates. A
   * list is taken only if it has its stated count.
   */
  private static final class Scan {
    private static final int AO_WIDTH = 11;
    private static final int MO_WIDTH = 12;

    /** An AO integral is listed as four indices, a factor and the value. */
    private static final int AO_FIELDS = 6;

    private final LineCursor lines;
    private final String name;
    private double @Nullable [] overlap;
    private double @Nullable [] oneElectron;
    private double @Nullable [] twoElectron;
    private @Nullable OrbitalSet vectors;
    private @Nullable Hamiltonian active;
    private int functions;

    private long transformed = -1;

    Scan(LineCursor lines, String name) {
      this.lines = lines;
      this.name = name;
    }

    PrintedIntegrals upTo(long line, Consumer<String> warnings) {
      while (lines.next() && lines.number() < line) {
        try {
          step();
        } catch (InputException e) {
          warnings.accept(e.getMessage() + "; these printed integrals are not used");
        }
      }
      return new PrintedIntegrals(overlap, oneElectron, twoElectron, vectors, active);
    }

    private void step() {
      if (lines.startsWith("1 ELECTRON INTEGRALS")
          || lines.startsWith("BEGINNING GEOMETRY SEARCH POINT")) {
        forget();
      } else if (is("OVERLAP MATRIX")) {
        forget();
        SymmetricMatrix matrix = triangle();
        functions = matrix.order();
        overlap = matrix.packed();
      } else if (lines.startsWith("BARE NUCLEUS HAMILTONIAN INTEGRALS") && functions > 0) {
        oneElectron = null;
        SymmetricMatrix matrix = triangle();
        if (matrix.order() != functions) {
          throw lines.error(
              "expected a matrix of %s rows before this line, found %s"
                  .formatted(functions, matrix.order()));
        }
        oneElectron = matrix.packed();
      } else if (is("2 ELECTRON INTEGRALS") && functions > 0) {
        twoElectron = null;
        twoElectron = listedOverAtomicOrbitals();
      } else if (lines.startsWith("PARTIAL TWO ELECTRON INTEGRAL TRANSFORMATION")) {
        forgetOrbitals();
      } else if (is("TRANSFORMATION VECTORS")) {
        forgetOrbitals();
        String source = name + ":" + lines.number() + ", TRANSFORMATION VECTORS";
        List<double[]> columns = columns(MO_WIDTH, false);
        double[] all = columns.stream().flatMapToDouble(Arrays::stream).toArray();
        vectors = new OrbitalSet(source, OrbitalSet.Kind.CI, columns.get(0).length, all, List.of());
      } else if (lines.startsWith("TOTAL NUMBER OF TRANSFORMED 2E- INTEGRALS KEPT")) {
        transformed = countAtEnd();
      } else if (lines.startsWith("CHOOSING IN-MEMORY SORTING") && vectors != null) {
        active = null;
        active = listedOverActiveOrbitals(vectors.count());
      }
    }

    private boolean is(String heading) {
      return lines.end() - lines.first() == heading.length() && lines.startsWith(heading);
    }

    private void forget() {
      overlap = null;
      oneElectron = null;
      twoElectron = null;
      functions = 0;
      forgetOrbitals();
    }

    private void forgetOrbitals() {
      vectors = null;
      active = null;
      transformed = -1;
    }

    private SymmetricMatrix triangle() {
      List<double[]> columns = columns(AO_WIDTH, true);
      return SymmetricMatrix.of(columns.size(), (i, j) -> columns.get(j)[i - j]);
    }

    /** A matrix that is printed some columns at a time: each from its first printed row down. */
    private List<double[]> columns(int width, boolean triangular) {
      List<double[]> columns = new ArrayList<>();
      for (int count = heading(1); count > 0; count = heading(columns.size() + 1)) {
        int top = triangular ? columns.size() : 0;
        List<double[]> rows = new ArrayList<>();
        while (lines.nextNonBlank()
            && lines.integer(lines.first(), lines.wordEnd(lines.first())) == top + rows.size() + 1
            && lines.contains(".")) {
          rows.add(values(triangular ? Math.min(count, rows.size() + 1) : count, width));
        }
        lines.pushBack();
        int last = top + rows.size();
        if ((!columns.isEmpty() && last != columns.get(0).length)
            || rows.size() < (triangular ? count : 1)
            || last > ActiveSpace.MAX_ORBITALS) {
          throw lines.expected("row " + (last + 1) + " of a matrix");
        }
        for (int n = 0; n < count; n++) {
          int column = n;
          columns.add(
              rows.stream().skip(triangular ? n : 0).mapToDouble(row -> row[column]).toArray());
        }
      }
      if (columns.isEmpty() || (triangular && columns.size() != columns.get(0).length)) {
        throw lines.expected("the heading of column " + (columns.size() + 1));
      }
      return columns;
    }

    /** How many columns the next line numbers from this one on; if none, the line is put back. */
    private int heading(int first) {
      if (!lines.nextNonBlank()) {
        throw lines.error("expected more of a matrix, found the end of the file");
      }
      int count = lines.countsFrom(first);
      if (count == 0) {
        lines.pushBack();
      }
      return count;
    }

    /** Values are cut from the right, because labels run into each other and so do large values. */
    private double[] values(int count, int width) {
      double[] values = new double[count];
      for (int n = 0, from = lines.end() - count * width; n < count; n++, from += width) {
        // Fields that have slipped can still be numbers, but not with their point in its column.
        boolean placed = from > lines.first() && lines.bytes()[from + 4] == '.';
        values[n] = placed ? lines.real(from, from + width) : Double.NaN;
        if (Double.isNaN(values[n])) {
          throw lines.expected(count + " values in columns");
        }
      }
      return values;
    }

    /** NPRINT=4's list, two integrals a line; null if this section of the log has none. */
    private double @Nullable [] listedOverAtomicOrbitals() {
      double[] two = null;
      long count = 0;
      while (lines.nextNonBlank()
          && !lines.startsWith("TOTAL NUMBER OF NONZERO TWO-ELECTRON")
          && !lines.contains("END OF TWO-ELECTRON INTEGRALS")
          && !lines.startsWith("STEP CPU TIME")) {
        List<String> words = lines.words();
        if (words.size() % AO_FIELDS != 0
            || FortranNumbers.integer(words.get(0)) < 0
            || FortranNumbers.integer(words.get(1)) < 0) {
          continue;
        }
        two = two == null ? Hamiltonian.newTwoElectron(functions) : two;
        for (int at = 0; at < words.size(); at += AO_FIELDS, count++) {
          if (value(words.get(at + 4)) != 1) {
            throw lines.error(
                "found an integral weighted for symmetry, which is not read; rerun with $CONTRL"
                    + " NOSYM=1");
          }
          int[] i = indices(words.subList(at, at + 4), functions);
          two[Hamiltonian.index(i[0], i[1], i[2], i[3])] = value(words.get(at + 5));
        }
      }
      if (two != null && (!lines.startsWith("TOTAL NUMBER OF NONZERO") || countAtEnd() != count)) {
        throw lines.expected("the total of the " + count + " integrals listed");
      }
      return two;
    }

    /**
     * GUGA's list from sorting under EXETYP=DEBUG; null if there is none. A line has the indices
     * first and the value last: 8 fields for h and 16 for (ij|kl).
     */
    private @Nullable Hamiltonian listedOverActiveOrbitals(int orbitals) {
      double[] one = new double[Combinatorics.triangle(orbitals, 0)];
      double[] two = null;
      long count = 0;
      while (lines.next()) {
        List<String> words = lines.words();
        if ((words.size() != 8 && words.size() != 16) || FortranNumbers.integer(words.get(0)) < 0) {
          break;
        }
        double value = value(words.get(words.size() - 1));
        int[] i = indices(words.subList(0, words.size() == 8 ? 2 : 4), orbitals);
        if (i.length == 2) {
          one[Combinatorics.triangle(i[0], i[1])] = value;
        } else {
          two = two == null ? Hamiltonian.newTwoElectron(orbitals) : two;
          two[Hamiltonian.index(i[0], i[1], i[2], i[3])] = value;
          count++;
        }
      }
      lines.pushBack();
      if (two != null && (count != transformed || !lines.terminated())) {
        throw lines.error(
            "expected all the transformed integrals, found %s after %s of them"
                .formatted(lines.quoted(), count));
      }
      return two == null ? null : new Hamiltonian(orbitals, 0, one, two);
    }

    private long countAtEnd() {
      return lines.integer(Math.max(lines.indexOf("=") + 1, lines.first()), lines.end());
    }

    /** Orbitals that are printed from 1, as counted from 0. */
    private int[] indices(List<String> words, int orbitals) {
      int[] indices = new int[words.size()];
      for (int n = 0; n < indices.length; n++) {
        long number = FortranNumbers.integer(words.get(n));
        if (number < 1 || number > orbitals) {
          throw lines.expected("indices from 1 to " + orbitals);
        }
        indices[n] = (int) number - 1;
      }
      return indices;
    }

    private double value(String word) {
      double value = FortranNumbers.real(word);
      if (Double.isNaN(value)) {
        throw lines.expected("an integral");
      }
      return value;
    }
  }
}
