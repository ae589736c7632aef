package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Shell;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ATOMIC BASIS SET section. It lists only the last atom of each set of equivalent ones;
 * the jump in the shell numbers tells how many there are.
 */
final class BasisListing {
  private static final String TYPES = "SPDFGHI";
  private static final int MOST_ROWS = 200_000;
  private static final int HEADER_LINES = 6;

  /** Rounding moves a contraction's norm by less, and a lost primitive mostly by more. */
  private static final double NORM_TOLERANCE = 1e-3;

  /**
   * One row; an L shell's has two coefficients.
   *
   * @param products Firefly's coefficients of primitives that are not normalised; otherwise empty
   */
  private record Primitive(
      int shell,
      int number,
      char type,
      double exponent,
      double[] coefficients,
      double[] products) {}

  private record ListedAtom(String label, List<Primitive> primitives) {}

  private final LogCursor line;
  private final Nuclei nuclei;
  private final Damage damage;
  private @Nullable Basis basis;
  private int functions = MISSING;
  private long heading;

  /** False under NORMF=1, where the orbitals refer to the contractions as they stand. */
  private boolean normalised;

  BasisListing(LogCursor line, Nuclei nuclei, Damage damage) {
    this.damage = damage;
    this.line = line;
    this.nuclei = nuclei;
    line.on(this::read, "ATOMIC BASIS SET~");
    line.on(
        this::readFunctions,
        "NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS",
        "TOTAL NUMBER OF BASIS FUNCTIONS");
  }

  /** The basis, once the log has confirmed its size. */
  @Nullable Basis basis() {
    return functions > 0 ? basis : null;
  }

  /** The number of Cartesian atomic orbitals that the log declares. */
  int functions() {
    return functions;
  }

  private void readFunctions() {
    functions = line.terminated() ? line.lastCount() : MISSING;
    if (basis != null && line.terminated() && basis.functions() != functions) {
      reject(
          heading, "it has " + basis.functions() + " functions and the log declares " + functions);
    }
  }

  private void reject(long where, String problem) {
    basis = null;
    line.warn(where, "the basis set is left out: " + problem);
  }

  private void read() {
    heading = line.number();
    for (int skipped = 0; !line.startsWith("SHELL TYPE"); skipped++) {
      if (skipped == HEADER_LINES) {
        reject(heading, "its table has no header");
        return;
      } else if (!line.advance()) {
        return;
      }
      normalised |= line.contains("NOW NORMALIZED");
    }
    boolean slater = line.contains("SLATER");
    List<ListedAtom> listed = new ArrayList<>();
    int previous = 0;
    for (int rows = 0; rows < MOST_ROWS && line.advance(); rows++) {
      if (line.startsWith("TOTAL NUMBER OF")) {
        line.pushBack();
        expand(listed);
        return;
      }
      boolean label = line.end() - line.first() <= 10;
      Primitive primitive = label ? null : primitive(slater);
      if (label) {
        listed.add(new ListedAtom(line.stripped(), new ArrayList<>()));
      } else if (primitive != null && !listed.isEmpty()) {
        // An atom may use the primitives of an earlier one again.
        boolean shared =
            listed.get(listed.size() - 1).primitives().isEmpty() && primitive.number() <= previous;
        if (primitive.number() != previous + 1 && !shared) {
          damage.report(
              line.number(),
              "expected primitive %s of the basis set, found %s"
                  .formatted(previous + 1, primitive.number()));
        }
        previous = primitive.number();
        listed.get(listed.size() - 1).primitives().add(primitive);
      } else {
        reject(line.number(), "expected a primitive, found " + line.quoted());
        line.pushBack();
        return;
      }
    }
  }

