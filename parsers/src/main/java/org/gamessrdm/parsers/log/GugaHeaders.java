package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Reads the GUGA distinct row table's description of the CI, and how its iterations ended. */
final class GugaHeaders {
  private static final Set<String> ROLES =
      Set.of("FZC", "MCC", "DOC", "AOS", "BOS", "ALP", "VAL", "EXT", "FZV");

  private final LogCursor line;
  private final CiContext context;

  private Keywords table = new Keywords();
  private @Nullable Double criterion;
  private int stateLines;

  GugaHeaders(LogCursor line, CiContext context, boolean keepListing) {
    this.line = line;
    this.context = context;

    line.on(this::start, "GUGA DISTINCT ROW TABLE");
    onGuga(this::readOption, "GROUP=", "FORS=", "FOCI=", "SOCI=", "IEXCIT=");
    onGuga(this::readOption, "NFZC=", "NMCC=", "NBOS=", "NALP=");
    onGuga(this::readState, "THE ELECTRONIC STATE IS");
    onGuga(this::define, "THE WAVEFUNCTION CONTAINS");
    onGuga(
        ci -> ci.listing = CsfListing.read(line, ci, keepListing),
        "DETERMINANT CONTRIBUTION TO CSF");
    line.on(() -> criterion = line.lastNumber(), "CONVERGENCE CRITERION =");
    line.on(this::readIterations, "ITER. NO.JUST IMPROVED");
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

  private void onGuga(Consumer<Declaration> action, String... phrases) {
    context.on(ci -> ci.program == CiProgram.GUGA, action, phrases);
  }

  private void readOption(Declaration declared) {
    if (declared.csfs == MISSING) {
      table.add(line.stripped());
      declared.group = table.value("GROUP");
    }
  }

  private int count(String keyword) {
    long value = FortranNumbers.integer(table.value(keyword));
    return value == FortranNumbers.NO_INTEGER ? 0 : (int) Math.min(Math.abs(value), 1 << 20);
  }

  /** In a group with degenerate irreps, GAMESS may offer several labels. */
  private void readState(Declaration declared) {
    String term = line.lastWord();
    declared.stateLabel = ++stateLines == 1 ? term.substring(term.indexOf('-') + 1) : "";
    long multiplicity = FortranNumbers.integer(term.substring(0, Math.max(0, term.indexOf('-'))));
    declared.multiplicity = multiplicity > 0 && multiplicity < 1000 ? (int) multiplicity : MISSING;
  }

  /**
   * Takes the count of CSFs, and the first description of the space that it does not contradict.
   */
  private void define(Declaration declared) {
    declared.csfs = line.firstCount();
    ActiveSpace space = declared.space();
    if (space == null) {
      declared.definition = Declaration.NO_SIZES;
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
    String any = "2".repeat(space.orbitals());
    if (complete
        || (symmetry != null
            && irrep >= 0
            && CsfCount.of(space, limits, any, 0, symmetry, irrep) == declared.csfs)) {
      declared.definition = limits;
    } else if (symmetry == null || irrep < 0) {
      // With degenerate irreps there is no count to compare. The checks on the roots decide.
      declared.definition = reference.isEmpty() ? limits : excited(space, reference);
      declared.preferListing = !reference.isEmpty();
    } else if (!reference.isEmpty()
        && CsfCount.of(space, new CiSpace.Complete(), reference, excitation, symmetry, irrep)
            == declared.csfs) {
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

  /**
   * Many logs do not say in words how the Davidson iterations ended. A row has the iteration, a
   * count, the largest residual with eight decimals, its state, and then the energies.
   */
  private void readIterations() {
    double residual = 0;
    while (line.advanceIf(() -> line.cue() == null)) {
      double[] numbers = line.numbers();
      if (line.startsWithDigit() && line.firstCount() > 0 && numbers.length >= 5) {
        residual = numbers[2];
      }
    }
    context.setUnconverged(criterion != null && residual > criterion + 1e-8);
  }
}
