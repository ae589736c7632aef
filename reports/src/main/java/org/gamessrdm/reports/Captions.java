package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.SummaryRow;

/** The sentences that say what a table's numbers are. Each starts with a blank, or is empty. */
final class Captions {
  static final Text BORDER_GAP =
      Text.marked(
          " |*{E}_{border} − *{E}| is how far the energy moves from the state to the nearer border."
              + " It measures how loose the conditions are, and is no error of the calculation.");

  /** More methods than these are named without their active spaces. */
  private static final int MOST_SPACES = 3;

  private Captions() {}

  /** The method as a paper names it, such as CASSCF(4,4). */
  static String method(SummaryRow.Analysed row) {
    String theory = theory(row);
    ActiveSpace space = row.origin().space();
    return theory.matches("CASSCF|CASCI|MCSCF")
        ? theory + "(" + space.electrons() + "," + space.orbitals() + ")"
        : theory;
  }

  private static String theory(SummaryRow.Analysed row) {
    String label = row.origin().method();
    return CiMethod.named(label).map(Captions::theory).orElse(label)
        + (row.verdict().has(NoteCode.NOT_VARIATIONAL) ? " (not variational)" : "");
  }

  /** Of GAMESS's codes, only ALDET is sure to have a complete active space. */
  private static String theory(CiMethod method) {
    CiProgram program = method.program();
    if (program == CiProgram.ALDET) {
      return method.mcscf() ? "CASSCF" : "CASCI";
    } else if (method.mcscf()) {
      return program == CiProgram.ORMAS ? "ORMAS-MCSCF" : "MCSCF";
    } else if (program == CiProgram.MCQDPT) {
      return "MCQDPT reference CI";
    }
    return program.name().contains("CI") ? program.name() : program + "-CI";
  }

  static boolean mixesTheories(List<NamedRow> rows) {
    return names(rows, false).size() > 1;
  }

  static String methods(List<NamedRow> rows) {
    Set<String> names = names(rows);
    return names.isEmpty()
        ? ""
        : (names.size() > 1 ? " Methods: " : " Method: ") + and(names) + ".";
  }

  /** The method of the total energies, and whose they are. */
  static String energies(List<NamedRow> rows) {
    boolean printed = false;
    boolean ours = false;
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state && row.energy() != null) {
        printed |= state.origin().energyPrinted() != null;
        ours |= state.origin().energyPrinted() == null;
      }
    }
    if (!printed) {
      return methods(rows) + (ours ? " Energies are computed by gamess-rdm." : "");
    }
    String names = and(names(rows));
    return " Energies are the "
        + (names.isEmpty() ? "" : names + " ")
        + "values in the log"
        + (ours ? ", except in rows that gamess-rdm solved." : ".");
  }

  /** The perturbation theories of some rows, such as MCQDPT2; empty if they have none. */
  static Set<String> perturbations(List<NamedRow> rows) {
    Set<String> theories = new LinkedHashSet<>();
    for (NamedRow row : rows) {
      PerturbedEnergy perturbed = row.perturbed();
      if (perturbed != null) {
        theories.add(perturbed.method());
      }
    }
    return theories;
  }

  /** For a table that shows the perturbed energies. */
  static String perturbed(List<NamedRow> rows) {
    boolean multistate = false;
    for (NamedRow row : rows) {
      PerturbedEnergy perturbed = row.perturbed();
      multistate |= perturbed != null && perturbed.multistate();
    }
    return " The "
        + and(perturbations(rows))
        + " energies stand apart; all else is of the reference states."
        + (multistate ? " Roots are matched to those by their order, not by character." : "");
  }

  /** What "&lt;" means, if a cell has it. */
  static String bounds(List<Table.Line> lines) {
    for (Table.Line line : lines) {
      for (Cell cell : line.cells()) {
        if (cell instanceof Cell.Power power && power.below()) {
          return " A value with < cannot be told from zero at the precision of the input and"
              + " of the arithmetic.";
        }
      }
    }
    return "";
  }

  /** Such as "a, b and c". */
  static String and(Collection<String> words) {
    List<String> all = new ArrayList<>(words);
    String last = all.isEmpty() ? "" : all.remove(all.size() - 1);
    return all.isEmpty() ? last : String.join(", ", all) + " and " + last;
  }

  private static Set<String> names(List<NamedRow> rows) {
    Set<String> names = names(rows, true);
    return names.size() > MOST_SPACES ? names(rows, false) : names;
  }

  private static Set<String> names(List<NamedRow> rows, boolean withSpaces) {
    Set<String> names = new LinkedHashSet<>();
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state) {
        names.add(withSpaces ? method(state) : theory(state));
      }
    }
    names.remove("");
    return names;
  }
}
