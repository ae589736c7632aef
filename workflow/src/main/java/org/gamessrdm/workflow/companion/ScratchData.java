package org.gamessrdm.workflow.companion;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.deck.EcpGroups;
import org.gamessrdm.parsers.deck.GeneralCiList;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.parsers.printed.PrintedIntegrals;
import org.gamessrdm.workflow.companion.Companions.Companion;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.trust.Remedies;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * The integrals, whole vectors and orbitals that a job's files hold for one block of its log. Files
 * are read once, when first needed; one that cannot be used gives a warning. For one thread.
 */
public final class ScratchData {
  static final String AFTER_MCSCF =
      "it is from an MCSCF run, whose scratch files are not those of its CI; "
          + "rerun as a CITYP job "
          + Remedies.ON_CONVERGED_ORBITALS;

  final GamessLog log;
  final CiBlock block;
  final Companions companions;
  final Workers workers;

  private final Consumer<String> warnings;

  /** Null if the log cannot be read again. */
  private final @Nullable Path logFile;

  private final @Nullable Path named;

  /** F10, if there is one and it is of this geometry and basis. */
  final @Nullable DictionaryFile dictionary;

  /** Whether there is an F10 that cannot be used, which casts doubt on the files beside it. */
  final boolean dictionaryIsAmiss;

  private @Nullable PrintedIntegrals printed;
  private @Nullable List<OrbitalSet> punched;

  /**
   * Reads F10 alone.
   *
   * @param named a file of integrals that the user has named; no other is then tried
   */
  public ScratchData(LogFile file, Companions companions, @Nullable Path named, Context context) {
    log = file.log();
    block = file.block();
    logFile = file.input().isFile() ? file.input().path() : null;
    this.companions = companions;
    this.named = named;
    workers = context.workers();
    warnings = context.warnings();
    Path own = companions.get(Companion.DICTIONARY);
    Path f10 = own != null ? own : Companions.find(named, List.of()).get(Companion.DICTIONARY);
    dictionary =
        f10 == null ? null : attempt(f10, () -> ifOfThisBlock(DictionaryFile.read(f10), f10));
    dictionaryIsAmiss = f10 != null && dictionary == null;
  }

  /** The integrals that may belong to the block. A named file that cannot be used is an error. */
  public List<Candidate.Plan> integrals(ActiveSpace space) {
    StoredIntegrals stored = new StoredIntegrals(this, space);
    return named == null ? stored.found() : List.of(stored.named(named));
  }

  /** The state's vector from F12, with the printed sign, if it can be shown to be that state's. */
  public Optional<Wavefunction> fullVector(PrintedState state) {
    Path file = companions.get(Companion.CI_VECTOR);
    CiSetup setup = block.setup();
    if (file == null || setup.space() == null || state.vector() == null || !ownsScratch()) {
      return Optional.empty();
    }
    double threshold = requireNonNullElse(block.threshold(), 0.0);
    return Optional.ofNullable(
        attempt(
            file, () -> new StoredVector(CiVectorFile.open(file), state, threshold).read(setup)));
  }

  /** The block's further terms, with the digits that the job's files add to core potentials. */
  public List<HamiltonianTerm> terms() {
    List<Path> decks =
        Stream.of(Companion.INPUT, Companion.PUNCH)
            .flatMap(companion -> Stream.ofNullable(companions.get(companion)))
            .toList();
    return EcpGroups.refine(block.terms(), decks, warnings);
  }

  /** The CI, with the list of a GENCI run if the input deck has one of the declared size. */
  public CiSetup setup() {
    CiSetup setup = block.setup();
    ActiveSpace space = setup.space();
    Path deck = companions.get(Companion.INPUT);
    if (!(setup.definition() instanceof CiSpace.Listed) || space == null || deck == null) {
      return setup;
    }
    CiVector list =
        attempt(
            deck, () -> ConfigurationLists.determinants(space, GeneralCiList.read(deck, space)));
    return list != null && Objects.equals(setup.determinants(), (long) list.size())
        ? setup.with(new CiSpace.Enumerated(() -> list))
        : setup;
  }

  /** F10's orbitals, then those of the deck and the punch file if wanted, then the printed ones. */
  public List<OrbitalSet> orbitalSets(boolean withPunched) {
    List<OrbitalSet> sets = new ArrayList<>(Stream.ofNullable(dictionaryOrbitals()).toList());
    sets.addAll(withPunched ? punched() : List.of());
    sets.addAll(log.orbitalSets());
    return sets;
  }

  /** Each CI overwrites the scratch files of the one before. */
  boolean isLastBlock() {
    return block.number() == log.blocks().size();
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

  /**
   * F10's orbitals; of kind CI if its energy shows that this block's CI was the last to use them.
   */
  @Nullable OrbitalSet dictionaryOrbitals() {

    if (dictionary == null) {
      return null;
    }
    double energy = dictionary.totalEnergy();
    boolean own =
        ownsScratch()
            && block.states().stream()
                .anyMatch(state -> Math.abs(state.energy() - energy) < GamessLog.SAME_ENERGY);
    return own ? dictionary.orbitals().as(OrbitalSet.Kind.CI) : dictionary.orbitals();
  }

  /** The sets of the input deck, then those of the punch file. */
  List<OrbitalSet> punched() {
    if (punched == null) {
      Double repulsion = block.nuclearRepulsion();
      punched = new ArrayList<>(sets(Companion.INPUT, in -> PunchReader.readInput(in, warnings)));
      punched.addAll(sets(Companion.PUNCH, dat -> PunchReader.readPunch(dat, repulsion, warnings)));
    }
    return punched;
  }

  private List<OrbitalSet> sets(Companion companion, Function<Path, List<OrbitalSet>> reader) {
    Path file = companions.get(companion);
    List<OrbitalSet> sets =
        file == null ? null : attempt(file, () -> ofThisBasis(file, reader.apply(file)));
    return requireNonNullElse(sets, List.of());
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

    Double stated = block.nuclearRepulsion();
    Geometry geometry = block.geometry();
    if (dictionary != null
        && (stated == null
            || Math.abs(stated - dictionary.nuclearRepulsion()) < GamessLog.SAME_ENERGY)) {
      return dictionary.nuclearRepulsion();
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

    Double core = block.frozenCoreEnergy();
    if (ownsScratch() && dictionary != null && dictionary.frozenCoreEnergy() != 0) {
      core = dictionary.frozenCoreEnergy();
    }
    if (core == null && space.core() > 0) {
      throw new InputException(
          file, "it has no core energy, and the log prints none; put the job's F10 beside it");
    }
    return nuclearRepulsion(file) + (core == null || space.core() == 0 ? 0 : core);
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
}
