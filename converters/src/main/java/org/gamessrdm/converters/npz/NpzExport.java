package org.gamessrdm.converters.npz;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;

/**
 * Vectors, density matrices and integrals for NumPy, with what it takes to read them back. With
 * several states, {@code ci}, the density matrices, {@code state}, {@code status} and {@code
 * energy_printed} gain a first axis, and a state's other keys start with its number, as in {@code
 * state2_weight}. Statuses and notes are for people: {@link NpzStates} proves them again.
 */
public final class NpzExport implements Exporter {
  @Override
  public List<Part> takes() {
    return List.of(Part.INTEGRALS);
  }

  @Override
  public boolean holdsSeveralStates() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    write(List.of(state), out, name);
  }

  @Override
  public void write(List<ExportedState> all, OutputFolder out, String name) throws IOException {
    ExportedState first = all.get(0);
    if (!VectorArrays.matricesFit(first.space(), all.size())) {
      first.warn(
          "the full CI matrix would take over 1 GB, so 'ci' is left out; 'alpha_strings',"
              + " 'beta_strings' and 'coefficients' hold the vector");
    }
    out.bytes(
        name,
        bytes -> {
          try (NpzWriter npz = new NpzWriter(bytes)) {
            write(all, first.dataset(), npz);
          }
        });
  }

  private static void write(List<ExportedState> all, Dataset dataset, NpzWriter npz)
      throws IOException {
    long[] numbers = all.stream().mapToLong(one -> one.state().number()).toArray();
    List<String> prefixes = NpzStates.prefixes(numbers);
    List<CiVector> vectors = all.stream().map(ExportedState::vector).toList();
    VectorArrays.write(vectors, prefixes, dataset.space(), npz);
    DensityArrays.write(all.stream().map(one -> one.derived().density()).toList(), npz);
    if (all.stream().anyMatch(one -> one.has(Part.INTEGRALS))) {
      writeIntegrals(requireNonNull(dataset.integrals()), npz);
    }
    writeJob(dataset, npz);
    int[] shape = all.size() == 1 ? new int[0] : new int[] {all.size()};
    npz.words("state", "<i8", shape, n -> numbers[(int) n]);
    npz.texts("status", shape, all.stream().map(one -> one.verdict().status().label()).toList());
    List<Double> energies =
        all.stream().flatMap(one -> Stream.ofNullable(one.state().energyPrinted())).toList();
    if (energies.size() == all.size()) {
      npz.doubles("energy_printed", shape, (row, into) -> Arrays.setAll(into, energies::get));
    }
    for (int n = 0; n < all.size(); n++) {
      npz.text(prefixes.get(n) + "note", all.get(n).verdict().note());
      writeState(all.get(n).state(), prefixes.get(n), npz);
    }
  }

  private static void writeIntegrals(Integrals integrals, NpzWriter npz) throws IOException {
    IntegralArrays.write(integrals.hamiltonian(), npz);
    npz.text("integral_source", integrals.source());
    DiagonalSums sums = integrals.withCore();
    if (sums != null) {
      npz.doubles(
          "core_sums", sums.constant(), sums.oneElectron(), sums.coulomb(), sums.exchange());
    }
  }

  private static void writeJob(Dataset dataset, NpzWriter npz) throws IOException {
    npz.integer("norb", dataset.space().orbitals());
    npz.integer("ncore", dataset.space().core());
    npz.integer("complete_space", dataset.list().completeSpace() ? 1 : 0);
    npz.text("title", dataset.title());
    npz.text("method", dataset.method());
    npz.text("energy_kind", Cells.word(dataset.energyKind()));
    writeSource(dataset.source(), npz);
    OrbitalSymmetry symmetry = dataset.symmetry();
    if (symmetry != null) {
      npz.text("point_group", Cells.word(symmetry.group()));
      npz.text("orbital_irreps", String.join(" ", symmetry.labels()));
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
    List<Note> notes = state.notes();
    npz.text(prefix + "remarks", notes.stream().map(Note::text).collect(joining("\n")));
    Stream<String> codes = notes.stream().map(note -> note.kind().label());
    npz.text(prefix + "remark_codes", codes.collect(joining("\n")));
    Evidence evidence = state.evidence();
    npz.integer(prefix + "inferred", evidence.integrals() == Evidence.Link.INFERRED ? 1 : 0);
    npz.number(prefix + "energy_tolerance", evidence.energyTolerance());
    for (CheckOutcome outcome : evidence.checks()) {
      String key = prefix + NpzStates.CHECK + outcome.check().label();
      npz.doubles(key, outcome.deviation(), outcome.tolerance());
    }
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