  /** With {@code slater}, a shell's first row also has the exponent of the function it imitates. */
  private @Nullable Primitive primitive(boolean slater) {
    int at = line.skipBlanks(line.wordEnd(line.first()));
    // An STO-nG shell may be named with its principal quantum number, as 4S or 2SP.
    String name = line.text(line.digitsEnd(at), line.wordEnd(at));
    char type = name.equals("SP") ? 'L' : name.length() == 1 ? name.charAt(0) : '?';
    boolean bracketed = line.contains("(");
    double[] coefficients = new double[type == 'L' ? 2 : 1];
    int expected = 3 + coefficients.length * (bracketed ? 2 : 1);
    double[] printed = line.numbers();
    double[] numbers =
        slater && printed.length == expected + 1
            ? DoubleStream.concat(Arrays.stream(printed, 0, 2), Arrays.stream(printed).skip(3))
                .toArray()
            : printed;
    if ((type != 'L' && TYPES.indexOf(type) < 0)
        || numbers.length != expected
        || numbers[0] < 1
        || numbers[0] > MOST_ROWS
        || numbers[2] <= 0) {
      return null;
    }
    double[] products = new double[bracketed ? coefficients.length : 0];
    Arrays.setAll(coefficients, i -> numbers[bracketed ? 4 + 2 * i : 3 + i]);
    Arrays.setAll(products, i -> numbers[3 + 2 * i]);
    return new Primitive(
        (int) numbers[0], (int) numbers[1], type, numbers[2], coefficients, products);
  }

  /**
   * Firefly's bracketed coefficients are those of the input, whose contraction need not have norm
   * 1. Its products are normalised, and for a tight primitive they have more digits.
   */
  private static void normalise(List<Primitive> rows, int part, Shell shell) {
    double norm = shell.norm();
    double[] coefficients = shell.coefficients();
    for (int i = 0; i < coefficients.length && norm > 0; i++) {
      Primitive row = rows.get(i);
      double factor = Shell.primitiveFactor(row.exponent(), "x".repeat(shell.angularMomentum()));
      double scaled = coefficients[i] / norm;
      double sharper =
          factor > 1 && part < row.products().length ? row.products()[part] / factor : scaled;
      coefficients[i] = Math.abs(sharper - scaled) < 1e-5 ? sharper : scaled;
    }
  }

  private void expand(List<ListedAtom> listed) {
    Geometry geometry = nuclei.last();
    List<Atom> atoms = geometry == null ? List.of() : geometry.atoms();
    List<Shell> shells = new ArrayList<>();
    int atom = 0;
    int shellsBefore = 0;
    for (ListedAtom entry : listed) {
      List<Primitive> rows = entry.primitives();
      if (rows.isEmpty()) {
        atom++;
        continue;
      }
      int lastShell = rows.get(rows.size() - 1).shell();
      int each = lastShell - rows.get(0).shell() + 1;
      int span = lastShell - shellsBefore;
      if (each < 1 || span < each || span % each != 0) {
        reject(heading, "the shells of " + entry.label() + " are not numbered in order");
        return;
      }
      for (int copy = 0; copy < span / each; copy++) {
        while (atom < atoms.size() && !hasLabel(atoms.get(atom), entry.label())) {
          atom++;
        }
        if (atom >= atoms.size()) {
          reject(heading, "the coordinates have no atom for the shells of " + entry.label());
          return;
        }
        addShells(rows, atom++, shells);
      }
      shellsBefore = lastShell;
    }
    basis = shells.isEmpty() ? null : new Basis(List.copyOf(shells));
  }

  /** Some tables cut a label to eight characters. */
  private static boolean hasLabel(Atom atom, String label) {
    int compared = Math.min(8, Math.max(label.length(), atom.label().length()));
    return atom.label().regionMatches(true, 0, label, 0, compared);
  }

  private void addShells(List<Primitive> rows, int atom, List<Shell> shells) {
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      Primitive head = rows.get(from);
      while (to < rows.size()
          && rows.get(to).shell() == head.shell()
          && rows.get(to).type() == head.type()) {
        to++;
      }
      List<Primitive> own = rows.subList(from, to);
      for (int part = 0; part < head.coefficients().length; part++) {
        int column = part;
        double[] exponents = own.stream().mapToDouble(Primitive::exponent).toArray();
        double[] coefficients = own.stream().mapToDouble(row -> row.coefficients[column]).toArray();
        int momentum = head.type() == 'L' ? part : TYPES.indexOf(head.type());
        Shell shell = new Shell(atom, momentum, exponents, coefficients);
        if (normalised && head.products().length > 0) {
          normalise(own, part, shell);
        } else if (normalised && Math.abs(shell.norm() - 1) > NORM_TOLERANCE) {
          damage.report(
              heading,
              "shell " + head.shell() + " of the basis set should be normalised, and is not");
        }
        shells.add(shell);
      }
    }
  }
}
