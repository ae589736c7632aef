package org.gamessrdm.parsers.log;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;

/** What a job says of itself as a whole: its options and its Hamiltonian. */
final class JobOptions {
  private static final int MOST_OPTION_LINES = 30;

  private final LineCursor line;
  private final Set<HamiltonianTerm> extraTerms = new LinkedHashSet<>();
  private HamiltonianTerm corePotentials = Unmodelled.CORE_POTENTIALS;
  private String functional = "";
  private boolean spinFlip;
  private String title = "";
  private String scfType = "";
  private String ciType = "NONE";
  private String runType = "";
  private String otherMethod = "";
  private String group = "C1";
  private int axisOrder = 1;
  private int processes = 1;
  private boolean perturbation;
  private boolean checkOnly;
  private boolean noSymmetry;
  private boolean spherical;
  private boolean printsIntegrals;

  JobOptions(LineCursor line, Cues cues) {
    this.line = line;
    cues.on(this::readTitle, "RUN TITLE~");
    cues.on(this::readControl, "$CONTRL OPTIONS");
    cues.on(() -> group = Fields.lastWord(line), "THE POINT GROUP OF THE MOLECULE IS");
    cues.on(() -> axisOrder = Fields.lastCount(line), "THE ORDER OF THE PRINCIPAL AXIS IS");
    cues.on(
        this::readProcesses,
        "PARALLEL VERSION RUNNING ON",
        "PARALLEL VERSION (",
        "MEMDDI DISTRIBUTED OVER");
    cues.on(
        () -> printsIntegrals = true,
        "BARE NUCLEUS HAMILTONIAN INTEGRALS",
        "H = T + V-NE INTEGRALS",
        "SORTED MO INTEGRALS ARE");
    cues.on(
        () -> extraTerms.add(Unmodelled.SOLVENT),
        "INPUT FOR PCM SOLVATION",
        "SVP- SOLVENT",
        "$SCRF OPTIONS",
        "A SOLVENT MODEL IS IN USE");
    cues.on(
        () -> extraTerms.add(Unmodelled.FRAGMENTS),
        "READING $EFRAG",
        "COORDINATES OF FRAGMENT MULTIPOLE CENTERS");
    cues.on(Cues.Role.BREAK, this::readEchoedGroup, "INPUT CARD> $");
  }

  String title() {
    return title;
  }

  String ciType() {
    return ciType;
  }

  /** Whether an MCSCF is the job's only source of CI vectors. */
  boolean isPlainMcscf() {
    return scfType.equals("MCSCF") && ciType.equals("NONE") && !perturbation;
  }

  boolean isTransitionRun() {
    return runType.equals("TRANSITN");
  }

  String pointGroup() {
    return group.equals("S2N")
        ? "S" + 2 * axisOrder
        : group.equals("CINFV") || group.equals("DINFH")
            ? group
            : group.replace("N", Integer.toString(axisOrder));
  }

  boolean symmetryUsed() {
    return !noSymmetry && !pointGroup().equals("C1");
  }

  boolean spherical() {
    return spherical;
  }

  boolean printsIntegrals() {
    return printsIntegrals;
  }

  int processes() {
    return processes;
  }

  /** Whether potentials replace some core electrons. */
  boolean hasCorePotentials() {
    return extraTerms.contains(Unmodelled.CORE_POTENTIALS)
        || extraTerms.contains(Unmodelled.MODEL_POTENTIALS);
  }

  /** Whether something outside the molecule acts on it, and so on its nuclei too. */
  static boolean hasSurroundings(List<HamiltonianTerm> terms) {
    return Stream.of(
            Unmodelled.SOLVENT,
            Unmodelled.FRAGMENTS,
            Unmodelled.FIELD,
            Unmodelled.MOLECULAR_MECHANICS)
        .anyMatch(terms::contains);
  }

  /** Says that the job has core potentials, and what is known of them. */
  void setCorePotentials(HamiltonianTerm known) {
    extraTerms.add(Unmodelled.CORE_POTENTIALS);
    corePotentials = known;
  }

  List<HamiltonianTerm> extraTerms() {
    return extraTerms.stream()
        .map(term -> term == Unmodelled.CORE_POTENTIALS ? corePotentials : term)
        .toList();
  }

