package org.gamessrdm.parsers.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSet;

/**
 * What we use of DICTNRY (F10), as it stood at the end of the run.
 *
 * @param coordinates x, y and z of each atom, in bohr
 * @param frozenCoreEnergy electronic only
 * @param oneElectron the bare-nucleus Hamiltonian over the AOs, a packed triangle
 * @param overlap over the AOs, a packed triangle
 * @param orbitals record 15; after a CI run, the very orbitals that it used
 * @param mcscf whether it holds a record that only MCSCF writes
 */
public record DictionaryFile(
    double[] coordinates,
    double nuclearRepulsion,
    double totalEnergy,
    double frozenCoreEnergy,
    double[] oneElectron,
    double[] overlap,
    OrbitalSet orbitals,
    boolean mcscf) {
  /** Entries in the directory that fills the first block. */
  static final int RECORDS = 950;

  private static final long BLOCK_BYTES = 4090 * 8;
  private static final int COORDINATES = 1;
  private static final int ENERGIES = 2;
  private static final int HAMILTONIAN = 11;
  private static final int OVERLAP = 12;
  private static final int ORBITALS = 15;
  private static final int IRREP_NAMES = 255;
  private static final int MCSCF_ORBITALS = 325;
  private static final double SAME_PLACE = 1e-5;

  public static DictionaryFile read(Path file) {
    try (Records in = Records.open(file, ScratchKind.DICTIONARY)) {
      long[] directory = new long[1 + 2 * RECORDS];
      ByteBuffer.wrap(in.upTo(8 * directory.length))
          .order(ByteOrder.LITTLE_ENDIAN)
          .asLongBuffer()
          .get(directory);
      Map<Integer, double[]> records = records(in, directory);
      IntFunction<double[]> required =
          number -> {
            double[] record = records.get(number);
            if (record == null) {
              throw in.error("has no record " + number + "; the run ended before it had orbitals");
            }
            return record;
          };
      double[] energies = required.apply(ENERGIES);
      double[] one = required.apply(HAMILTONIAN);
      double[] overlap = required.apply(OVERLAP);
      double[] vectors = required.apply(ORBITALS);
      int functions = Records.triangleOrder(8L * one.length);
      if (energies.length < 6
          || functions == 0
          || overlap.length != one.length
          || vectors.length % functions != 0) {
        throw in.damaged("has records whose lengths do not fit one basis");
      }
      // Orbitals that ISPHER=1 or a linear dependence removed are stored as zeros.
      int used = vectors.length;
      while (used > 0 && vectors[used - 1] == 0) {
        used--;
      }
      int count = (used + functions - 1) / functions;
      String source = file.getFileName() + ", record 15";
      List<String> irreps = names(records.getOrDefault(IRREP_NAMES, new double[0]), count);
      double[] kept = Arrays.copyOf(vectors, count * functions);
      return new DictionaryFile(
          required.apply(COORDINATES),
          energies[0],
          energies[2],
          energies[5],
          one,
          overlap,
          new OrbitalSet(source, OrbitalSet.Kind.OTHER, functions, kept, irreps),
          directory[MCSCF_ORBITALS] > 0);
    }
  }

  /** Whether its atoms are where this geometry has them. */
  public boolean isAt(Geometry geometry) {
    double[] theirs =
        geometry.atoms().stream().map(Atom::position).flatMapToDouble(Arrays::stream).toArray();
    return coordinates.length == theirs.length
        && IntStream.range(0, theirs.length)
            .allMatch(i -> Math.abs(theirs[i] - coordinates[i]) < SAME_PLACE);
  }

  /** Reads in the order of the file, which may be compressed and so allow no way back. */
  private static Map<Integer, double[]> records(Records in, long[] directory) {
    List<Integer> wanted =
        Stream.of(COORDINATES, ENERGIES, HAMILTONIAN, OVERLAP, ORBITALS, IRREP_NAMES)
            .filter(number -> directory[number] > 0)
            .sorted(Comparator.comparingLong(number -> directory[number]))
            .toList();
    Map<Integer, double[]> records = new HashMap<>();
    long position = 8L * directory.length;
    for (int number : wanted) {
      long start = (directory[number] - 1) * BLOCK_BYTES;
      long words = directory[RECORDS + number];
      if (start < position
          || words < 1
          || words > (long) ActiveSpace.MAX_ORBITALS * ActiveSpace.MAX_ORBITALS) {
        throw in.damaged("gives record " + number + " an impossible place or length");
      }
      in.skip(start - position);
      records.put(number, in.doubles((int) words));
      position = start + 8 * words;
    }
    return records;
  }

  /** Fortran keeps eight characters in each number. */
  private static List<String> names(double[] words, int count) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < Math.min(count, words.length); i++) {
      byte[] bytes =
          ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putDouble(words[i]).array();
      names.add(new String(bytes, StandardCharsets.ISO_8859_1).strip());
    }
    boolean readable =
        names.size() == count && names.stream().allMatch(name -> name.matches("[!-~]+"));
    return readable ? List.copyOf(names) : List.of();
  }
}
