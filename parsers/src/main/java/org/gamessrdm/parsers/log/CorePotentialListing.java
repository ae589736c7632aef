package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm.CorePotentials;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.parsers.deck.EcpGroups;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ECP POTENTIALS section, which lists each atom that has one, equivalent atoms too, and
 * the echoed cards that may have more digits.
 */
final class CorePotentialListing {
  private static final int MOST_TERMS = 1000;

  private final LogCursor line;
  private final JobOptions options;
  private final Supplier<@Nullable Geometry> geometry;
  private @Nullable EcpGroups echoed;

  /** The potentials by the atom's number, from 1. */
  private final SortedMap<Integer, CorePotential> potentials = new TreeMap<>();

  private final Map<Integer, Integer> coreElectrons = new HashMap<>();
  private boolean damaged;

  /** The fewest decimals in the potential that is being read. */
  private int decimals;

  CorePotentialListing(LogCursor line, JobOptions options, Supplier<@Nullable Geometry> geometry) {
    this.line = line;
    this.options = options;
    this.geometry = geometry;
    line.on(this::readAtom, "PARAMETERS FOR \"");
    line.on(() -> reject("these terms have no PARAMETERS heading"), "FOR L= % COEFF N ZETA");
    line.on(this::readModelPotential, "THE MCP PLACED ON ATOM");
    line.on(this::readRemoved, "THE ECP RUN REMOVES");
  }

  /** The electrons that the potentials replace, by the atom's number from 1. */
  Map<Integer, Integer> coreElectrons() {
    return coreElectrons;
  }

  /** Of a model potential only the charge is taken, which the geometry needs. */
  private void readModelPotential() {
    if (line.countAfter("ON ATOM") > 0 && line.countAfter("ZCORE=") >= 0) {
      coreElectrons.put(line.countAfter("ON ATOM"), line.countAfter("ZCORE="));
    }
  }

  private void publish() {
    options.setCorePotentials(
        damaged || potentials.isEmpty()
            ? Unmodelled.CORE_POTENTIALS
            : new CorePotentials(List.copyOf(potentials.values())));
  }

  private void reject(String problem) {
    if (!damaged) {
      line.warn(line.number(), "the core potentials are left out: " + problem);
    }
    damaged = true;
    publish();
  }

  private void readRemoved() {
    int listed = coreElectrons.values().stream().mapToInt(Integer::intValue).sum();
    if (!coreElectrons.isEmpty() && line.firstCount() != listed) {
      reject("those listed replace " + listed + " electrons, but the log says " + line.quoted());
    }
    publish();
  }

  /** A name may hold blanks and digits, so the numbers are those after it. */
  private void readAtom() {
    String text = line.stripped();
    int from = text.indexOf('"') + 1;
    String name = text.substring(from, Math.max(from, text.lastIndexOf('"'))).strip();
    int atom = line.countAfter("ON ATOM");
    Geometry nuclei = geometry.get();
    if (atom < 1 || nuclei == null || atom > nuclei.atoms().size()) {
      reject("expected one of the atoms of the coordinates, found " + line.quoted());
    } else if (line.contains("SAME AS")) {
      int original = line.countAfter("AS ATOM");
      coreElectrons.put(atom, coreElectrons.getOrDefault(original, 0));
      CorePotential same = potentials.get(original);
      if (same == null) {
        reject("atom " + original + " has none to copy");
      } else {
        potentials.put(atom, same.on(atom - 1));
      }
    } else if (line.countAfter("ZCORE") >= 0) {
      coreElectrons.put(atom, line.countAfter("ZCORE"));
      readPotential(atom, name, line.countAfter("ZCORE"), line.countAfter("LMAX"));
    } else {
      reject("expected ZCORE, found " + line.quoted());
    }
    publish();
  }

  /** The local part comes first, as L = LMAX, and then L from 0 up. */
  private void readPotential(int atom, String name, int core, int lmax) {
    if (lmax < 0 || lmax > CorePotential.HIGHEST_L) {
      reject("expected LMAX, found " + line.quoted());
      return;
    }
    decimals = Integer.MAX_VALUE;
    List<List<Term>> channels = new ArrayList<>();
    for (int l = -1; l < lmax; l++) {
      List<Term> terms = readChannel(l < 0 ? lmax : l);
      if (terms == null) {
        return;
      }
      channels.add(terms);
    }

    double rounding = 0.5 * Math.pow(10, -decimals);
    CorePotential printed = CorePotential.of(atom - 1, name, core, channels, rounding);
    echoed = echoed == null ? new EcpGroups(options.echo()) : echoed;
    potentials.put(atom, echoed.refine(printed));
  }

  private @Nullable List<Term> readChannel(int l) {
    if (!line.advance() || !line.startsWith("FOR L") || line.countAfter("FOR L") != l) {
      return expected("the terms for L=" + l);
    }
    List<Term> terms = new ArrayList<>();
    while (line.advanceIf(line::startsWithDigit)) {
      double[] row = line.numbers();
      if (row.length != 4
          || row[0] != terms.size() + 1
          || row[0] > MOST_TERMS
          || row[2] != Math.rint(row[2])
          || !new Term(row[1], (int) row[2], row[3]).isSound()) {
        return expected("term " + (terms.size() + 1) + " with its coefficient, power and exponent");
      }
      terms.add(new Term(row[1], (int) row[2], row[3]));
      decimals = Math.min(decimals, line.decimals());
    }
    return List.copyOf(terms);
  }

  private @Nullable List<Term> expected(String what) {
    reject("expected " + what + ", found " + line.quoted());
    line.pushBack();
    return null;
  }
}
