package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Keywords;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Reads the GUGA distinct row table's description of the CI, and how its iterations ended. */
final class GugaHeaders {
  private static final Set<String> ROLES =
      Set.of("FZC", "MCC", "DOC", "AOS", "BOS", "ALP", "VAL", "EXT", "FZV");

  private final LineCursor line;
  private final CiContext context;
  private final boolean keepListing;
  private Keywords table = new Keywords();
  private @Nullable Double criterion;
  private int stateLines;

  GugaHeaders(LineCursor line, Cues cues, CiContext context, boolean keepListing) {
    this.line = line;
    this.context = context;
    this.keepListing = keepListing;

    cues.on(this::start, "GUGA DISTINCT ROW TABLE");
    cues.on(this::readOption, "GROUP=", "FORS=", "FOCI=", "SOCI=", "IEXCIT=");
    cues.on(this::readOption, "NFZC=", "NMCC=", "NBOS=", "NALP=");
    cues.on(this::readState, "THE ELECTRONIC STATE IS");
    cues.on(this::readWalks, "THE WAVEFUNCTION CONTAINS");
    cues.on(this::readListing, "DETERMINANT CONTRIBUTION TO CSF");
    cues.on(() -> criterion = Fields.lastNumber(line), "CONVERGENCE CRITERION =");
    cues.on(() -> readIterations(cues), "ITER. NO.JUST IMPROVED");
  }

  /** Whether a word says how the reference fills an orbital, in the row under the irreps. */
  static boolean isOrbitalRole(String word) {
    return ROLES.contains(word);
  }

  private void start() {
    context.declare(CiProgram.GUGA);
    table = new Keywords();
    stateLines = 0;
  }

  private boolean isGuga() {
    return context.current().program == CiProgram.GUGA;
  }

  private void readOption() {
    if (isGuga() && context.current().csfs == Fields.MISSING) {
      table.add(line.stripped());
      context.current().group = table.value("GROUP");
    }
  }

  private int count(String keyword) {
    long value = FortranNumbers.integer(table.value(keyword));
    return value == FortranNumbers.NO_INTEGER ? 0 : (int) Math.min(Math.abs(value), 1 << 20);
  }

  /** In a group with degenerate irreps, GAMESS may offer several labels. */
  private void readState() {
    if (isGuga()) {
      String term = Fields.lastWord(line);
      context.current().stateLabel = ++stateLines == 1 ? term.substring(term.indexOf('-') + 1) : "";
      long multiplicity = FortranNumbers.integer(term.substring(0, Math.max(0, term.indexOf('-'))));
      context.current().multiplicity =
          multiplicity > 0 && multiplicity < 1000 ? (int) multiplicity : Fields.MISSING;
    }
  }

  private void readWalks() {
    if (isGuga()) {
      Declaration declared = context.current();
      declared.csfs = Fields.firstCount(line);
      define(declared);
    }
  }

  /** The first description of the space that GAMESS's count of CSFs does not contradict. */
  private void define(Declaration declared) {
    ActiveSpace space = declared.space();
    if (space == null) {
      declared.definition = new CiSpace.Unknown("the log does not give the sizes of the CI");
      return;
    }
    boolean complete = table.isOn("FORS");
    int externalElectrons = table.isOn("SOCI") ? 2 : table.isOn("FOCI") ? 1 : 0;
    int excitation = count("IEXCIT");
    int doubly = count("NDOC");
    int singly = count("NAOS") + count("NBOS") + count("NALP");
    int outer = space.orbitals() - doubly - singly;
    boolean byLevel = externalElectrons == 0 && !complete;
    if (byLevel && (outer < 0 || doubly + singly == 0)) {
      declared.definition =
          new CiSpace.Unknown("the log does not give the reference of the GUGA CI");
      return;
    }
    CiSpace limits =
        byLevel
            ? limits(declared, space, doubly, singly)
            : declared.excitedInto(declared.active, declared.external, externalElectrons);
    // An electron that moves between two open shells is excited too, which limits cannot say.
    String reference =
        byLevel && singly > 1 && excitation < space.electrons()
            ? "2".repeat(doubly) + "1".repeat(singly) + "0".repeat(outer)
            : "";
    OrbitalSymmetry symmetry = declared.symmetry(space.orbitals());
    int irrep = symmetry == null ? -1 : symmetry.group().irrep(declared.stateLabel);
    if (complete
        || (symmetry != null
            && irrep >= 0
            && CsfCount.of(space, limits, symmetry, irrep) == declared.csfs)) {
      declared.definition = limits;
    } else if (symmetry == null || irrep < 0) {
      // With degenerate irreps there is no count to compare. The checks on the roots decide.
      declared.definition = reference.isEmpty() ? limits : excited(space, reference);
      declared.preferListing = !reference.isEmpty();
    } else if (!reference.isEmpty()
        && CsfCount.of(space, reference, excitation, symmetry, irrep) == declared.csfs) {
      declared.definition = excited(space, reference);
    } else {
      declared.definition =
          table.isOn("INTACT")
              ? new CiSpace.Unknown(
                  "INTACT=.TRUE. keeps only some spin couplings of a configuration, which no list"
                      + " of determinants describes; rerun without it, or with NPRT=2 and"
                      + " PRTTOL=0.0")
              : limits;
      declared.preferListing = true;
    }
  }

  private CiSpace excited(ActiveSpace space, String reference) {
    int level = count("IEXCIT");
    return ConfigurationLists.spanned(space, () -> ConfigurationLists.excited(reference, level));
  }

  /** At most IEXCIT holes in the reference's full orbitals and electrons in its empty ones. */
  private CiSpace limits(Declaration declared, ActiveSpace space, int doubly, int singly) {
    int excitation = count("IEXCIT");
    int outer = space.orbitals() - doubly - singly;
    if (singly == 0 || doubly == 0 || excitation >= space.electrons()) {
      return declared.excitedInto(doubly + singly, outer, excitation);
    }
    List<CiSpace.Subspace> parts = new ArrayList<>();
    parts.add(new CiSpace.Subspace(doubly, Math.max(0, 2 * doubly - excitation), 2 * doubly));
    parts.add(new CiSpace.Subspace(singly, 0, 2 * singly));
    if (outer > 0) {
      parts.add(new CiSpace.Subspace(outer, 0, Math.min(2 * outer, excitation)));
    }
    return new CiSpace.Ormas(List.copyOf(parts));
  }

  private void readListing() {
    Declaration declared = context.current();
    ActiveSpace space = declared.space();
    if (isGuga() && space != null) {
      declared.listing = CsfListing.read(line, space, declared.csfs, keepListing);
    }
  }

  /**
   * Many logs do not say in words how the Davidson iterations ended. A row has the iteration, a
   * count, the largest residual with eight decimals, its state, and then the energies.
   */
  private void readIterations(Cues cues) {
    double residual = 0;
    while (Fields.advance(line) && cues.of(line) == null) {
      double[] numbers = Fields.numbers(line);
      if (Fields.startsWithDigit(line) && Fields.firstCount(line) > 0 && numbers.length >= 5) {
        residual = numbers[2];
      }
    }
    line.pushBack();
    context.setUnconverged(criterion != null && residual > criterion + 1e-8);
  }
}
