package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.JobResult;

/** Writes and reads {@code geometry.csv}: the nuclei of each block, in ångström. */
public final class GeometryCsv {
  public static final String NAME = "geometry.csv";

  /** Scripts rely on them: add only at the end. */
  private static final List<String> HEADER =
      List.of("file", "block", "atom", "element", "atomic_number", "charge", "x", "y", "z");

  private static final int HEAVIEST = 200;

  private GeometryCsv() {}

  public static void write(JobResult job, Geometry geometry, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    int number = 0;
    for (Atom atom : geometry.atoms()) {
      csv.printRecord(
          Cells.text(job.file()),
          Cells.integer(job.dataset().source().block()),
          ++number,
          Elements.symbol(atom.atomicNumber()),
          atom.atomicNumber(),
          Cells.number(atom.charge()),
          Cells.number(atom.x() * Geometry.ANGSTROM_PER_BOHR),
          Cells.number(atom.y() * Geometry.ANGSTROM_PER_BOHR),
          Cells.number(atom.z() * Geometry.ANGSTROM_PER_BOHR));
    }
  }

  /** Joins files that {@link #write} wrote. */
  public static void concatenate(List<Path> files, Writer out) throws IOException {
    JoinedCsv.write(files, HEADER, "charge", out);
  }

  /** None if there is no such file. */
  static Map<BlockKey, Geometry> read(Path file) throws IOException {
    Map<BlockKey, Geometry> geometries = new HashMap<>();
    if (Files.exists(file)) {
      try (CsvInput in = CsvInput.open(file, "atom")) {
        while (in.next()) {
          List<Atom> atoms =
              geometries
                  .computeIfAbsent(BlockKey.of(in), key -> new Geometry(new ArrayList<>()))
                  .atoms();
          in.integer(in.column("atom"), atoms.size() + 1, atoms.size() + 1);
          atoms.add(
              new Atom(
                  in.text(in.column("element")),
                  in.integer(in.column("atomic_number"), 0, HEAVIEST),
                  in.number(in.column("charge")),
                  in.number(in.column("x")) / Geometry.ANGSTROM_PER_BOHR,
                  in.number(in.column("y")) / Geometry.ANGSTROM_PER_BOHR,
                  in.number(in.column("z")) / Geometry.ANGSTROM_PER_BOHR));
        }
      }
    }
    return geometries;
  }
}
