package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.parsers.text.LineCursor;

/** Reads what H. Nakano's programs, MCQDPT and GMCCI, declare. */
final class NakanoHeaders {
  private static final Pattern ORBITAL_IRREP = Pattern.compile("(\\d{1,5})= *(\\d),(\\S+)");

  private final LineCursor line;
  private final Cues cues;
  private final CiContext context;
  private final JobOptions options;
  private int electrons;
  private int stateIrrep;
  private int references;
  private boolean usesSymmetry;
  private int[] ras = new int[0];

  NakanoHeaders(LineCursor line, Cues cues, CiContext context, JobOptions options) {
    this.line = line;
    this.cues = cues;
    this.context = context;
    this.options = options;
    listenToMcqdpt();
    listenToGmcci();
  }

  private void listenToMcqdpt() {
    cues.on(() -> context.declare(CiProgram.MCQDPT), "MRMP/MCQDPT INPUT PARAMETERS");
    onMcqdpt("# OF ELECTRONS =", (ci, count) -> electrons = count);
    onMcqdpt("SPIN MULTIPLICITY =", (ci, count) -> ci.multiplicity = count);
    onMcqdpt("SPATIAL STATE SYMMETRY =", (ci, count) -> stateIrrep = count);
    onMcqdpt("# OF FROZEN CORE ORBITALS =", (ci, count) -> ci.core = count);
    onMcqdpt("# OF DOUBLY OCCUPIED ORBITALS =", (ci, count) -> ci.core += count);
    onMcqdpt("# OF ACTIVE ORBITALS =", this::setActive);
    cues.on(
        () -> usesSymmetry = Fields.advance(line) && Fields.firstCount(line) == 0, "NOSYM PARAIO");
    cues.on(this::readIrreps, "THE SYMMETRY OF EACH ORBITAL IS");
    cues.on(() -> setKind(EnergyKind.VARIATIONAL), "### CAS-CI RESULTS");
    cues.on(
        () -> setKind(EnergyKind.INTERMEDIATE),
        "INTERMEDIATE CI STATE BASIS",
        "FINISHING SETUP FOR MRMP");
    cues.on(this::startPerturbed, "### MCQDPT2 RESULTS", "PERTURBED MCQDPT STATES");
  }

  private void listenToGmcci() {
    cues.on(this::startGmcci, "GMC-PT/GMC-QDPT");
    // An MCSCF optimises the frozen orbitals too, and prints "6 -> 0".
    onGmcci("# of frozen core orbs", (ci, count) -> ci.core = Fields.firstCount(line));
    onGmcci("# of doubly occ. orbs", (ci, count) -> ci.core += count);
    onGmcci("# of active orbs", (ci, count) -> ci.active = count);
    onGmcci("# of active electrons", (ci, count) -> electrons = count);
    onGmcci(
        "Reference type:", (ci, count) -> ci.definition = isCas() ? new CiSpace.Complete() : null);
    onGmcci("# of orbitals in RAS1-3", (ci, count) -> ras = Fields.counts(line));
    onGmcci("Excitation level =", this::setRas);
    onGmcci("# of orbitals =", (ci, count) -> ci.subspaceOrbitals = Fields.counts(line));
    onGmcci("# of minimum electrons", (ci, count) -> ci.minElectrons = Fields.counts(line));
    onGmcci("# of maximum electrons", (ci, count) -> ci.maxElectrons = Fields.counts(line));
    onGmcci("2*Sz =", this::setProjection);
    onGmcci(
        "State symmetry =",
        (ci, count) ->
            ci.stateLabel = count == Fields.MISSING ? Fields.lastWord(line) : ci.stateLabel);
    cues.on(this::startReference, "Reference wavefunctions:");
    cues.on(() -> setGmcKind(EnergyKind.PERTURBED), "Main characters of perturbed");
  }

  /** MCQDPT's list of sizes ends with the active orbitals, so no later line may change them. */
  private void onMcqdpt(String phrase, ObjIntConsumer<Declaration> action) {
    on(phrase, ci -> ci.program == CiProgram.MCQDPT && ci.active == Fields.MISSING, action);
  }

