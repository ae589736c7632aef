package org.gamessrdm.parsers.printed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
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
   * One pass over a log, which keeps the latest listing of each kind and drops what it outdates.
   */
  private static final class Scan {
    private final LineCursor lines;
    private final String name;
    private double @Nullable [] overlap;
    private double @Nullable [] oneElectron;
    private double @Nullable [] twoElectron;
    private @Nullable OrbitalSet vectors;
    private @Nullable Hamiltonian active;
    private int functions;
    private int activeOrbitals;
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
        PrintedMatrix matrix = PrintedMatrix.overAtomicOrbitals(lines);
        functions = matrix.rows();
        overlap = matrix.packed();
      } else if (lines.startsWith("BARE NUCLEUS HAMILTONIAN INTEGRALS") && functions > 0) {
        oneElectron = null;
        PrintedMatrix matrix = PrintedMatrix.overAtomicOrbitals(lines);
        if (matrix.rows() != functions) {
          throw lines.error(
              "expected a matrix of %s rows before this line, found %s"
                  .formatted(functions, matrix.rows()));
        }
        oneElectron = matrix.packed();
      } else if (is("2 ELECTRON INTEGRALS") && functions > 0) {
        twoElectron = null;
        twoElectron = IntegralListings.overAtomicOrbitals(lines, functions);
      } else if (lines.startsWith("PARTIAL TWO ELECTRON INTEGRAL TRANSFORMATION")) {
        forgetOrbitals();
      } else if (is("TRANSFORMATION VECTORS")) {
        forgetOrbitals();
        String source = name + ":" + lines.number() + ", TRANSFORMATION VECTORS";
        PrintedMatrix matrix = PrintedMatrix.ofVectors(lines);
        vectors =
            new OrbitalSet(source, OrbitalSet.Kind.CI, matrix.rows(), matrix.byColumn(), List.of());
        activeOrbitals = vectors.count();
      } else if (lines.startsWith("TOTAL NUMBER OF TRANSFORMED 2E- INTEGRALS KEPT")) {
        transformed = IntegralListings.countAtEnd(lines);
      } else if (lines.startsWith("CHOOSING IN-MEMORY SORTING") && activeOrbitals > 0) {
        active = null;
        active = IntegralListings.overActiveOrbitals(lines, activeOrbitals, transformed);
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
      activeOrbitals = 0;
      transformed = -1;
    }
  }
}
