package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/**
 * Reads the energy components, populations and dipole, where they are those of a block's states.
 */
final class PropertySection {
  private final LogCursor line;
  private final PrintedProperties properties;

  /** The states that the section's heading names; empty for an SCF or any other density. */
  private Map<Integer, Double> subject = Map.of();

  private @Nullable CiBlock block;

  /** Whether the section's TOTAL ENERGY is that of its subject. */
  private boolean confirmed;

  private @Nullable Double twoElectron;

  PropertySection(LogCursor line, PrintedProperties properties) {
    this.line = line;
    this.properties = properties;

    line.on(this::startMcscf, "PROPERTY VALUES FOR THE", "properties for the");
    for (String program : List.of("ALDET", "GENCI", "FSOCI", "ORMAS", "GUGA", "SFDET", "SFORM")) {
      line.on(this::startCi, program + " CI PROPERTIES...FOR THE WAVEFUNCTION OF STATE");
    }
    line.on(() -> start(Map.of()), "END OF PROPERTY EVALUATION", "PROPERTIES WILL NOT BE COMPUTED");
    line.on(this::readNorm, "WAVEFUNCTION NORMALIZATION =");
    line.on(() -> twoElectron = line.lastNumber(), "TWO ELECTRON ENERGY =");
    line.on(this::readTotal, "TOTAL ENERGY =");
    line.on(this::readKinetic, "TOTAL KINETIC ENERGY =", "SOLUTE KINETIC ENERGY =");
    line.on(this::readPopulations, "TOTAL MULLIKEN AND LOWDIN ATOMIC POPULATIONS");
    line.on(this::readDipole, "ELECTROSTATIC MOMENTS~", "SOLUTE ELECTROSTATIC MOMENTS~");
  }

  private void start(Map<Integer, Double> states) {
    subject = states;
    block = properties.current();
    confirmed = false;
    twoElectron = null;
  }

  /** An SCF's properties have the same heading. */
  private void startMcscf() {
    boolean mcscf = line.contains("THE MCSCF") || line.contains("the MCSCF");
    start(mcscf ? properties.ofMcscf() : Map.of());
  }

  /** A gradient prints the section again for the relaxed density, which is not the state's. */
  private void startCi() {
    int root = line.lastCount();
    boolean own = line.advance() && line.contains("EXPECTATION VALUE");
    line.pushBack();
    start(own ? properties.ofRoot(root) : Map.of());
  }

  /** The terms of the section's block; null if there is none. */
  private @Nullable List<HamiltonianTerm> terms() {
    CiBlock current = properties.current();
    return subject.isEmpty()
            || block == null
            || current == null
            || current.number() != block.number()
        ? null
        : block.terms();
  }

  /** Where GAMESS's density has lost electrons, so have all properties that it makes from it. */
  private void readNorm() {
    Double norm = line.lastNumber();
    if (norm == null || Math.abs(norm - 1) > Tolerances.CONVERGED_VECTOR) {
      start(Map.of());
    }
  }

  private void readTotal() {
    List<HamiltonianTerm> terms = terms();
    if (terms == null || block == null) {
      return;
    }
    Double total = line.lastNumber();
    confirmed =
        total != null
            && Math.abs(total - StateWeights.energy(block, subject)) < PrintedProperties.SAME_PRINT;
    if (!confirmed) {
      subject = Map.of();
    } else if (twoElectron != null && terms.stream().noneMatch(HamiltonianTerm::isSurroundings)) {
      // The surroundings answer to the electrons, and part of that may be counted in here.
      properties.add(new PrintedProperty.TwoElectronEnergy(subject, twoElectron));
    }
  }

  private void readKinetic() {
    List<HamiltonianTerm> terms = terms();
    Double value = line.lastNumber();
    if (confirmed
        && value != null
        && terms != null
        && !terms.contains(Unmodelled.RELATIVITY)
        && Relativity.among(terms).isEmpty()) {
      properties.add(new PrintedProperty.KineticEnergy(subject, value));
    }
  }

  /** In a solvent there are no ENERGY COMPONENTS, and the heading alone must name one state. */
  private boolean hasSubject() {
    List<HamiltonianTerm> terms = terms();
    return terms != null
        && (confirmed || (terms.contains(Unmodelled.SOLVENT) && subject.size() == 1));
  }

  /** A row ends with Mulliken's population and charge, and then Löwdin's. */
  private void readPopulations() {
    Geometry geometry = block == null ? null : block.geometry();
    if (!hasSubject()
        || geometry == null
        || !line.advanceTo("ATOM")
        || !line.contains("MULL.POP.")) {
      return;
    }
    double[] electrons = new double[geometry.atoms().size()];
    for (int atom = 0; atom < electrons.length; atom++) {
      double[] row = line.nextNumbers();
      int at = row.length - 4;
      if (at < 1
          || row[0] != atom + 1
          || Math.abs(row[at] + row[at + 1] - geometry.atoms().get(atom).charge()) > 1e-4) {
        line.pushBack();
        return;
      }
      electrons[atom] = row[at];
    }
    properties.add(new PrintedProperty.Populations(subject, electrons, line.decimals()));
  }

  private void readDipole() {
    if (!hasSubject()) {
      return;
    }
    double[] origin = line.advanceTo("---") && line.advanceTo("POINT") ? vector() : null;
    double[] debye =
        origin != null && line.advanceTo("DX") && line.contains("DEBYE") ? vector() : null;
    if (debye == null) {
      line.pushBack();
    } else {
      properties.add(new PrintedProperty.Dipole(subject, debye, origin));
    }
    start(Map.of());
  }

  /** The first three of the next line's four numbers. */
  private double @Nullable [] vector() {
    double[] numbers = line.nextNumbers();
    return numbers.length == 4 ? Arrays.copyOf(numbers, 3) : null;
  }
}