  private void onGmcci(String phrase, ObjIntConsumer<Declaration> action) {
    on(phrase, ci -> ci.program == CiProgram.GMCCI, action);
  }

  /** The action gets the current CI, if the line is about it, and the line's last count. */
  private void on(
      String phrase, Predicate<Declaration> applies, ObjIntConsumer<Declaration> action) {
    cues.on(
        () -> {
          if (applies.test(context.current())) {
            action.accept(context.current(), Fields.lastCount(line));
          }
        },
        phrase);
  }

  private void setKind(EnergyKind kind) {
    if (context.current().program == CiProgram.MCQDPT) {
      context.current().kind = kind;
    }
  }

  /**
   * GMC-PT's reference CI is a result only if it does not repeat an MCSCF's. It may be solved a
   * second time over rotated orbitals, which moves the energy of an incomplete space.
   */
  private void startReference() {
    boolean result = ++references == 1 && !context.followsMcscf();
    setGmcKind(result ? EnergyKind.VARIATIONAL : EnergyKind.INTERMEDIATE);
  }

  private void setGmcKind(EnergyKind kind) {
    if (context.current().program == CiProgram.GMCCI && !context.current().mcscf) {
      context.current().kind = kind;
    }
  }

  /** Without MCQDPT's own declaration, its tables would pass for those of a GUGA MCSCF. */
  private void startPerturbed() {
    if (context.current().program == CiProgram.GUGA) {
      context.declare(CiProgram.MCQDPT);
    }
    setKind(EnergyKind.PERTURBED);
  }

  private void setActive(Declaration declared, int orbitals) {
    declared.active = orbitals;
    declared.setElectrons(electrons - 2 * declared.core, declared.multiplicity - 1);
  }

  private void readIrreps() {
    Declaration declared = context.current();
    if (declared.program != CiProgram.MCQDPT) {
      return;
    }
    boolean irreps = usesSymmetry;
    declared.orbitalLabels.clear();
    while (line.next() && Fields.startsWithDigit(line)) {
      Matcher entry = ORBITAL_IRREP.matcher(line.stripped());
      while (entry.find()) {
        int place = Integer.parseInt(entry.group(1)) - declared.core;
        if (place >= 1 && place <= declared.active) {
          declared.orbitalLabels.add(entry.group(3));
        }
        if (Integer.parseInt(entry.group(2)) == stateIrrep) {
          declared.stateLabel = entry.group(3);
        }
        irreps |= !entry.group(2).equals("1");
      }
    }
    line.pushBack();
    // Under NOSYM=1 every orbital bears the name of the first irrep, whatever its symmetry.
    declared.group = irreps ? options.workingGroup() : "C1";
    declared.stateLabel = declared.group.equals("C1") ? "A" : declared.stateLabel;
  }

  /** Outside an MCSCF this is GMC-QDPT, and only later headings tell what its energies are. */
  private void startGmcci() {
    Declaration declared = context.declare(CiProgram.GMCCI);
    references = 0;
    declared.kind = declared.mcscf ? EnergyKind.VARIATIONAL : EnergyKind.INTERMEDIATE;
  }

  /** At most so many holes in RAS1 and electrons in RAS3. Any of the three may be empty. */
  private void setRas(Declaration declared, int level) {
    if (ras.length == 3) {
      int[] sizes = ras;
      int[] least = {Math.max(0, 2 * sizes[0] - level), 0, 0};
      int[] most = {2 * sizes[0], 2 * sizes[1], Math.min(level, 2 * sizes[2])};
      int[] used = IntStream.range(0, 3).filter(i -> sizes[i] != 0).toArray();
      declared.subspaceOrbitals = Arrays.stream(used).map(i -> sizes[i]).toArray();
      declared.minElectrons = Arrays.stream(used).map(i -> least[i]).toArray();
      declared.maxElectrons = Arrays.stream(used).map(i -> most[i]).toArray();
    }
    ras = new int[0];
  }

  private boolean isCas() {
    return Fields.after(line, "type:").equals("CAS");
  }

  private void setProjection(Declaration declared, int twiceSz) {
    declared.allProjections = line.contains("general");
    declared.setElectrons(electrons, declared.allProjections ? electrons % 2 : twiceSz);
  }
}
