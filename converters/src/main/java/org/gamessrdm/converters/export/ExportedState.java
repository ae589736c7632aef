package org.gamessrdm.converters.export;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.result.Verdict;

/**
 * One state of a dataset, on its way to another program.
 *
 * @param writer our name and release
 * @param warnings hears of what a file cannot hold
 */
public record ExportedState(
    Dataset dataset,
    CiState state,
    Verdict verdict,
    Derived derived,
    String writer,
    Consumer<String> warnings) {
  ActiveSpace space() {
    return dataset.space();
  }

  /** The vector, normalised: other programs take that for granted. */
  CiVector vector() {
    CiVector vector = state.vector();
    double norm = Math.sqrt(vector.weight());
    return norm == 1
        ? vector
        : vector.withCoefficients(
            Arrays.stream(vector.coefficients()).map(c -> c / norm).toArray());
  }

  boolean has(Part part) {
    return switch (part) {
      case NUCLEI -> dataset.molecule().geometry() != null;
      case BASIS -> has(Part.NUCLEI) && dataset.molecule().basis() != null;
      case ORBITALS -> derived.orbitals() != null;
      case INTEGRALS -> dataset.integralsOf(state) != null;
    };
  }

  List<Part> lacking(List<Part> parts) {
    return parts.stream().filter(part -> !has(part)).toList();
  }

  Geometry geometry() {
    return requireNonNull(dataset.molecule().geometry());
  }

  Basis basis() {
    return requireNonNull(dataset.molecule().basis());
  }

  OrbitalSet orbitals() {
    return requireNonNull(derived.orbitals());
  }

  Hamiltonian hamiltonian() {
    return requireNonNull(dataset.integralsOf(state)).hamiltonian();
  }

  /** What the file holds and how far to trust it, as one line of printable ASCII. */
  String provenance() {
    Source source = dataset.source();
    Double energy = state.energyPrinted();
    OrbitalSet orbitals = derived.orbitals();
    String text =
        "Status: "
            + verdict.status().label()
            + ". State "
            + state.number()
            + " of "
            + source.file()
            + (source.block() == null ? "" : ", block " + source.block())
            + (energy == null ? "" : ", printed energy " + Cells.number(energy))
            + ". Vector: "
            + state.wavefunction().source()
            + ". Orbitals: "
            + (orbitals == null ? "not known" : orbitals.source())
            + ". Written by "
            + writer
            + ". "
            + verdict.note();
    return text.strip().replaceAll("[^ -~]", "?");
  }
}
