package org.gamessrdm.parsers.log;

import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Reads what ALDET, GENCI, FSOCI and ORMAS declare, and the lines that GUGA shares with them. */
final class DeterminantHeaders {
  private final LineCursor line;
  private final CiContext context;

  /**
   * The program whose title came last: it precedes both the sizes and the count of determinants.
   */
  private CiProgram titled = CiProgram.ALDET;

  /** ORMAS is solving the reference of a coupled-pair run, which has limits of its own. */
  private @Nullable EnergyKind kindAfterReference;

  DeterminantHeaders(LineCursor line, Cues cues, CiContext context) {
    this.line = line;
    this.context = context;

    cues.on(() -> titled = CiProgram.ALDET, "AMES LABORATORY DETERMINANTAL FULL CI");
    cues.on(() -> titled = CiProgram.GENCI, "AMES LABORATORY DETERMINANTAL GENERAL CI");
    cues.on(() -> titled = CiProgram.FSOCI, "DETERMINANTAL FULL SECOND ORDER CI");
    cues.on(() -> titled = CiProgram.ORMAS, "DIRECT DETERMINANT");
    cues.on(() -> context.declare(titled).group = Fields.lastWord(line), "THE POINT GROUP =");
    cues.on(() -> context.current().stateLabel = Fields.lastWord(line), "THE STATE SYMMETRY =");
    cues.on(
        this::readOrbitalCount,
        "NUMBER OF CORE ORBITALS =",
        "NUMBER OF VALENCE ORBITALS =",
        "NUMBER OF ACTIVE ORBITALS =",
        "NUMBER OF EXTERNAL ORBITALS =");
    cues.on(this::readElectronCount, "NUMBER OF ALPHA ELECTRONS =", "NUMBER OF BETA ELECTRONS =");
    cues.on(this::readSymmetries, "SYMMETRIES FOR THE % CORE");
    cues.on(
        this::readLimits,
        "NO OF ORBITALS IN EACH SPACE",
        "MIN NO OF ELECS IN EACH SPACE",
        "MAX NO OF ELECS IN EACH SPACE");
    cues.on(this::readIrrep, "THE NUMBER OF DETERMINANTS HAVING SPACE SYMMETRY");
    cues.on(
        this::readDeterminants,
        "IN POINT GROUP",
        "NUMBER OF DETERMINANTS TO BE READ IN",
        "TOTAL NUMBER OF DETERMINANTS IN LIST NOW");
    cues.on(this::readCoupledPair, "CEPA =", "CEPA SUPERCEDES", "TOTAL CEPA CALCULATION");
    cues.on(context::inheritLimits, "EXECUTING INITIAL CI FOR REFERENCE STATES");
    cues.on(this::readListKind, "GLIST SPECIFICATION");
    cues.on(this::startReference, "CALCULATION OF REFERENCE ENERGY");
    cues.on(this::endReference, "END OF REFERENCE ENERGY");
  }

  private void readOrbitalCount() {
    Declaration declared = context.current();
    int count = Fields.lastCount(line);
    if (!declared.program.printsStrings()) {
      return;
    } else if (line.contains("CORE")) {
      declared.core = count;
    } else if (line.contains("VALENCE")) {
      // MRPT correlates these, but its reference CI keeps them filled.
      declared.core += count;
    } else if (line.contains("ACTIVE")) {
      declared.active = count;
    } else {
      declared.external = count;
    }
  }

  private void readElectronCount() {
    Declaration declared = context.current();
    int count = Fields.lastCount(line);
    if (declared.program == CiProgram.GUGA) {
      count -= declared.core;
    } else if (!line.contains("ACTIVE")) {
      return;
    }
    if (line.contains("ALPHA")) {
      declared.alpha = count;
    } else {
      declared.beta = count;
    }
  }

  private void readSymmetries() {
    Declaration declared = context.current();
    int[] counts = Fields.counts(line);
    if (declared.program == CiProgram.GUGA && counts.length == 3) {
      declared.core = counts[0];
      declared.active = counts[1];
      declared.external = counts[2];
    }
    declared.orbitalLabels.clear();
    boolean wanted = false;
    while (Fields.advance(line) && declared.orbitalLabels.size() <= ActiveSpace.MAX_ORBITALS) {
      List<String> words = line.words();
      if (words.get(0).endsWith("=")) {
        wanted = line.startsWith("ACTIVE") || line.startsWith("EXTERNAL");
        words = words.subList(1, words.size());
      } else if (line.contains("--") || !words.stream().allMatch(word -> word.length() <= 4)) {
        break;
      }
      if (wanted && !words.isEmpty() && !GugaHeaders.isOrbitalRole(words.get(0))) {
        declared.orbitalLabels.addAll(words);
      }
    }
    line.pushBack();
  }

  /** Only the first limits are the CI's; later ones describe a reference. */
  private void readLimits() {
    Declaration declared = context.current();
    if (line.startsWith("NO") && declared.subspaceOrbitals == null) {
      declared.subspaceOrbitals = Fields.counts(Fields.numbersGoingOn(line));
    } else if (line.startsWith("MIN") && declared.minElectrons == null) {
      declared.minElectrons = Fields.counts(Fields.numbersGoingOn(line));
    } else if (line.startsWith("MAX") && declared.maxElectrons == null) {
      declared.maxElectrons = Fields.counts(Fields.numbersGoingOn(line));
    }
  }

  private void readIrrep() {
    Declaration declared = context.current();
    if (declared.program.printsStrings()) {
      declared.program = titled;
      declared.stateLabel = Fields.lastWord(line);
    }
  }

  private void readDeterminants() {
    long count = FortranNumbers.integer(Fields.lastWord(line));
    if (context.current().program.printsStrings()) {
      context.current().determinants = count > 0 ? count : null;
    }
  }

  /** SACAS lists the complete space in several irreps. */
  private void readListKind() {
    if (line.contains("SACAS")) {
      context.current().definition = new CiSpace.Complete();
    }
  }

  private void readCoupledPair() {
    if (!line.contains("NONE")) {
      context.current().kind = EnergyKind.COUPLED_PAIR;
    }
  }

  private void startReference() {
    Declaration declared = context.current();
    kindAfterReference = declared.kind;
    declared.kind = EnergyKind.INTERMEDIATE;
    declared.definition = new CiSpace.Unknown("this is the reference of a larger CI");
  }

  private void endReference() {
    if (kindAfterReference != null) {
      context.current().kind = kindAfterReference;
      context.current().definition = null;
      kindAfterReference = null;
    }
  }
}