  /** Why a job with these options printed no CI table, and what to do. */
  String whyNoCi(Ending ending) {
    boolean asked = !ciType.equals("NONE") || scfType.equals("MCSCF");
    if ((spinFlip || ciType.equals("SFCIS")) && !functional.isEmpty()) {
      return "this is spin-flip TD-DFT with the functional "
          + functional
          + ", whose states are no CI vectors; rerun with CITYP=SFCIS and no DFTTYP";
    } else if ((spinFlip || ciType.equals("SFCIS")) && scfType.equals("UHF")) {
      return "this is spin-flip CIS from a UHF reference, whose alpha and beta orbitals differ;"
          + " rerun with SCFTYP=ROHF";
    } else if (checkOnly) {
      return "this is an EXETYP=CHECK run, which computes nothing; rerun with EXETYP=RUN";
    } else if (!asked && !scfType.isEmpty()) {
      return "this is "
          + scfType
          + otherMethod
          + " with no CI step; rerun with SCFTYP=MCSCF, or with CITYP=ALDET, ORMAS or GENCI";
    } else if (!ending.isNormal()) {
      return ending.whyNoCi();
    }
    return "this RUNTYP="
        + runType
        + " run printed no CI table in a notation that can be read; rerun its geometry and orbitals"
        + " with RUNTYP=ENERGY, the default NPRINT, and ALDET or ORMAS for the CI";
  }

  private void readTitle() {
    if (line.next() && line.startsWith("---") && line.next()) {
      title = line.stripped();
    }
  }

  private void readProcesses() {
    if (line.contains("PROCESS")) {
      processes = Math.max(processes, Fields.firstCount(line));
    }
  }

  /** Groups that change the Hamiltonian by being there. A $ in the first column turns one off. */
  private void readEchoedGroup() {
    if (line.startsWith("INPUT CARD> ")) {
      switch (Fields.after(line, "$").toUpperCase(Locale.ROOT)) {
        case "EFIELD" -> extraTerms.add(Unmodelled.FIELD);
        case "EFRAG" -> extraTerms.add(Unmodelled.FRAGMENTS);
        case "SCRF", "COSGMS" -> extraTerms.add(Unmodelled.SOLVENT);
        case "QUANPO", "LINK" -> extraTerms.add(Unmodelled.MOLECULAR_MECHANICS);
        default -> {}
      }
    }
  }

  private void readControl() {
    for (int i = 0; i < MOST_OPTION_LINES && Fields.advance(line); i++) {
      if (!line.contains("=") && !line.startsWith("---")) {
        line.pushBack();
        return;
      }
      readSettings();
    }
  }

  /** Reads each {@code KEYWORD = value} of the line. Firefly keeps the input's lower case. */
  private void readSettings() {
    byte[] bytes = line.bytes();
    int keyword = line.first();
    int keywordEnd = keyword;
    for (int at = keyword; at < line.end(); at++) {
      if (bytes[at] == '=') {
        int value = FortranNumbers.skipBlanks(bytes, at + 1, line.end());
        set(
            line.text(keyword, keywordEnd),
            line.text(value, line.wordEnd(value)).toUpperCase(Locale.ROOT));
      } else if (bytes[at] != ' ') {
        keyword = at == keywordEnd ? keyword : at;
        keywordEnd = at + 1;
      }
    }
  }

  private void set(String keyword, String value) {
    switch (keyword) {
      case "SCFTYP" -> scfType = value;
      case "CITYP" -> ciType = value;
      case "RUNTYP" -> runType = value;
      case "EXETYP" -> checkOnly = value.equals("CHECK");
      case "MPLEVL" -> {
        perturbation = !value.equals("0");
        otherMethod += perturbation ? " and MP" + value : "";
      }
      case "NOSYM" -> noSymmetry = value.equals("1");
      case "ISPHER" -> spherical = value.equals("1");
      case "D5" -> spherical = value.equals("T");
      case "NPRINT" -> printsIntegrals |= value.equals("4");
      default -> {
        if (!value.equals("NONE")) {
          turnOn(keyword, value);
        }
      }
    }
  }

  private void turnOn(String keyword, String value) {
    switch (keyword) {
      case "PP", "ECP" ->
          extraTerms.add(
              value.equals("MCP") ? Unmodelled.MODEL_POTENTIALS : Unmodelled.CORE_POTENTIALS);
      case "RELWFN" -> extraTerms.add(Unmodelled.RELATIVITY);
      case "DFTTYP" -> {
        functional = value;
        otherMethod += " DFT (" + value + ")";
      }
      case "TDDFT" -> {
        spinFlip = value.equals("SPNFLP");
        otherMethod += " and TD-DFT";
      }
      case "CCTYP" -> otherMethod += " and " + value;
      default -> {}
    }
  }
}
