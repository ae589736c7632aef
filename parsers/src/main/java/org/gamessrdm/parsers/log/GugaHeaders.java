package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.parsers.text.LineCursor;
import org.gamessrdm.parsers.text.Numbers;

/** Reads the GUGA distinct row table's description of the CI. */
final class GugaHeaders {
  private static final Set<String> ROLES =
      Set.of("FZC", "MCC", "DOC", "AOS", "BOS", "ALP", "VAL", "EXT", "FZV");

  private final LineCursor line;
  private final CiContext context;
  private final boolean keepListing;
  private boolean complete;
  private int externalElectrons;
  private int excitation;
  private int doubly;
  private int singly;
  private int stateLines;

  GugaHeaders(LineCursor line, CiContext context, boolean keepListing) {
    this.line = line;
    this.context = context;
    this.keepListing = keepListing;
  }

  void listen(Cues cues) {
    cues.on(this::start, "GUGA DISTINCT ROW TABLE");
    cues.on(
        this::readOption,
        "GROUP=",
        "FORS=",
        "FOCI=",
        "SOCI=",
        "IEXCIT=",
        "NFZC=",
        "NMCC=",
        "NBOS=",
        "NALP=");
    cues.on(this::readState, "THE ELECTRONIC STATE IS");
    cues.on(this::readWalks, "THE WAVEFUNCTION CONTAINS");
    cues.on(this::readListing, "DETERMINANT CONTRIBUTION TO CSF");
  }

  /** Whether a word says how the reference fills an orbital, in the row under the irreps. */
  static boolean isOrbitalRole(String word) {
    return ROLES.contains(word);
  }

  private void start() {
    context.declare(CiProgram.GUGA);
    complete = false;
    externalElectrons = 0;
    excitation = 0;
    doubly = 0;
    singly = 0;
    stateLines = 0;
  }

  private boolean isGuga() {
    return context.current().program == CiProgram.GUGA;
  }

  private void readOption() {
    if (isGuga() && context.current().csfs == Fields.MISSING) {
      if (line.startsWith("GROUP")) {
        context.current().group = Fields.after(line, "GROUP");
      }
      complete |= isOn("FORS");
      externalElectrons = isOn("SOCI") ? 2 : isOn("FOCI") ? 1 : externalElectrons;
      excitation += count("IEXCIT");
      doubly += count("NDOC");
      singly += count("NAOS") + count("NBOS") + count("NALP");
    }
  }

  private boolean isOn(String keyword) {
    return Fields.after(line, keyword).equals("T");
  }

  private int count(String keyword) {
    long value = Numbers.integer(Fields.after(line, keyword));
    return value == Numbers.NO_INTEGER ? 0 : (int) Math.min(Math.abs(value), 1 << 20);
  }

  /** In a group with degenerate irreps, GAMESS may offer several labels. */
  private void readState() {
    if (isGuga()) {
      String term = Fields.lastWord(line);
      context.current().stateLabel = ++stateLines == 1 ? term.substring(term.indexOf('-') + 1) : "";
      long multiplicity = Numbers.integer(term.substring(0, Math.max(0, term.indexOf('-'))));
      context.current().multiplicity =
          multiplicity > 0 && multiplicity < 1000 ? (int) multiplicity : Fields.MISSING;
    }
  }

  private void readWalks() {
    if (isGuga()) {
      Declaration declared = context.current();
      declared.csfs = Fields.firstCount(line);
      declared.definition = definition(declared);
    }
  }

  private CiSpace definition(Declaration declared) {
    ActiveSpace space = declared.space();
    if (space == null) {
      return new CiSpace.Unknown("the log does not give the sizes of the CI");
    }
    CiSpace candidate;
    int outer = space.orbitals() - doubly - singly;
    if (externalElectrons > 0 || complete) {
      candidate = declared.excitedInto(declared.active, declared.external, externalElectrons);
    } else if (outer < 0 || excitation == 0) {
      return new CiSpace.Unknown("the log does not give the excitation level of the GUGA CI");
    } else if (singly == 0 || doubly == 0 || excitation >= space.electrons()) {
      candidate = declared.excitedInto(doubly + singly, outer, excitation);
    } else {
      List<CiSpace.Subspace> parts = new ArrayList<>();
      parts.add(new CiSpace.Subspace(doubly, Math.max(0, 2 * doubly - excitation), 2 * doubly));
      parts.add(new CiSpace.Subspace(singly, 0, 2 * singly));
      if (outer > 0) {
        parts.add(new CiSpace.Subspace(outer, 0, Math.min(2 * outer, excitation)));
      }
      candidate = new CiSpace.Ormas(List.copyOf(parts));
    }
    return isProven(declared, space, candidate)
        ? candidate
        : new CiSpace.Unknown(
            "the GUGA CI keeps a selection of CSFs that no occupation limits describe");
  }

  /** Limits are taken if they give GAMESS's count of CSFs, or if they cannot mean anything else. */
  private boolean isProven(Declaration declared, ActiveSpace space, CiSpace candidate) {
    OrbitalSymmetry symmetry = declared.symmetry(space.orbitals());
    int irrep = symmetry == null ? -1 : symmetry.group().irrep(declared.stateLabel);
    if (complete || symmetry == null || irrep < 0) {
      return complete || externalElectrons > 0 || singly == 0;
    }
    return CsfCount.of(space, candidate, symmetry, irrep) == declared.csfs;
  }

  private void readListing() {
    Declaration declared = context.current();
    ActiveSpace space = declared.space();
    if (isGuga() && space != null) {
      declared.listing = CsfListing.read(line, space, declared.csfs, keepListing);
    }
  }
}
