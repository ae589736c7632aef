package org.gamessrdm.converters.npz;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.Check;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Note;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.result.Verdict;

/** The small arrays that say which state an archive holds. {@link NpzStates} reads them. */
public final class StateArrays {
  private static final String CHECK = "check_";

  private StateArrays() {}

  /** Writes them. The status and the note are for people: reading proves them again. */
  public static void write(Dataset dataset, CiState state, Verdict verdict, NpzWriter npz)
      throws IOException {
    npz.integer("norb", dataset.space().orbitals());
    npz.integer("ncore", dataset.space().core());
    npz.text("status", verdict.status().label());
    npz.text("note", verdict.note());
    npz.text("title", dataset.title());
    npz.text("method", dataset.method());
    npz.text("energy_kind", Cells.word(dataset.energyKind()));
    writeState(state, npz);
    writeSource(dataset.source(), npz);
    Integrals integrals = dataset.integralsOf(state);
    if (integrals != null) {
      npz.text("integral_source", integrals.source());
      DiagonalSums sums = integrals.withCore();
      if (sums != null) {
        npz.doubles(
            "core_sums", sums.constant(), sums.oneElectron(), sums.coulomb(), sums.exchange());
      }
    }
    OrbitalSymmetry symmetry = dataset.symmetry();
    if (symmetry != null) {
      npz.text("point_group", Cells.word(symmetry.group()));
      npz.text(
          "orbital_irreps",
          Arrays.stream(symmetry.irreps())
              .mapToObj(symmetry.group().labels()::get)
              .collect(Collectors.joining(" ")));
    }
    Geometry geometry = dataset.molecule().geometry();
    if (geometry != null) {
      npz.doubles(
          "atoms",
          new int[] {geometry.atoms().size(), 5},
          (row, into) -> {
            Atom atom = geometry.atoms().get((int) row);
            DoubleBuffer.wrap(into)
                .put(atom.atomicNumber())
                .put(atom.charge())
                .put(atom.x())
                .put(atom.y())
                .put(atom.z());
          });
    }
  }

  private static void writeState(CiState state, NpzWriter npz) throws IOException {
    npz.integer("state", state.number());
    Double energy = state.energyPrinted();
    if (energy != null) {
      npz.number("energy_printed", energy);
    }
    Double spin = state.spin();
    if (spin != null) {
      npz.number("total_spin", spin);
    }
    npz.text("state_symmetry", requireNonNullElse(state.symmetry(), ""));
    npz.number("weight", state.weight());
    npz.integer("complete", state.wavefunction().isWhole() ? 1 : 0);
    npz.number("vector_error", state.wavefunction().error());
    npz.text("vector_source", state.wavefunction().source());
    npz.text("remarks", state.notes().stream().map(Note::text).collect(Collectors.joining("\n")));
    npz.text(
        "remark_codes",
        state.notes().stream().map(note -> note.code().label()).collect(Collectors.joining("\n")));
    Evidence evidence = state.evidence();
    npz.integer("inferred", evidence.integrals() == Evidence.Link.INFERRED ? 1 : 0);
    npz.number("energy_tolerance", evidence.energyTolerance());
    for (CheckOutcome outcome : evidence.checks()) {
      npz.doubles(CHECK + outcome.check().label(), outcome.deviation(), outcome.tolerance());
    }
  }

  /** The evidence that {@link #write} wrote. */
  static Evidence evidence(NpzFile npz, boolean hasIntegrals) {
    boolean inferred = npz.find("inferred").map(NpyArray::number).orElse(0.0) != 0;
    List<CheckOutcome> checks = new ArrayList<>();
    for (Check check : Check.values()) {
      if (npz.has(CHECK + check.label())) {
        double[] both = npz.array(CHECK + check.label()).doubles();
        if (both.length != 2) {
          throw npz.error("expected a deviation and a tolerance in " + CHECK + check.label());
        }
        checks.add(new CheckOutcome(check, both[0], both[1]));
      }
    }
    double tolerance = npz.find("energy_tolerance").map(NpyArray::number).orElse(Tolerances.ENERGY);
    return new Evidence(
        !hasIntegrals ? Evidence.Link.NONE : inferred ? Evidence.Link.INFERRED : Evidence.Link.OWN,
        Math.min(tolerance, Tolerances.WIDEST_ENERGY),
        checks);
  }

  private static void writeSource(Source source, NpzWriter npz) throws IOException {
    npz.text("source_file", source.file());
    npz.text("source_sha256", source.sha256());
    npz.text("source_program", source.program());
    Integer block = source.block();
    Long line = source.line();
    if (block != null && line != null) {
      npz.integer("source_block", block);
      npz.integer("source_line", line);
    }
  }
}
