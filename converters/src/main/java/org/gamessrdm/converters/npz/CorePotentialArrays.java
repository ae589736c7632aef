package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.jspecify.annotations.Nullable;

/**
 * The core potentials of an archive. A row of {@code ecp_atoms} is an atom from 0, its core
 * electrons, LMAX and the rounding of its parameters. One of {@code ecp_terms} is an atom, l (−1
 * for the local part), a coefficient, GAMESS's N and an exponent.
 */
final class CorePotentialArrays {
  private static final String ATOMS = "ecp_atoms";
  private static final String TERMS = "ecp_terms";
  private static final String NAMES = "ecp_names";
  private static final int ATOM_COLUMNS = 4;
  private static final int TERM_COLUMNS = 5;

  private CorePotentialArrays() {}

  /** Writes nothing if the terms have no known potentials. */
  static void write(List<HamiltonianTerm> terms, NpzWriter npz) throws IOException {
    List<CorePotential> potentials = HamiltonianTerm.corePotentials(terms);
    List<double[]> atoms = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (CorePotential p : potentials) {
      atoms.add(new double[] {p.atom(), p.coreElectrons(), p.semilocal().size(), p.rounding()});
      for (int l = -1; l < p.semilocal().size(); l++) {
        for (CorePotential.Term term : l < 0 ? p.local() : p.semilocal().get(l)) {
          rows.add(new double[] {p.atom(), l, term.coefficient(), term.n(), term.exponent()});
        }
      }
    }
    if (!potentials.isEmpty()) {
      write(ATOMS, atoms, ATOM_COLUMNS, npz);
      write(TERMS, rows, TERM_COLUMNS, npz);
      npz.text(
          NAMES, potentials.stream().map(CorePotential::name).collect(Collectors.joining("\n")));
    }
  }

  private static void write(String key, List<double[]> rows, int columns, NpzWriter npz)
      throws IOException {
    npz.doubles(
        key,
        new int[] {rows.size(), columns},
        (row, into) -> System.arraycopy(rows.get((int) row), 0, into, 0, columns));
  }

  /** What {@link #write} wrote. */
  static List<HamiltonianTerm> read(NpzFile npz, @Nullable Geometry geometry) {
    if (!npz.has(ATOMS) || geometry == null) {
      return List.of();
    }
    List<double[]> terms = rows(npz.array(TERMS), TERM_COLUMNS);
    Iterator<String> names = npz.array(NAMES).text().lines().iterator();
    List<CorePotential> potentials = new ArrayList<>();
    for (double[] row : rows(npz.array(ATOMS), ATOM_COLUMNS)) {
      CorePotential potential =
          new CorePotential(
              (int) row[0],
              names.hasNext() ? names.next() : "",
              (int) row[1],
              channel(terms, row[0], -1),
              IntStream.range(0, (int) Math.min(row[2], CorePotential.HIGHEST_L + 1))
                  .mapToObj(l -> channel(terms, row[0], l))
                  .toList(),
              row[3]);
      if (!potential.isSound(geometry.atoms().size())) {
        throw npz.array(ATOMS)
            .error("expected core potentials that decay, each on one of the atoms, found others");
      }
      potentials.add(potential);
    }
    return List.of(new HamiltonianTerm.CorePotentials(List.copyOf(potentials)));
  }

  private static List<CorePotential.Term> channel(List<double[]> terms, double atom, int l) {
    return terms.stream()
        .filter(row -> row[0] == atom && row[1] == l)
        .map(row -> new CorePotential.Term(row[2], (int) row[3], row[4]))
        .toList();
  }

  private static List<double[]> rows(NpyArray array, int columns) {
    int[] shape = array.shape();
    if (shape.length != 2 || shape[1] != columns) {
      throw array.error("expected " + columns + " columns, found the shape " + array.shapeText());
    }
    double[] cells = array.doubles();
    return IntStream.range(0, shape[0])
        .mapToObj(row -> Arrays.copyOfRange(cells, row * columns, (row + 1) * columns))
        .toList();
  }
}
