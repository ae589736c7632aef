package org.gamessrdm.parsers.log;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.testkit.RealFiles;

/** Reads logs for the tests, and writes small ones in GAMESS's layout. */
final class Logs {
  static final String BANNER =
      "Written by a test, not by GAMESS.\n * GAMESS VERSION = 1 JAN 2000 (R1) *\n";
  static final String DONE = " ..... DONE WITH DETERMINANT CI COMPUTATION .....\n";
  static final String END = " EXECUTION OF GAMESS TERMINATED NORMALLY\n";
  static final String BITS_HEADER = " ALPHA | BETA | COEFFICIENT\n-------|------|-----\n";

  private Logs() {}

  static byte[] bytes(String file) {
    try {
      return Files.readAllBytes(RealFiles.data(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String file) {
    return new String(bytes(file), StandardCharsets.ISO_8859_1);
  }

  static GamessLog real(String file, Retention retention) {
    return read(bytes(file), retention);
  }

  static GamessLog real(String name) {
    return real("logs/" + name + ".log", Retention.DEFAULT_BLOCK);
  }

  static GamessLog archived(String name, Retention retention) {
    return read(RealFiles.archive(name + ".log"), retention);
  }

  static GamessLog research(String name) {
    return read(RealFiles.research(name + ".log"), Retention.DEFAULT_BLOCK);
  }

  static GamessLog read(Path file, Retention retention) {
    try {
      return read(Files.readAllBytes(file), retention);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static GamessLog read(byte[] bytes, Retention retention) {
    return LogReader.read(new ByteArrayInputStream(bytes), "job.log", retention);
  }

  static GamessLog read(String text) {
    return read(text.getBytes(StandardCharsets.ISO_8859_1), Retention.DEFAULT_BLOCK);
  }

  /** All real logs, relative to the data folder. */
  static List<String> all() throws IOException {
    Path data = RealFiles.data("");
    try (Stream<Path> files = Files.walk(data)) {
      return files
          .map(file -> data.relativize(file).toString())
          .filter(name -> name.endsWith(".log"))
          .sorted()
          .toList();
    }
  }

  static CiBlock defaultBlock(GamessLog log) {
    return log.blocks().get(Objects.requireNonNull(log.defaultBlock()) - 1);
  }

  static CiBlock at(GamessLog log, long line) {
    return log.blocks().stream().filter(block -> block.line() == line).findFirst().orElseThrow();
  }

  static CiVector vector(CiBlock block, int state) {
    return Objects.requireNonNull(block.states().get(state - 1).vector());
  }

  /** The coefficients by {@code alpha|beta}. */
  static Map<String, Double> determinants(CiVector vector) {
    Map<String, Double> map = new TreeMap<>();
    vector.forEach((a, b, c) -> map.put(vector.alpha().text(a) + "|" + vector.beta().text(b), c));
    return map;
  }

  static String sizes(int orbitals, int alpha, int beta) {
    return String.format(
        Locale.ROOT,
        """
         THE POINT GROUP = C1
         NUMBER OF CORE ORBITALS = 1
         NUMBER OF ACTIVE ORBITALS = %d
         NUMBER OF ALPHA ELECTRONS = %d (%4d ACTIVE)
         NUMBER OF BETA ELECTRONS = %d (%4d ACTIVE)
        """,
        orbitals,
        alpha + 1,
        alpha,
        beta + 1,
        beta);
  }

  static String heading(int state, double sz) {
    return String.format(
        Locale.ROOT,
        "\n STATE%4d  ENERGY= -1.5  S=%6.2f  SZ=%6.2f  SPACE SYM=A\n\n",
        state,
        Math.abs(sz),
        sz);
  }

  /** A whole log of one state of two electrons in three orbitals. */
  static String withRows(String rows) {
    return BANNER + sizes(3, 1, 1) + heading(1, 0) + BITS_HEADER + rows + DONE + END;
  }
}
