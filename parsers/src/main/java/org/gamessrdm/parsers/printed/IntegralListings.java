package org.gamessrdm.parsers.printed;

import java.util.List;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * The two listings that give integrals one by one. Each is taken only if it has its stated count.
 */
final class IntegralListings {
  /** An AO entry: four indices of 4 columns, a factor of 5, and the value. */
  private static final int FIELDS = 6;

  private IntegralListings() {}

  /** NPRINT=4's list, two integrals a line; null if this section of the log has none. */
  static double @Nullable [] overAtomicOrbitals(LineCursor lines, int functions) {
    double[] two = null;
    long count = 0;
    while (lines.nextNonBlank() && !lines.startsWith("TOTAL NUMBER OF NONZERO TWO-ELECTRON")) {
      if (lines.contains("END OF TWO-ELECTRON INTEGRALS") || lines.startsWith("STEP CPU TIME")) {
        break;
      }
      List<String> words = lines.words();
      if (words.size() % FIELDS != 0
          || FortranNumbers.integer(words.get(0)) < 0
          || FortranNumbers.integer(words.get(1)) < 0) {
        continue;
      }
      two = two == null ? Hamiltonian.newTwoElectron(functions) : two;
      for (int at = 0; at < words.size(); at += FIELDS) {
        if (value(lines, words.get(at + 4)) != 1) {
          throw lines.error(
              "found an integral weighted for symmetry, which is not read; rerun with $CONTRL"
                  + " NOSYM=1");
        }
        two[place(lines, words.subList(at, at + 4), functions)] = value(lines, words.get(at + 5));
        count++;
      }
    }
    if (two != null
        && (!lines.startsWith("TOTAL NUMBER OF NONZERO") || countAtEnd(lines) != count)) {
      throw lines.expected("the total of the " + count + " integrals listed");
    }
    return two;
  }

  /**
   * GUGA's list from sorting under EXETYP=DEBUG; null if there is none. A line has the indices
   * first and the value last: 8 fields for h and 16 for (ij|kl).
   */
  static @Nullable Hamiltonian overActiveOrbitals(LineCursor lines, int orbitals, long stated) {
    double[] one = new double[Combinatorics.triangle(orbitals, 0)];
    double[] two = null;
    long count = 0;
    while (lines.next()) {
      List<String> words = lines.words();
      if ((words.size() != 8 && words.size() != 16) || FortranNumbers.integer(words.get(0)) < 0) {
        break;
      }
      double value = value(lines, words.get(words.size() - 1));
      if (words.size() == 8) {
        int i = index(lines, words.get(0), orbitals);
        one[Combinatorics.triangle(i, index(lines, words.get(1), orbitals))] = value;
      } else {
        two = two == null ? Hamiltonian.newTwoElectron(orbitals) : two;
        two[place(lines, words, orbitals)] = value;
        count++;
      }
    }
    lines.pushBack();
    if (two != null && (count != stated || !lines.terminated())) {
      throw lines.error(
          "expected all the transformed integrals, found %s after %s of them"
              .formatted(lines.quoted(), count));
    }
    return two == null ? null : new Hamiltonian(orbitals, 0, one, two);
  }

  static long countAtEnd(LineCursor lines) {
    return FortranNumbers.integer(
        lines.bytes(), Math.max(lines.indexOf("=") + 1, lines.first()), lines.end());
  }

  private static int place(LineCursor lines, List<String> words, int orbitals) {
    return Hamiltonian.index(
        index(lines, words.get(0), orbitals),
        index(lines, words.get(1), orbitals),
        index(lines, words.get(2), orbitals),
        index(lines, words.get(3), orbitals));
  }

  private static int index(LineCursor lines, String word, int orbitals) {
    long number = FortranNumbers.integer(word);
    if (number < 1 || number > orbitals) {
      throw lines.expected("indices from 1 to " + orbitals);
    }
    return (int) number - 1;
  }

  private static double value(LineCursor lines, String word) {
    double value = FortranNumbers.real(word);
    if (Double.isNaN(value)) {
      throw lines.expected("an integral");
    }
    return value;
  }
}
