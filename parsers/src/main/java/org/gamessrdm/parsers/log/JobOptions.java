package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.parsers.deck.InputDeck;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.parsers.text.Keywords;
import org.jspecify.annotations.Nullable;

/** What a job says of itself as a whole: its options and its Hamiltonian. */
final class JobOptions {
  private static final String CARD = "INPUT CARD>";
  private static final int MOST_CARDS = 100_000;

  private static final Map<String, String> BUILT_IN_POTENTIALS =
      Map.of("SBKJC", "SBKJC", "SBK", "SBKJC", "HW", "Hay–Wadt", "MCP", "MCP");

  private final LogCursor line;

  private final Set<HamiltonianTerm> extraTerms = new LinkedHashSet<>();
  private HamiltonianTerm corePotentials = Unmodelled.CORE_POTENTIALS;
  private InputDeck echo = InputDeck.echoed("");
  private long lineBeforeEcho;
  private Keywords control = new Keywords();
  private Keywords relativity = new Keywords();
  private @Nullable Keywords basisOptions;
  private @Nullable String solventModel;
  private @Nullable String solvent;
  private String title = "";

  private String group = "C1";
  private int axisOrder = 1;
  private int processes = 1;
  private boolean printsIntegrals;

  /** Firefly does not list D5 among its options, and shows it only by this count. */
  private int droppedByFirefly = MISSING;

  JobOptions(LogCursor line) {
    this.line = line;
    line.on(() -> relativity = line.keywords(), "RELATIVISTIC WAVEFUNCTION OPTIONS");
    line.on(this::readTitle, "RUN TITLE~");
    line.on(this::readControl, "$CONTRL OPTIONS");
    line.on(() -> group = line.lastWord(), "THE POINT GROUP OF THE MOLECULE IS");
    line.on(() -> axisOrder = line.lastCount(), "THE ORDER OF THE PRINCIPAL AXIS IS");
    line.on(
        this::readProcesses,
        "PARALLEL VERSION RUNNING ON",
        "PARALLEL VERSION (",
        "MEMDDI DISTRIBUTED OVER");
    line.on(
        () -> printsIntegrals = true,
        "BARE NUCLEUS HAMILTONIAN INTEGRALS",
        "H = T + V-NE INTEGRALS",
        "SORTED MO INTEGRALS ARE");
    line.on(() -> basisOptions = line.keywords(), "BASIS OPTIONS~");
    line.on(() -> droppedByFirefly = line.lastCount(), "TOTAL NUMBER OF CONTAMINANTS DROPPED");
    line.on(this::readPcm, "INPUT FOR PCM SOLVATION");
    line.on(() -> setSolventModel("SS(V)PE"), "SVP- SOLVENT");
    line.on(() -> setSolventModel("Onsager SCRF"), "$SCRF OPTIONS");
    line.on(() -> extraTerms.add(Unmodelled.SOLVENT), "A SOLVENT MODEL IS IN USE");
    line.on(
        () -> extraTerms.add(Unmodelled.FRAGMENTS),
        "READING $EFRAG",
        "COORDINATES OF FRAGMENT MULTIPOLE CENTERS");
    line.on(Cues.Role.BREAK, this::readEcho, CARD);
  }

  String title() {
    return title;
  }

  /** The value of CITYP; empty for none. */
  String ciType() {
    return method("CITYP");
  }

  /** Whether an MCSCF is the job's only source of CI vectors. */
  boolean isPlainMcscf() {
    return control.value("SCFTYP").equals("MCSCF") && ciType().isEmpty() && !control.isOn("MPLEVL");
  }

  boolean isTransitionRun() {
    return control.value("RUNTYP").equals("TRANSITN");
  }

  String pointGroup() {
    return group.equals("S2N")
        ? "S" + 2 * axisOrder
        : group.equals("CINFV") || group.equals("DINFH")
            ? group
            : group.replace("N", Integer.toString(axisOrder));
  }

  boolean symmetryUsed() {
    return !control.isOn("NOSYM") && !pointGroup().equals("C1");
  }

  /** The group whose irreps label the SCF orbitals. */
  String workingGroup() {
    return symmetryUsed() ? pointGroup() : "C1";
  }

  /** The input cards that the log echoes, which are mostly only the first 50. */
  InputDeck echo() {
    return echo;
  }

  List<OrbitalSet> echoedOrbitals() {
    return PunchReader.readEcho(echo, FileNames.withoutFolder(line.name()), lineBeforeEcho);
  }

  /** How many contaminants of a basis the job dropped; null if its options are lost. */
  @Nullable Integer dropped(Basis basis) {
    if (droppedByFirefly >= 0 && droppedByFirefly <= basis.contaminants()) {
      return droppedByFirefly;
    } else if (isSpherical() || echo.keywords("$CONTRL").isOn("D5")) {
      return basis.contaminants();
    }
    return control.value("SCFTYP").isEmpty() ? null : 0;
  }

  /** ISPHER=0 forms the spherical harmonics too, but keeps the whole Cartesian space. */
  private boolean isSpherical() {
    return control.value("ISPHER").equals("1");
  }

  boolean printsIntegrals() {
    return printsIntegrals || control.value("NPRINT").equals("4");
  }

  int processes() {
    return processes;
  }

  /** Whether potentials replace some core electrons. */
  boolean hasCorePotentials() {
    return extraTerms.contains(Unmodelled.CORE_POTENTIALS)
        || extraTerms.contains(Unmodelled.MODEL_POTENTIALS);
  }

  /** Says that the job has core potentials, and what is known of them. */
  void setCorePotentials(HamiltonianTerm known) {
    extraTerms.add(Unmodelled.CORE_POTENTIALS);
    corePotentials = known;
  }

