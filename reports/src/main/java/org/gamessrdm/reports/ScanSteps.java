package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.Species;
import org.gamessrdm.model.result.SummaryRow;

/**
 * The steps of a scan. At each geometry GAMESS may print the states several times: before the
 * orbitals converge, after it, and again for a gradient or a CI that follows. The last converged
 * block counts, and an earlier one only if it has states of another spin or symmetry.
 */
final class ScanSteps {
  /** The states of one block, which all come from an analysis. */
  private record Printing(List<NamedRow> rows) {
    boolean has(NoteCode code) {
      return rows.stream().anyMatch(row -> row.row().verdict().has(code));
    }

    boolean converged() {
      return !has(NoteCode.UNCONVERGED_ORBITALS) && !has(NoteCode.UNCONVERGED_CI);
    }

    boolean isAtGeometryOf(Printing other) {
      Geometry own = rows.get(0).details().geometry();
      Geometry others = other.rows.get(0).details().geometry();
      return own != null && others != null && own.isSameAs(others);
    }
  }

  private ScanSteps() {}

  /** The rows of each step, job by job. */
  static List<List<NamedRow>> of(List<NamedRow> rows, Consumer<String> warnings) {
    Map<List<String>, Map<Integer, Printing>> jobs = new LinkedHashMap<>();
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state) {
        jobs.computeIfAbsent(row.job(), job -> new TreeMap<>())
            .computeIfAbsent(
                Objects.requireNonNullElse(state.origin().block(), 0),
                block -> new Printing(new ArrayList<>()))
            .rows()
            .add(row);
      } else {
        warnings.accept(row.row().file() + ": its analysis failed, so the scan lacks it");
      }
    }
    List<List<NamedRow>> steps = new ArrayList<>();
    for (Map<Integer, Printing> job : jobs.values()) {
      NamedRow first = job.values().iterator().next().rows().get(0);
      first.row().verdict().notes().stream()
          .filter(note -> note.kind() == NoteCode.OTHER_BLOCKS)
          .forEach(
              note ->
                  warnings.accept(
                      first.row().file() + ": only one block was analysed. " + note.text()));
      for (List<Printing> blocks : byGeometry(job)) {
        List<NamedRow> step = chosen(blocks);
        if (step.isEmpty()) {
          warnings.accept(
              blocks.get(0).rows().get(0).place()
                  + ": no block at this geometry has converged, so the scan lacks it");
        } else {
          steps.add(step);
        }
      }
    }
    return steps;
  }

  /** Each geometry's blocks, the last one first. */
  private static List<List<Printing>> byGeometry(Map<Integer, Printing> job) {
    List<List<Printing>> groups = new ArrayList<>();
    for (Printing block : job.values()) {
      if (groups.isEmpty() || !block.isAtGeometryOf(groups.get(groups.size() - 1).get(0))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(0, block);
    }
    return groups;
  }

  private static List<NamedRow> chosen(List<Printing> blocks) {
    List<NamedRow> step = new ArrayList<>();
    for (Printing block :
        blocks.stream()
            .filter(Printing::converged)
            .sorted(Comparator.comparing(block -> block.has(NoteCode.NOT_VARIATIONAL)))
            .toList()) {
      if (block.rows().stream().noneMatch(row -> step.stream().anyMatch(in -> mayBeOne(row, in)))) {
        step.addAll(0, block.rows());
      }
    }
    return step;
  }

  private static boolean mayBeOne(NamedRow first, NamedRow second) {
    Species a = first.state().species();
    Species b = second.state().species();
    return (a.multiplicity() == null
            || b.multiplicity() == null
            || a.multiplicity().equals(b.multiplicity()))
        && (a.symmetry().isEmpty() || b.symmetry().isEmpty() || a.symmetry().equals(b.symmetry()));
  }
}
