package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.parsers.printed.PrintedIntegrals;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.trust.Remedies;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** One block of a log with its job's other files. It says which fit, and reads each only once. */
final class BlockFiles {
  static final String AFTER_MCSCF =
      "it is from an MCSCF run, whose scratch files are not those of its CI; "
          + "rerun as a CITYP job "
          + Remedies.ON_CONVERGED_ORBITALS;

  final GamessLog log;
  final CiBlock block;
  final Companions companions;
  final Workers workers;

  final Consumer<String> warnings;

  /** Null if the log cannot be read again. */
  private final @Nullable Path logFile;

  private final @Nullable Path dictionaryFile;
  private boolean dictionaryRead;
  private @Nullable DictionaryFile dictionary;
  private @Nullable PrintedIntegrals printed;
  private @Nullable List<OrbitalSet> punched;

  BlockFiles(LogFile file, Companions companions, @Nullable Path dictionaryFile, Context context) {
    log = file.log();
    block = file.block();
    logFile = file.input().isFile() ? file.input().path() : null;
    this.companions = companions;
    this.dictionaryFile = dictionaryFile;
    workers = context.workers();
    warnings = context.warningOnce().warnings();
  }

  /** Each CI overwrites the scratch files of the one before. */
  boolean isLastBlock() {
    return log.blocks().stream().noneMatch(other -> other.number() > block.number());
  }

  /** Whether the scratch files are as this block's CI wrote them. */
  boolean ownsScratch() {
    return isLastBlock() && !block.setup().mcscf();
  }

  /** The result of some work on a companion; if that fails, a warning and null. */
  <T> @Nullable T attempt(Path file, Supplier<@Nullable T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      warnings.accept(e.getMessage() + ". The file is not used");
    } catch (TooLargeException e) {
      warnings.accept(file + ": " + e.getMessage() + ". The file is not used");
    }
    return null;
  }

  /** F10, if there is one and it is of this geometry and basis. */
  @Nullable DictionaryFile dictionary() {
    Path file = dictionaryFile;
    if (!dictionaryRead && file != null) {
      dictionaryRead = true;
      dictionary = attempt(file, () -> ifOfThisBlock(DictionaryFile.read(file), file));
    }
    return dictionary;
  }

  /** Whether there is an F10 that cannot be used, which casts doubt on the files beside it. */
  boolean dictionaryIsAmiss() {
    return dictionaryFile != null && dictionary() == null;
  }

  /**
   * F10's orbitals; of kind CI if its energy shows that this block's CI was the last to use them.
   */
  @Nullable OrbitalSet dictionaryOrbitals() {
    DictionaryFile found = dictionary();
    if (found == null) {
      return null;
    }
    double energy = found.totalEnergy();
    boolean own =
        ownsScratch()
            && block.states().stream()
                .anyMatch(state -> Math.abs(state.energy() - energy) < GamessLog.SAME_ENERGY);
    return own ? found.orbitals().as(OrbitalSet.Kind.CI) : found.orbitals();
  }

  /** The sets of the input deck, then those of the punch file. */
  List<OrbitalSet> punched() {
    if (punched == null) {
      punched =
          new ArrayList<>(setsOf(Companion.INPUT, deck -> PunchReader.readInput(deck, warnings)));
      punched.addAll(
          setsOf(
              Companion.PUNCH,
              dat -> PunchReader.readPunch(dat, block.nuclearRepulsion(), warnings)));
    }
    return punched;
  }

  private List<OrbitalSet> setsOf(Companion companion, Function<Path, List<OrbitalSet>> reader) {
    Path file = companions.get(companion);
    List<OrbitalSet> sets =
        file == null ? null : attempt(file, () -> ofThisBasis(file, reader.apply(file)));
    return sets == null ? List.of() : sets;
  }

  boolean printsIntegrals() {
    return logFile != null && log.printsIntegrals();
  }

  String logName() {
    return logFile == null ? "the log" : IntegralFiles.name(logFile);
  }

  /** What the log prints before this block, from a second pass over it. */
  PrintedIntegrals printed() {
    Path file = logFile;
    if (printed == null && file != null && log.printsIntegrals()) {
      printed = attempt(file, () -> PrintedIntegrals.read(file, block.line(), warnings));
    }
    return printed != null ? printed : new PrintedIntegrals(null, null, null, null, null);
  }

  /** The repulsion from F10, or else from the log. The error if neither has it names the file. */
  double nuclearRepulsion(String file) {
    DictionaryFile found = dictionary();
    Double stated = block.nuclearRepulsion();
    Geometry geometry = block.geometry();
    if (found != null
        && (stated == null
            || Math.abs(stated - found.nuclearRepulsion()) < GamessLog.SAME_ENERGY)) {
      return found.nuclearRepulsion();
    } else if (stated != null) {
      return stated;
    } else if (geometry != null) {
      return geometry.nuclearRepulsion();
    }
    throw new InputException(
        file, "it has no nuclear repulsion, and the log prints none; put the job's F10 beside it");
  }

  /** The nuclear repulsion plus the energy of the core. */
  double constant(ActiveSpace space, String file) {
    DictionaryFile found = ownsScratch() ? dictionary() : null;
    Double core = block.frozenCoreEnergy();
    if (found != null && found.frozenCoreEnergy() != 0) {
      core = found.frozenCoreEnergy();
    }
    if (space.core() == 0) {
      return nuclearRepulsion(file);
    } else if (core == null) {
      throw new InputException(
          file, "it has no core energy, and the log prints none; put the job's F10 beside it");
    }
    return nuclearRepulsion(file) + core;
  }

  private @Nullable DictionaryFile ifOfThisBlock(DictionaryFile found, Path file) {
    Geometry geometry = block.geometry();
    Basis basis = log.basis();
    Double core = block.frozenCoreEnergy();
    String other = null;
    if (geometry != null && !found.isAt(geometry)) {
      other = "geometry";
    } else if (basis != null && basis.functions() != found.orbitals().functions()) {
      other = "basis";
    } else if (ownsScratch()
        && core != null
        && found.frozenCoreEnergy() != 0
        && Math.abs(core - found.frozenCoreEnergy()) > GamessLog.SAME_ENERGY) {
      other = "core energy";
    }
    // The file of a run with several geometries is of the last, as it should be.
    if (other != null && isLastBlock()) {
      throw new InputException(
          file.toString(),
          "its " + other + " is not that of the log's last CI, so it is of another run or step");
    }
    return other == null ? found : null;
  }

  private List<OrbitalSet> ofThisBasis(Path file, List<OrbitalSet> sets) {
    Basis basis = log.basis();
    List<OrbitalSet> fitting =
        sets.stream().filter(set -> basis == null || set.functions() == basis.functions()).toList();
    if (basis != null && fitting.isEmpty() && !sets.isEmpty()) {
      throw new InputException(
          file.toString(),
          "expected orbitals over the log's %s basis functions, found $VEC over %s"
              .formatted(basis.functions(), sets.get(0).functions()));
    }
    return fitting;
  }
}