  List<HamiltonianTerm> extraTerms() {
    return extraTerms.stream()
        .map(term -> term == Unmodelled.CORE_POTENTIALS ? corePotentials : term)
        .map(
            term ->
                term == Unmodelled.RELATIVITY
                    ? RelativityOptions.term(relativity, isSpherical())
                    : term)
        .toList();
  }

  /** Some builds print no BASIS OPTIONS, and then the echoed $BASIS tells. */
  MethodNames names(@Nullable Basis basis, @Nullable Geometry geometry) {
    Keywords echoed = echo.keywords("$BASIS");
    Keywords given = basisOptions == null || echoed.isOn("EXTFIL") ? echoed : basisOptions;
    String used = workingGroup().replace("INF", "∞");
    return new MethodNames(
        basis == null || geometry == null ? null : BasisName.of(given, basis, geometry),
        used.charAt(0) + used.substring(1).toLowerCase(Locale.ROOT),
        BUILT_IN_POTENTIALS.get(method("PP") + method("ECP")),
        solventModel == null && echo.has("$COSGMS"::equals) ? "COSMO" : solventModel,
        solvent,
        method("RELWFN").isEmpty() ? null : method("RELWFN"));
  }

  /** Why a job with these options printed no CI table, and what to do. */
  String whyNoCi(Ending ending) {
    String scfType = control.value("SCFTYP");
    String functional = method("DFTTYP");
    boolean asked = !ciType().isEmpty() || scfType.equals("MCSCF");
    boolean spinFlip = method("TDDFT").equals("SPNFLP") || ciType().equals("SFCIS");
    if (spinFlip && !functional.isEmpty()) {
      return "this is spin-flip TD-DFT with the functional "
          + functional
          + ", whose states are no CI vectors; rerun with CITYP=SFCIS and no DFTTYP";
    } else if (spinFlip && scfType.equals("UHF")) {
      return "this is spin-flip CIS from a UHF reference, whose alpha and beta orbitals differ;"
          + " rerun with SCFTYP=ROHF";
    } else if (control.value("EXETYP").equals("CHECK")) {
      return "this is an EXETYP=CHECK run, which computes nothing; rerun with EXETYP=RUN";
    } else if (!asked && !scfType.isEmpty()) {
      return "this is "
          + scfType
          + (functional.isEmpty() ? "" : " DFT (" + functional + ")")
          + (control.isOn("MPLEVL") ? " and MP" + control.value("MPLEVL") : "")
          + (method("CCTYP").isEmpty() ? "" : " and " + method("CCTYP"))
          + (method("TDDFT").isEmpty() ? "" : " and TD-DFT")
          + " with no CI step; rerun with SCFTYP=MCSCF, or with CITYP=ALDET, ORMAS or GENCI";
    } else if (!ending.isNormal()) {
      return ending.whyNoCi();
    }
    return "this RUNTYP="
        + control.value("RUNTYP")
        + " run printed no CI table in a notation that can be read; rerun its geometry and orbitals"
        + " with RUNTYP=ENERGY, the default NPRINT, and ALDET or ORMAS for the CI";
  }

  private void readPcm() {
    Keywords pcm = line.keywords();
    String variant = pcm.value("IEF").replace("-", "");
    setSolventModel(
        pcm.isOn("SMD") || echo.keywords("$PCM").isOn("SMD")
            ? "SMD"
            : variant.equals("10") ? "C-PCM" : variant.equals("3") ? "IEF-PCM" : "PCM");
    String name = pcm.value("SOLVNT");
    solvent = name.matches("WATER|H2O") ? "water" : name.matches("|INPUT") ? null : name;
  }

  private void setSolventModel(String name) {
    extraTerms.add(Unmodelled.SOLVENT);
    solventModel = name;
  }

  private void readTitle() {
    if (line.next() && line.startsWith("---") && line.next()) {
      title = line.stripped();
    }
  }

  private void readProcesses() {
    if (line.contains("PROCESS")) {
      processes = Math.max(processes, line.firstCount());
    }
  }

  private void readEcho() {
    lineBeforeEcho = line.number() - 1;
    StringBuilder cards = new StringBuilder();
    do {
      cards
          .append(line.startsWith(CARD) ? line.stripped().substring(CARD.length()) : "")
          .append('\n');
    } while (line.next()
        && (line.startsWith(CARD) || line.isBlank() || line.isInterjection())
        && line.number() - lineBeforeEcho < MOST_CARDS);
    line.pushBack();
    echo = InputDeck.echoed(cards.toString());
    addIfEchoed(Unmodelled.FIELD, "$EFIELD");
    addIfEchoed(Unmodelled.FRAGMENTS, "$EFRAG");
    addIfEchoed(Unmodelled.SOLVENT, "$SCRF", "$COSGMS");
    addIfEchoed(Unmodelled.MOLECULAR_MECHANICS, "$QUANPO", "$LINK");
  }

  /** Some groups change the Hamiltonian just by being there. */
  private void addIfEchoed(HamiltonianTerm term, String... groups) {
    if (echo.has(List.of(groups)::contains)) {
      extraTerms.add(term);
    }
  }

  private void readControl() {
    control = line.keywords();

    // Older versions call the keyword ECP.
    String potentials = method("PP") + method("ECP");
    if (!potentials.isEmpty()) {
      extraTerms.add(
          potentials.equals("MCP") ? Unmodelled.MODEL_POTENTIALS : Unmodelled.CORE_POTENTIALS);
    }
    if (!method("RELWFN").isEmpty()) {
      extraTerms.add(Unmodelled.RELATIVITY);
    }
  }

  /** What a keyword of $CONTRL turns on; empty for NONE. */
  private String method(String keyword) {
    return control.value(keyword).equals("NONE") ? "" : control.value(keyword);
  }
}
