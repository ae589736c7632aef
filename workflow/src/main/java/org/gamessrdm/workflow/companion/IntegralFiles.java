package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.fcidump.Fcidump;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.workflow.companion.Companions.Companion;

/** A file of integrals over molecular orbitals, used with no log. */
public final class IntegralFiles {
  private IntegralFiles() {}

  /**
   * All of an FCIDUMP, or of an F09 with the constants of the F10 beside it. An F09 does not tell
   * its electrons, which are then 0.
   */
  public static Fcidump load(Path file) {
    if (kind(file) == FileKind.FCIDUMP) {
      return FcidumpReader.read(file);
    }
    DictionaryFile dictionary = dictionaryBeside(file);
    double constant = dictionary.nuclearRepulsion() + dictionary.frozenCoreEnergy();
    Hamiltonian read = MoIntegralFile.read(file).hamiltonian();
    Hamiltonian hamiltonian = read.with(constant, read.oneElectron());
    return new Fcidump(hamiltonian, hamiltonian.orbitals(), 0, 0, List.of(), null, false);
  }

  /** An FCIDUMP, or an F09 with its F10, over the active orbitals of a space. */
  public static Integrals fit(Path file, ActiveSpace space) {
    if (kind(file) == FileKind.FCIDUMP) {
      return fitFcidump(file, space);
    }
    requireOrbitals(file, space.orbitals());
    return fold(load(file).hamiltonian(), 0, space, name(file));
  }

  static Integrals fitFcidump(Path file, ActiveSpace space) {
    Fcidump dump = FcidumpReader.read(file, space.core() + space.orbitals());
    int core = coreToFold(dump, space);
    if (core < 0) {
      String orCore =
          space.core() == 0 ? "" : ", or over the " + space.core() + " core orbitals too";
      throw new InputException(
          file.toString(),
          String.format(
              "expected integrals over the %s active orbitals%s, found NORB=%s and NELEC=%s; is it"
                  + " of another job?",
              space.orbitals(), orCore, dump.orbitals(), dump.electrons()));
    }
    return fold(dump.hamiltonian(), core, space, name(file));
  }

  /**
   * The integrals over the active orbitals. The Hamiltonian starts with the last {@code core} of
   * the space's core orbitals, and has the others folded in already.
   */
  static Integrals fold(Hamiltonian whole, int core, ActiveSpace space, String source) {
    DiagonalSums withCore =
        core == space.core() ? DiagonalSums.of(whole, core + space.orbitals()) : null;
    return new Integrals(FrozenCore.fold(whole, core, space.orbitals()), source, withCore);
  }

  static void requireOrbitals(Path moIntegrals, int expected) {
    int found = MoIntegralFile.orbitals(moIntegrals);
    if (found != expected) {
      throw new InputException(
          moIntegrals.toString(),
          String.format(
              "expected integrals over the %s active orbitals, found %s; it is of another job, or"
                  + " of an MCSCF",
              expected, found));
    }
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /**
   * How many of the file's first orbitals are core; -1 if it cannot span the space. NELEC can be
   * wrong, so it counts only where a negative constant shows that some core is folded in already.
   */
  private static int coreToFold(Fcidump dump, ActiveSpace space) {
    int spare = dump.orbitals() - space.orbitals();
    int extra = dump.electrons() - space.electrons();
    boolean told = extra >= 0 && extra % 2 == 0 && extra / 2 <= Math.min(spare, space.core());
    if (told && (dump.hamiltonian().constant() < 0 || spare < space.core())) {
      return extra / 2;
    }
    return spare >= space.core() ? space.core() : spare == 0 ? 0 : -1;
  }

  private static FileKind kind(Path file) {
    FileKind kind = FileKind.of(file);
    if (kind != FileKind.FCIDUMP && kind != FileKind.MO_INTEGRALS) {
      String hint =
          kind == FileKind.AO_INTEGRALS ? ", which can be used only with the job's log" : "";
      throw new InputException(
          file.toString(),
          "expected an FCIDUMP or GAMESS's F09, found " + kind.description() + hint);
    }
    return kind;
  }

  private static DictionaryFile dictionaryBeside(Path file) {
    Path found = Companions.find(file, List.of()).get(Companion.DICTIONARY);
    if (found == null) {
      throw new InputException(
          file.toString(),
          "an F09 has neither the nuclear repulsion nor the core energy; put the job's F10 beside"
              + " it, under the same name");
    }
    DictionaryFile dictionary = DictionaryFile.read(found);
    if (dictionary.mcscf()) {
      throw new InputException(file.toString(), ScratchData.AFTER_MCSCF);
    }
    return dictionary;
  }
}
