package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;

/** Reads the tables of orbitals over the atomic basis, and files them with the current geometry. */
final class OrbitalTables {
  /** GAMESS prints coefficients as F11.6. Patched builds print wider ones. */
  private static final int LEAST_WIDTH = 11;

  private static final int MOST_COLUMNS = 10;
  private static final int MOST_FUNCTIONS = 20_000;
  private static final int HEADER_LINES = 5;

  private final LogCursor line;
  private final Nuclei nuclei;
  private final BasisListing basis;
  private final boolean keepCoefficients;
  private final PrintedProperties properties;
  private boolean betaSet;
  private int decimals;

  OrbitalTables(
      LogCursor line,
      Nuclei nuclei,
      BasisListing basis,
      PrintedProperties properties,
      boolean keepCoefficients) {
    this.properties = properties;
    this.line = line;
    this.nuclei = nuclei;
    this.basis = basis;
    this.keepCoefficients = keepCoefficients;

    line.on(() -> read(OrbitalSet.Kind.GUESS), "INITIAL GUESS ORBITALS~");
    line.on(
        () -> read(betaSet ? OrbitalSet.Kind.OTHER : OrbitalSet.Kind.SCF),
        "EIGENVECTORS~",
        "MOLECULAR ORBITALS~");
    line.on(
        () -> read(OrbitalSet.Kind.OPTIMIZED),
        "MCSCF OPTIMIZED ORBITALS~",
        "MCHF- OPTIMIZED ORBITALS~");
    line.on(
        () -> read(OrbitalSet.Kind.NATURAL),
        "MCSCF NATURAL ORBITALS~",
        "MCHF- NATURAL ORBITALS~",
        "NATURAL ORBITALS IN ATOMIC ORBITAL BASIS~");
    line.on(() -> read(OrbitalSet.Kind.OTHER), "CAS-SCF DIABATIC MOLECULAR ORBITALS~");
    line.on(() -> betaSet = line.contains("BETA"), "ALPHA SET", "BETA SET");
  }

  private void read(OrbitalSet.Kind kind) {
    String heading = line.stripped();
    // The folder is left out, so that a dataset does not depend on where the log was.
    String source = FileNames.withoutFolder(line.name()) + ":" + line.number() + " " + heading;
    int functions = basis.functions();
    if (functions < 1 || functions > MOST_FUNCTIONS || !findFirstColumns()) {
      return;
    }
    List<double[]> orbitals = new ArrayList<>();
    List<String> irreps = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (int columns = columns(1);
        columns > 0;
        columns = line.advance() ? columns(orbitals.size() + 1) : 0) {
      if (!readLabels(columns, irreps, values)) {
        break;
      } else if (!keepCoefficients) {
        nuclei.site().add(new OrbitalSet(source, kind, functions, new double[0], List.of()));
        return;
      }
      Memory.require(16.0 * functions * orbitals.size(), "the table of " + heading);
      double[][] group = new double[columns][functions];
      if (!readRows(group)) {
        if (line.terminated()) {
          String part = orbitals.isEmpty() ? "" : " from number " + (orbitals.size() + 1) + " on";
          line.warn(
              line.number(),
              "the %s are left out%s: expected a row of coefficients, found %s"
                  .formatted(heading, part, line.quoted()));
        }
        // A diffuse virtual orbital can overflow its field, and the CI needs only the first ones.
        irreps.subList(Math.min(irreps.size(), orbitals.size()), irreps.size()).clear();
        break;
      }
      Collections.addAll(orbitals, group);
    }
    line.pushBack();
    if (!orbitals.isEmpty()) {
      double[] flat = new double[orbitals.size() * functions];
      for (int i = 0; i < orbitals.size(); i++) {
        System.arraycopy(orbitals.get(i), 0, flat, i * functions, functions);
      }
      double[] above =
          values.stream().limit(orbitals.size()).mapToDouble(Double::doubleValue).toArray();
      boolean energies =
          (kind == OrbitalSet.Kind.SCF || kind == OrbitalSet.Kind.OPTIMIZED)
              && above.length == orbitals.size();
      if (kind == OrbitalSet.Kind.NATURAL) {
        properties.addOccupations(above, decimals, heading.contains("MC"));
      }
      List<String> labels = irreps.size() == orbitals.size() ? List.copyOf(irreps) : List.of();
      double[] levels = energies ? above : new double[0];
      nuclei.site().add(new OrbitalSet(source, kind, functions, flat, labels, levels));
    }
  }

  private boolean findFirstColumns() {
    for (int i = 0; i < HEADER_LINES && line.advance() && line.cue() == null; i++) {
      if (columns(1) > 0) {
        return true;
      }
    }
    line.pushBack();
    return false;
  }

  /** How many orbitals the line numbers, counting on from {@code first}; 0 if it does not. */
  private int columns(int first) {
    int columns = line.countsFrom(first);
    return columns <= MOST_COLUMNS ? columns : 0;
  }

  /** Takes the energies or occupations, and the irreps; stops on the first row. */
  private boolean readLabels(int columns, List<String> irreps, List<Double> values) {
    for (int i = 0; i < 3 && line.advance(); i++) {
      if (isRow(0, columns)) {
        return true;
      } else if (line.cue() != null) {
        break;
      } else if (!line.contains(".") && !line.contains("*")) {
        irreps.addAll(line.words());
      } else {
        // An energy that overflows its field leaves the others in their places.
        double[] numbers = line.numbers();
        for (int column = 0; column < columns; column++) {
          values.add(numbers.length == columns ? numbers[column] : Double.NaN);
        }
        decimals = line.decimals();
      }
    }
    return false;
  }

  private boolean isRow(int function, int columns) {
    byte[] bytes = line.bytes();
    int digits = line.digitsEnd(line.first());
    // The label of the atomic orbital tells the table from a matrix over molecular orbitals.
    return line.end() - LEAST_WIDTH * columns > digits + 4
        && bytes[digits] == ' '
        && line.integer(line.first(), digits) == function + 1;
  }

  /** The distance between the row's last two decimal points, or what its one number needs. */
  private int width() {
    int last = line.end() - line.decimals() - 1;
    int before = last - 1;
    while (before > line.first() && line.bytes()[before] != '.') {
      before--;
    }
    int least = line.end() - last + "-100".length();
    return before > line.first() && last - before < 2 * least ? last - before : least;
  }

  /** Coefficients may touch each other and the label, so they are cut from the right. */
  private boolean readRows(double[][] group) {
    int width = width();
    for (int function = 0; function < group[0].length; function++) {
      if ((function > 0 && !line.advance()) || !isRow(function, group.length)) {
        return false;
      }
      for (int column = 0; column < group.length; column++) {
        int from = Math.max(line.first(), line.end() - width * (group.length - column));
        double value = line.real(from, Math.min(line.end(), from + width));
        if (Double.isNaN(value)) {
          return false;
        }
        group[column][function] = value;
      }
    }
    return true;
  }
}
