package org.gamessrdm.parsers.log;

import java.util.Arrays;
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
  private final CiContext context;
  private final JobOptions options;
  private int electrons;
  private int stateIrrep;
  private int references;
  private boolean usesSymmetry;
  private int[] ras = new int[0];

  NakanoHeaders(LineCursor line, CiContext context, JobOptions options) {
    this.line = line;
    this.context = context;
    this.options = options;
  }

  void listen(Cues cues) {
    cues.on(() -> context.declare(CiProgram.MCQDPT), "MRMP/MCQDPT INPUT PARAMETERS");
    cues.on(this::startGmcci, "GMC-PT/GMC-QDPT");
    cues.on(
        this::readMcqdptCount,
        "# OF ELECTRONS =",
        "SPIN MULTIPLICITY =",
        "SPATIAL STATE SYMMETRY =",
        "# OF FROZEN CORE ORBITALS =",
        "# OF DOUBLY OCCUPIED ORBITALS =",
        "# OF ACTIVE ORBITALS =");
    cues.on(
        () -> usesSymmetry = Fields.advance(line) && Fields.firstCount(line) == 0, "NOSYM PARAIO");
    cues.on(this::readIrreps, "THE SYMMETRY OF EACH ORBITAL IS");
    cues.on(() -> setKind(EnergyKind.VARIATIONAL), "### CAS-CI RESULTS");
    cues.on(
        () -> setKind(EnergyKind.INTERMEDIATE),
        "INTERMEDIATE CI STATE BASIS",
        "FINISHING SETUP FOR MRMP");
    cues.on(this::startReference, "Reference wavefunctions:");
    cues.on(() -> setGmcKind(EnergyKind.PERTURBED), "Main characters of perturbed");
    cues.on(this::startPerturbed, "### MCQDPT2 RESULTS", "PERTURBED MCQDPT STATES");
    cues.on(
        this::readGmcciLine,
        "# of frozen core orbs",
        "# of doubly occ. orbs",
        "# of active orbs",
        "# of active electrons",
        "Reference type:",
        "# of orbitals in RAS1-3",
        "Excitation level =",
        "# of orbitals =",
        "# of minimum electrons",
        "# of maximum electrons",
        "2*Sz =",
        "State symmetry =");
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

  private void readMcqdptCount() {
    Declaration declared = context.current();
    int count = Fields.lastCount(line);
    if (declared.program != CiProgram.MCQDPT || declared.active != Fields.MISSING) {
      return;
    } else if (line.contains("ELECTRONS")) {
      electrons = count;
    } else if (line.contains("MULTIPLICITY")) {
      declared.multiplicity = count;
    } else if (line.contains("SYMMETRY")) {
      stateIrrep = count;
    } else if (line.contains("FROZEN")) {
      declared.core = count;
    } else if (line.contains("DOUBLY")) {
      declared.core += count;
    } else {
      declared.active = count;
      declared.setElectrons(electrons - 2 * declared.core, declared.multiplicity - 1);
    }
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

  private void readGmcciLine() {
    Declaration declared = context.current();
    int count = Fields.lastCount(line);
    if (declared.program != CiProgram.GMCCI) {
      return;
    } else if (line.contains("type:")) {
      declared.definition =
          Fields.after(line, "type:").equals("CAS") ? new CiSpace.Complete() : null;
    } else if (line.contains("frozen")) {
      // An MCSCF optimises these too, and prints "6 -> 0".
      declared.core = Fields.firstCount(line);
    } else if (line.contains("doubly")) {
      declared.core += count;
    } else if (line.contains("orbs")) {
      declared.active = count;
    } else if (line.contains("active")) {
      electrons = count;
    } else if (line.contains("RAS1-3")) {
      ras = Fields.counts(line);
    } else if (line.contains("level")) {
      setRas(declared, count);
    } else if (line.contains("orbitals")) {
      declared.subspaceOrbitals = Fields.counts(line);
    } else if (line.contains("minimum")) {
      declared.minElectrons = Fields.counts(line);
    } else if (line.contains("maximum")) {
      declared.maxElectrons = Fields.counts(line);
    } else if (line.contains("Sz")) {
      declared.allProjections = line.contains("general");
      declared.setElectrons(electrons, declared.allProjections ? electrons % 2 : count);
    } else if (count == Fields.MISSING) {
      declared.stateLabel = Fields.lastWord(line);
    }
  }
}
