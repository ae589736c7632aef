package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.parsers.log.Nuclei.Site;
import org.jspecify.annotations.Nullable;

/** Which CI the next table belongs to, and how far that CI and any MCSCF around it have come. */
final class CiContext {
  private final LogCursor line;
  private final Nuclei nuclei;
  final JobOptions options;
  final BlockList blocks;
  final Damage damage;

  /** A scan alternates between an MCSCF and a CI, and need not declare them again. */
  private @Nullable Declaration ofMcscf;

  private @Nullable Declaration afterMcscf;
  private Declaration current = new Declaration(CiProgram.ALDET, false);
  private boolean inMcscf;
  private @Nullable Site convergedAt;
  private boolean mcscfFailed;
  private double mcscfEnergy = Double.NaN;
  private boolean iterating;
  private @Nullable Double threshold;
  private @Nullable Double frozenCore;
  private @Nullable Site frozenCoreAt;

  CiContext(LogCursor line, JobOptions options, Nuclei nuclei, BlockList blocks, Damage damage) {
    this.blocks = blocks;
    this.damage = damage;
    this.line = line;
    this.options = options;
    this.nuclei = nuclei;
    line.on(this::startMcscf, "MCSCF CALCULATION~");
    line.on(this::endIterations, "FINAL MCSCF ENERGY IS", "MCCI- BASED ON OPTIMIZED ORBITALS");
    line.on(() -> mcscfFailed = true, "MCSCF IS NOT CONVERGED");
    line.on(this::endMcscf, "DONE WITH MCSCF ITERATIONS");
    line.on(() -> iterating = true, "ITERATION ENERGY GRADIENT");
    line.on(() -> iterating = false, "ALL STATES CONVERGED");

    line.on(
        this::readThreshold,
        "PRINTING ALL NON-ZERO CI COEFFICIENTS",
        "PRINTING CI COEFFICIENTS LARGER THAN",
        "PRINTING CIS COEFFICIENTS LARGER THAN");
    line.on(damage::requireTable, "DONE WITH DETERMINANT", "DONE WITH GENERAL", "DONE WITH ORMAS");
    line.on(this::readFrozenCore, "FROZEN CORE ENERGY =");
    line.on(() -> frozenCore = null, "ITER TOTAL ENERGY");
  }

  /** Sets a cue whose action gets the current CI, and is left out unless that passes a test. */
  void on(Predicate<Declaration> applies, Consumer<Declaration> action, String... phrases) {
    line.on(
        () -> {
          if (applies.test(current)) {
            action.accept(current);
          }
        },
        phrases);
  }

  Declaration current() {
    return current;
  }

  /** Starts a new declaration, to which the following lines add. */
  Declaration declare(CiProgram program) {
    current =
        new Declaration(
            program, program != CiProgram.MCQDPT && (inMcscf || options.isPlainMcscf()));
    if (current.mcscf) {
      ofMcscf = current;
    } else {
      afterMcscf = current;
    }
    frozenCore = null;
    threshold = null;
    iterating = false;
    return current;
  }

  boolean followsMcscf() {
    return ofMcscf != null;
  }

  /** MRPT solves the ORMAS-MCSCF's CI again, and does not repeat its limits. */
  void inheritLimits() {
    if (ofMcscf != null && current.subspaceOrbitals == null && current.active == ofMcscf.active) {
      current.subspaceOrbitals = ofMcscf.subspaceOrbitals;
      current.minElectrons = ofMcscf.minElectrons;
      current.maxElectrons = ofMcscf.maxElectrons;
    }
  }

  /** The program as the input asked for it. */
  CiMethod method(Declaration declared) {
    boolean spinFlip = !declared.mcscf && options.ciType().startsWith("SF");
    CiProgram program =
        switch (declared.program) {
          case ALDET -> spinFlip ? CiProgram.SFDET : CiProgram.ALDET;
          case ORMAS -> spinFlip ? CiProgram.SFORMAS : CiProgram.ORMAS;
          default -> declared.program;
        };
    return new CiMethod(program, declared.mcscf);
  }

  @Nullable Double threshold() {
    return threshold;
  }

  /** Null once the orbitals or the nuclei have moved. */
  @Nullable Double frozenCoreEnergy() {
    return nuclei.site().equals(frozenCoreAt) ? frozenCore : null;
  }

  /** Null if the log does not say where the nuclei are, or what their charges are. */
  @Nullable Geometry geometry() {
    return nuclei.chargesAreKnown() ? nuclei.site().geometry : null;
  }

  /** Says whether the iterations before the next block stopped short of convergence. */
  void setUnconverged(boolean stoppedShort) {
    iterating = stoppedShort;
  }

  /** The FINAL MCSCF ENERGY at this geometry; NaN if there is none yet. */
  double mcscfEnergy() {
    return nuclei.site().equals(convergedAt) ? mcscfEnergy : Double.NaN;
  }

  Site site() {
    return nuclei.site();
  }

  /** What a reader must know of a block that starts now. */
  List<Note> remarks(Declaration declared) {
    List<Note> remarks = new ArrayList<>();
    if (declared.mcscf && mcscfFailed) {
      remarks.add(Note.of(NoteCode.UNCONVERGED_ORBITALS, "the MCSCF did not converge"));
    } else if (declared.mcscf && !nuclei.site().equals(convergedAt)) {
      String early = "this block is from the start of the MCSCF, before its orbitals converged";
      remarks.add(Note.of(NoteCode.UNCONVERGED_ORBITALS, early));
    }
    if (iterating) {
      remarks.add(
          Note.of(
              NoteCode.UNCONVERGED_CI, "the log does not say that the CI iterations converged"));
    }
    iterating = false;
    return remarks;
  }

  private void startMcscf() {
    inMcscf = true;
    convergedAt = null;
    mcscfFailed = false;
    current = ofMcscf == null ? current : ofMcscf;
  }

  private void endIterations() {
    if (line.startsWith("FINAL")) {
      damage.requireTable();
      // An MCSCF that gives up reports an energy of zero.
      double[] numbers = line.numbers();
      mcscfFailed = numbers.length > 0 && numbers[0] == 0;
      mcscfEnergy = numbers.length > 0 ? numbers[0] : Double.NaN;
    } else {
      damage.expectTable();
    }
    convergedAt = nuclei.site();
    frozenCore = null;
    current = ofMcscf == null ? current : ofMcscf;
  }

  private void endMcscf() {
    damage.requireTable();
    inMcscf = false;
    current = afterMcscf == null ? current : afterMcscf;
  }

  private void readThreshold() {
    damage.expectTable();
    Double printed = line.contains("NON-ZERO") ? Double.valueOf(0) : line.lastNumber();
    threshold = printed == null ? null : Math.max(0, printed);
  }

  private void readFrozenCore() {
    frozenCore = line.lastNumber();
    frozenCoreAt = nuclei.site();
  }
}
