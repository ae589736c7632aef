package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;

/** Reads what H. Nakano's programs, MCQDPT and GMCCI, declare. */
final class NakanoHeaders {
  private static final Pattern ORBITAL_IRREP = Pattern.compile("(\\d{1,5})= *(\\d),(\\S+)");

  private static final Predicate<Declaration> MCQDPT = ci -> ci.program == CiProgram.MCQDPT;
  private static final Predicate<Declaration> GMCCI = ci -> ci.program == CiProgram.GMCCI;
  private static final Predicate<Declaration> GMC_PT = GMCCI.and(ci -> !ci.mcscf);

  private final LogCursor line;
  private final CiContext context;
  private int electrons;
  private int stateIrrep;
  private int references;
  private boolean usesSymmetry;
  private int[] ras = new int[0];

  NakanoHeaders(LogCursor line, CiContext context) {
    this.line = line;
    this.context = context;
    listenToMcqdpt();
    listenToGmcci();
  }

  private void listenToMcqdpt() {
    line.on(() -> context.declare(CiProgram.MCQDPT), "MRMP/MCQDPT INPUT PARAMETERS");
    onSize(ci -> electrons = line.lastCount(), "# OF ELECTRONS =");
    onSize(ci -> ci.multiplicity = line.lastCount(), "SPIN MULTIPLICITY =");
    onSize(ci -> stateIrrep = line.lastCount(), "SPATIAL STATE SYMMETRY =");
    onSize(ci -> ci.core = line.lastCount(), "# OF FROZEN CORE ORBITALS =");
    onSize(ci -> ci.core += line.lastCount(), "# OF DOUBLY OCCUPIED ORBITALS =");
    onSize(this::readActive, "# OF ACTIVE ORBITALS =");
    line.on(() -> usesSymmetry = line.advance() && line.firstCount() == 0, "NOSYM PARAIO");
    context.on(MCQDPT, this::readIrreps, "THE SYMMETRY OF EACH ORBITAL IS");
    context.on(MCQDPT, ci -> ci.kind = EnergyKind.VARIATIONAL, "### CAS-CI RESULTS");
    context.on(
        MCQDPT,
        ci -> ci.kind = EnergyKind.INTERMEDIATE,
        "INTERMEDIATE CI STATE BASIS",
        "FINISHING SETUP FOR MRMP");
    line.on(this::startPerturbed, "### MCQDPT2 RESULTS", "PERTURBED MCQDPT STATES");
  }

  private void listenToGmcci() {
    line.on(this::startGmcci, "GMC-PT/GMC-QDPT");
    // An MCSCF optimises the frozen orbitals too, and prints "6 -> 0".
    context.on(GMCCI, ci -> ci.core = line.firstCount(), "# of frozen core orbs");
    context.on(GMCCI, ci -> ci.core += line.lastCount(), "# of doubly occ. orbs");
    context.on(GMCCI, ci -> ci.active = line.lastCount(), "# of active orbs");
    context.on(GMCCI, ci -> electrons = line.lastCount(), "# of active electrons");
    context.on(
        GMCCI,
        ci -> ci.definition = line.after("type:").equals("CAS") ? new CiSpace.Complete() : null,
        "Reference type:");
    context.on(GMCCI, ci -> ras = line.counts(), "# of orbitals in RAS1-3");
    context.on(GMCCI, ci -> setRas(ci, line.lastCount()), "Excitation level =");
    context.on(GMCCI, ci -> ci.subspaceOrbitals = line.counts(), "# of orbitals =");
    context.on(GMCCI, ci -> ci.minElectrons = line.counts(), "# of minimum electrons");
    context.on(GMCCI, ci -> ci.maxElectrons = line.counts(), "# of maximum electrons");
    context.on(GMCCI, this::readProjection, "2*Sz =");
    context.on(
        GMCCI.and(ci -> line.lastCount() == MISSING),
        ci -> ci.stateLabel = line.lastWord(),
        "State symmetry =");
    context.on(GMC_PT, this::startReference, "Reference wavefunctions:");
    context.on(GMC_PT, ci -> ci.kind = EnergyKind.PERTURBED, "Main characters of perturbed");
  }

  /** MCQDPT's list of sizes ends with the active orbitals, so no later line may change them. */
  private void onSize(Consumer<Declaration> action, String phrase) {
    context.on(MCQDPT.and(ci -> ci.active == MISSING), action, phrase);
  }

  /**
   * GMC-PT's reference CI is a result only if it does not repeat an MCSCF's. It may be solved a
   * second time over rotated orbitals, which moves the energy of an incomplete space.
   */
  private void startReference(Declaration declared) {
    boolean result = ++references == 1 && !context.followsMcscf();
    declared.kind = result ? EnergyKind.VARIATIONAL : EnergyKind.INTERMEDIATE;
  }

  /** Without MCQDPT's own declaration, its tables would pass for those of a GUGA MCSCF. */
  private void startPerturbed() {
    if (context.current().program == CiProgram.GUGA) {
      context.declare(CiProgram.MCQDPT);
    }
    if (MCQDPT.test(context.current())) {
      context.current().kind = EnergyKind.PERTURBED;
    }
  }

  private void readActive(Declaration declared) {
    declared.active = line.lastCount();
    declared.setElectrons(electrons - 2 * declared.core, declared.multiplicity - 1);
  }

  private void readIrreps(Declaration declared) {
    boolean irreps = usesSymmetry;
    declared.orbitalLabels.clear();
    while (line.next() && line.startsWithDigit()) {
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
    declared.group = irreps ? context.options.workingGroup() : "C1";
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

  private void readProjection(Declaration declared) {
    declared.allProjections = line.contains("general");
    declared.setElectrons(electrons, declared.allProjections ? electrons % 2 : line.lastCount());
  }
}
