package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Nuclei;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;

/**
 * The steps of a scan. At each geometry GAMESS may print the states several times: before the
 * orbitals converge, after it, and again for a gradient or a CI that follows. The last converged
 * block counts, unless it only repeats some of an earlier one's states. An earlier block also
 * counts if it has states of another spin or symmetry, or other energies from another method.
 */
final class ScanSteps {
  /** The states of one block. */
  private record Block(List<Row> rows) {
    Row first() {
      return rows.get(0);
    }

    int number() {
      return requireNonNullElse(first().get(Summary.BLOCK), 0);
    }

    boolean has(NoteCode code) {
      return rows.stream().anyMatch(row -> Summary.has(row, code));
    }

    boolean converged() {
      return !has(NoteCode.UNCONVERGED_ORBITALS) && !has(NoteCode.UNCONVERGED_CI);
    }

    boolean repeats(Block other) {
      return rows.stream()
          .allMatch(row -> other.rows.stream().anyMatch(its -> haveOneEnergy(row, its)));
    }

    /** Whether it has results that a block which already counts does not stand for. */
    boolean addsTo(Block other) {
      boolean otherMethod =
          !Captions.method(first()).equals(Captions.method(other.first()))
              && !has(NoteCode.NOT_VARIATIONAL)
              && !has(NoteCode.GAS_PHASE)
              && !repeats(other);
      return otherMethod
          || rows.stream()
              .noneMatch(row -> other.rows.stream().anyMatch(its -> mayBeOne(row, its)));
    }
  }

  private ScanSteps() {}

  /** The rows of each step, job by job. */
  static List<List<Row>> of(List<Row> rows, Consumer<String> warnings) {
    for (Row row : rows) {
      if (!Summary.isState(row)) {
        warnings.accept(row.text(Summary.FILE) + ": its analysis failed, so the scan lacks it");
      }
    }
    List<List<Row>> steps = new ArrayList<>();
    for (List<Row> job : Row.groups(rows.stream().filter(Summary::isState).toList(), Places::job)) {
      List<Block> all =
          Row.groups(job, Places::block).stream()
              .map(Block::new)
              .sorted(Comparator.comparing(Block::number))
              .toList();
      Row first = all.get(0).first();
      String start = first.text(Summary.FILE) + ": only one block was analysed. ";
      Summary.verdict(first).notes().stream()
          .filter(note -> note.kind() == NoteCode.OTHER_BLOCKS)
          .forEach(note -> warnings.accept(start + note.text()));
      for (List<Block> blocks : byGeometry(all)) {
        List<Row> step = chosen(blocks);
        if (step.isEmpty()) {
          warnings.accept(
              Places.inWords(blocks.get(0).first())
                  + ": no block at this geometry has converged, so the scan lacks it");
        } else {
          steps.add(step);
        }
      }
    }
    return steps;
  }

  /** Each geometry's blocks, the last one first. */
  private static List<List<Block>> byGeometry(List<Block> job) {
    List<List<Block>> groups = new ArrayList<>();
    for (Block block : job) {
      if (groups.isEmpty()
          || !haveOneGeometry(block.first(), groups.get(groups.size() - 1).get(0).first())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(0, block);
    }
    return groups;
  }

  private static List<Row> chosen(List<Block> blocks) {
    List<Block> counted = new ArrayList<>();
    Comparator<Block> order = Comparator.comparing(block -> block.has(NoteCode.NOT_VARIATIONAL));
    for (Block block : blocks.stream().filter(Block::converged).sorted(order).toList()) {
      counted.removeIf(later -> later.rows().size() < block.rows().size() && later.repeats(block));
      if (counted.stream().allMatch(block::addsTo)) {
        counted.add(0, block);
      }
    }
    return counted.stream().flatMap(block -> block.rows().stream()).toList();
  }

  static boolean haveOneGeometry(Row a, Row b) {
    Geometry first = Nuclei.of(a);
    Geometry second = Nuclei.of(b);
    return first != null && second != null && first.isSameAs(second);
  }

  /** A CI over the converged orbitals gives their energies again, well within the tolerance. */
  static boolean haveOneEnergy(Row a, Row b) {
    Double first = a.get(Names.ENERGY);
    Double second = b.get(Names.ENERGY);
    return first != null && second != null && Math.abs(first - second) < GamessLog.SAME_ENERGY;
  }

  /** Whether neither spin nor symmetry is known to differ. */
  private static boolean mayBeOne(Row a, Row b) {
    return Stream.of(Summary.MULTIPLICITY, Summary.SYMMETRY)
        .filter(column -> a.get(column) != null && b.get(column) != null)
        .allMatch(column -> column.spelled(a).equals(column.spelled(b)));
  }
}
