package org.gamessrdm.parsers.log;

import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** Reads what ALDET, GENCI, FSOCI and ORMAS declare, and the lines that GUGA shares with them. */
final class DeterminantHeaders {
  private final LogCursor line;
  private final CiContext context;

  /**
   * The program whose title came last: it precedes both the sizes and the count of determinants.
   */
  private CiProgram titled = CiProgram.ALDET;

  /** ORMAS is solving the reference of a coupled-pair run, which has limits of its own. */
  private @Nullable EnergyKind kindAfterReference;

  DeterminantHeaders(LogCursor line, CiContext context) {
    this.line = line;
    this.context = context;

    line.on(() -> titled = CiProgram.ALDET, "AMES LABORATORY DETERMINANTAL FULL CI");
    line.on(() -> titled = CiProgram.GENCI, "AMES LABORATORY DETERMINANTAL GENERAL CI");
    line.on(() -> titled = CiProgram.FSOCI, "DETERMINANTAL FULL SECOND ORDER CI");
    line.on(() -> titled = CiProgram.ORMAS, "DIRECT DETERMINANT");
    line.on(() -> context.declare(titled).group = line.lastWord(), "THE POINT GROUP =");
    onAny(ci -> ci.stateLabel = line.lastWord(), "THE STATE SYMMETRY =");
    onStrings(ci -> ci.core = line.lastCount(), "NUMBER OF CORE ORBITALS =");
    // MRPT correlates the valence orbitals, but its reference CI keeps them filled.
    onStrings(ci -> ci.core += line.lastCount(), "NUMBER OF VALENCE ORBITALS =");
    onStrings(ci -> ci.active = line.lastCount(), "NUMBER OF ACTIVE ORBITALS =");
    onStrings(ci -> ci.external = line.lastCount(), "NUMBER OF EXTERNAL ORBITALS =");
    onAny(ci -> ci.alpha = electrons(ci, ci.alpha), "NUMBER OF ALPHA ELECTRONS =");
    onAny(ci -> ci.beta = electrons(ci, ci.beta), "NUMBER OF BETA ELECTRONS =");
    onAny(this::readSymmetries, "SYMMETRIES FOR THE % CORE");
    onAny(ci -> ci.subspaceOrbitals = limits(ci.subspaceOrbitals), "NO OF ORBITALS IN EACH SPACE");
    onAny(ci -> ci.minElectrons = limits(ci.minElectrons), "MIN NO OF ELECS IN EACH SPACE");
    onAny(ci -> ci.maxElectrons = limits(ci.maxElectrons), "MAX NO OF ELECS IN EACH SPACE");
    onStrings(this::readIrrep, "THE NUMBER OF DETERMINANTS HAVING SPACE SYMMETRY");
    onStrings(
        this::readDeterminants,
        "IN POINT GROUP",
        "NUMBER OF DETERMINANTS TO BE READ IN",
        "TOTAL NUMBER OF DETERMINANTS IN LIST NOW");
    context.on(
        ci -> !line.contains("NONE"),
        ci -> ci.kind = EnergyKind.COUPLED_PAIR,
        "CEPA =",
        "CEPA SUPERCEDES",
        "TOTAL CEPA CALCULATION");
    line.on(context::inheritLimits, "EXECUTING INITIAL CI FOR REFERENCE STATES");
    // SACAS lists the complete space in several irreps.
    context.on(
        ci -> line.contains("SACAS"),
        ci -> ci.definition = new CiSpace.Complete(),
        "GLIST SPECIFICATION");
    onAny(this::startReference, "CALCULATION OF REFERENCE ENERGY");
    onAny(this::endReference, "END OF REFERENCE ENERGY");
  }

  private void onAny(Consumer<Declaration> action, String phrase) {
    context.on(ci -> true, action, phrase);
  }

  private void onStrings(Consumer<Declaration> action, String... phrases) {
    context.on(ci -> ci.program.printsStrings(), action, phrases);
  }

  /** The active electrons of one spin. GUGA counts the core's too, and an SCF's line is no CI's. */
  private int electrons(Declaration declared, int before) {
    if (declared.program == CiProgram.GUGA) {
      return line.lastCount() - declared.core;
    }
    return line.contains("ACTIVE") ? line.lastCount() : before;
  }

  private void readSymmetries(Declaration declared) {
    int[] counts = line.counts();
    if (declared.program == CiProgram.GUGA && counts.length == 3) {
      declared.core = counts[0];
      declared.active = counts[1];
      declared.external = counts[2];
    }
    declared.orbitalLabels.clear();
    boolean wanted = false;
    while (line.advance() && declared.orbitalLabels.size() <= ActiveSpace.MAX_ORBITALS) {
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
  private int[] limits(int @Nullable [] first) {
    return first == null ? line.countsGoingOn() : first;
  }

  private void readIrrep(Declaration declared) {
    declared.program = titled;
    declared.stateLabel = line.lastWord();
  }

  private void readDeterminants(Declaration declared) {
    long count = FortranNumbers.integer(line.lastWord());
    declared.determinants = count > 0 ? count : null;
  }

  private void startReference(Declaration declared) {
    kindAfterReference = declared.kind;
    declared.kind = EnergyKind.INTERMEDIATE;
    declared.definition = new CiSpace.Unknown("this is the reference of a larger CI");
  }

  private void endReference(Declaration declared) {
    if (kindAfterReference != null) {
      declared.kind = kindAfterReference;
      declared.definition = null;
      kindAfterReference = null;
    }
  }
}
