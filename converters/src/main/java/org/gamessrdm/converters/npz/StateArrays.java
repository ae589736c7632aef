package org.gamessrdm.converters.npz;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.result.Verdict;

/**
 * The small arrays that say which states an archive holds. {@link NpzStates} reads them. With
 * several states, {@code state}, {@code status} and {@code energy_printed} are lists, and the other
 * keys of a state start with its number, as in {@code state2_weight}.
 */
final class StateArrays {
  private static final String CHECK = "check_";

  private StateArrays() {}

  /** What the keys of each state start with. */
  static List<String> prefixes(List<CiState> states) {
    return states.stream().map(state -> states.size() == 1 ? "" : prefix(state.number())).toList();
  }

  static String prefix(long state) {
    return "state" + state + "_";
  }

  /** Writes them. The statuses and notes are for people: reading proves them again. */
  static void write(Dataset dataset, List<Verdict> verdicts, NpzWriter npz) throws IOException {
    npz.integer("norb", dataset.space().orbitals());
    npz.integer("ncore", dataset.space().core());

    npz.text("title", dataset.title());
    npz.text("method", dataset.method());
    npz.text("energy_kind", Cells.word(dataset.energyKind()));
    List<CiState> states = dataset.states();
    writeLists(states, verdicts, npz);
    List<String> prefixes = prefixes(states);
    for (int n = 0; n < states.size(); n++) {
      npz.text(prefixes.get(n) + "note", verdicts.get(n).note());
      writeState(states.get(n), prefixes.get(n), npz);
    }
    writeSource(dataset.source(), npz);
    Integrals integrals = dataset.integrals();
    if (integrals != null && states.stream().anyMatch(CiState::hasIntegrals)) {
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
            double[] cells = {atom.atomicNumber(), atom.charge(), atom.x(), atom.y(), atom.z()};
            System.arraycopy(cells, 0, into, 0, cells.length);
          });
    }
  }

  private static void writeLists(List<CiState> states, List<Verdict> verdicts, NpzWriter npz)
      throws IOException {
    int[] shape = states.size() == 1 ? new int[0] : new int[] {states.size()};
    if (states.size() == 1) {
      npz.integer("state", states.get(0).number());
    } else {
      npz.integers("state", states.stream().mapToInt(CiState::number).toArray());
    }
    npz.texts("status", shape, verdicts.stream().map(verdict -> verdict.status().label()).toList());
    double[] energies =
        states.stream()
            .flatMap(state -> Stream.ofNullable(state.energyPrinted()))
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (energies.length == states.size()) {
      npz.doubles("energy_printed", shape, (row, into) -> Arrays.setAll(into, n -> energies[n]));
    }
  }

  private static void writeState(CiState state, String prefix, NpzWriter npz) throws IOException {
    if (!prefix.isEmpty()) {
      npz.integer(prefix + "has_integrals", state.hasIntegrals() ? 1 : 0);
    }
    Double spin = state.spin();
    if (spin != null) {
      npz.number(prefix + "total_spin", spin);
    }
    npz.text(prefix + "state_symmetry", requireNonNullElse(state.symmetry(), ""));
    npz.number(prefix + "weight", state.weight());
    npz.integer(prefix + "complete", state.wavefunction().isWhole() ? 1 : 0);
    npz.number(prefix + "vector_error", state.wavefunction().error());
    npz.text(prefix + "vector_source", state.wavefunction().source());
    npz.text(
        prefix + "remarks",
        state.notes().stream().map(Note::text).collect(Collectors.joining("\n")));
    npz.text(
        prefix + "remark_codes",
        state.notes().stream().map(note -> note.kind().label()).collect(Collectors.joining("\n")));
    Evidence evidence = state.evidence();
    npz.integer(prefix + "inferred", evidence.integrals() == Evidence.Link.INFERRED ? 1 : 0);
    npz.number(prefix + "energy_tolerance", evidence.energyTolerance());
    for (CheckOutcome outcome : evidence.checks()) {
      npz.doubles(
          prefix + CHECK + outcome.check().label(), outcome.deviation(), outcome.tolerance());
    }
  }

  /** The evidence that {@link #write} wrote. */
  static Evidence evidence(NpzFile npz, String prefix, boolean paired) {
    boolean hasIntegrals =
        paired && npz.find(prefix + "has_integrals").map(NpyArray::number).orElse(1.0) != 0;
    boolean inferred = npz.find(prefix + "inferred").map(NpyArray::number).orElse(0.0) != 0;
    List<CheckOutcome> checks = new ArrayList<>();
    for (CheckKind check : CheckKind.values()) {
      if (npz.has(prefix + CHECK + check.label())) {
        double[] both = npz.array(prefix + CHECK + check.label()).doubles();
        if (both.length != 2) {
          throw npz.error(
              "expected a deviation and a tolerance in " + prefix + CHECK + check.label());
        }
        checks.add(new CheckOutcome(check, both[0], both[1]));
      }
    }
    double tolerance =
        npz.find(prefix + "energy_tolerance").map(NpyArray::number).orElse(Tolerances.ENERGY);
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
