package org.gamessrdm.workflow.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.jspecify.annotations.Nullable;

/**
 * A log, read once, with the vectors of the chosen block.
 *
 * @param byDefault whether the user left the choice to us
 */
public record LogFile(Input input, GamessLog log, CiBlock block, Source source, boolean byDefault) {

  /** A log that is in order but holds no CI vector: a failure for a user, nothing for a hook. */
  public static final class NoCiException extends InputException {
    NoCiException(String file, String reason) {
      super(file, reason);
    }
  }

  /**
   * Reads the log.
   *
   * @param number of the block; null for the default one
   */
  public static LogFile read(Input input, @Nullable Integer number, Consumer<String> warnings)
      throws IOException {
    LogFile file =
        read(input, number == null ? Retention.DEFAULT_BLOCK : Retention.block(number), number);
    file.log.warnings().forEach(warnings);
    return file;
  }

  private static LogFile read(Input input, Retention retention, @Nullable Integer number)
      throws IOException {
    FileKind kind = input.kind();
    if (kind != FileKind.LOG && kind != FileKind.OTHER) {
      throw new InputException(
          input.name(),
          "expected a GAMESS log or a dataset, found "
              + kind.description()
              + "; name the job's log, and its other files are found beside it");
    }
    try (DigestInputStream in = input.digested()) {
      GamessLog log = LogReader.read(in, input.name(), retention);
      Integer byDefault = log.defaultBlock();
      if (byDefault == null) {
        throw new NoCiException(input.name(), requireNonNullElse(log.whyNoCi(), "no CI vector"));
      }
      int chosen = requireNonNullElse(number, byDefault);
      if (chosen > log.blocks().size()) {
        throw new InputException(
            input.name(),
            "expected block %s, found only %s; `gamess-rdm inspect` lists them"
                .formatted(chosen, log.blocks().size()));
      }
      CiBlock block = log.blocks().get(chosen - 1);
      Source source =
          new Source(input.fileName(), Input.sha256(in), log.program(), chosen, block.line());
      return new LogFile(input, log, block, source, number == null);
    }
  }

  /**
   * Another block of the same run. A stream cannot be read again, so its other blocks come without
   * their coefficients, and recovery goes by their energies.
   */
  public LogFile at(CiBlock other) throws IOException {
    int number = other.number();
    if (number == block.number()) {
      return this;
    }
    GamessLog again = input.isFile() ? read(input, Retention.block(number), number).log : log;
    Source there =
        new Source(source.file(), source.sha256(), source.program(), number, other.line());
    return new LogFile(input, again, again.blocks().get(number - 1), there, byDefault);
  }

  /**
   * The CIs whose states share one zero with this block's, itself included, in the log's order.
   * Only a TRANSITN run has more than one. Of a CI that MCQDPT prints twice, the later block is
   * taken.
   */
  public List<CiBlock> run() {
    if (!log.transitionBlocks().contains(block.number())) {
      return List.of(block);
    }
    List<CiBlock> run = new ArrayList<>();
    for (int number : log.transitionBlocks()) {
      CiBlock other = log.blocks().get(number - 1);
      if (number == block.number()
          || (other.kind() == block.kind()
              && other.setup().method().equals(block.setup().method())
              && other.setup().space() != null
              && !moved(other, block)
              && !repeats(other, block))) {
        run.removeIf(earlier -> repeats(earlier, other));
        run.add(other);
      }
    }
    return run;
  }

  private static boolean repeats(CiBlock one, CiBlock other) {
    return Objects.equals(one.setup().space(), other.setup().space())
        && Objects.equals(one.setup().stateIrrep(), other.setup().stateIrrep())
        && haveSameEnergies(one.states(), other.states());
  }

  static boolean haveSameEnergies(List<PrintedState> a, List<PrintedState> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(i -> Math.abs(a.get(i).energy() - b.get(i).energy()) < GamessLog.SAME_ENERGY);
  }

  private static boolean moved(CiBlock block, CiBlock other) {
    Geometry own = block.geometry();
    Geometry others = other.geometry();
    return own != null && others != null && !own.isSameAs(others);
  }

  /** Some blocks of a log that can be read again, without their vectors. */
  public static List<CiBlock> outline(Input input, Numbers wanted) throws IOException {
    if (input.isStream()) {
      throw new InputException(
          input.name(),
          "expected a file, found a stream, which gives only one --block; save it as a file first");
    }
    GamessLog log = read(input, Retention.NONE, wanted.isAll() ? 1 : wanted.last()).log;
    return log.blocks().stream().filter(block -> wanted.contains(block.number())).toList();
  }

  /** What a reader of any of the block's results must know. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(block.notes());
    if (!log.finished()) {
      notes.add(
          new Note(NoteCode.UNFINISHED_JOB, "The log does not say that the job ended normally."));
    }
    String passed = byDefault ? passedOver() : "";
    if (!passed.isEmpty()) {
      String text = "Passed over: " + passed + "; --block all takes every block.";
      notes.add(new Note(NoteCode.OTHER_BLOCKS, text));
    }
    return notes;
  }

  /** Names the blocks that are at other geometries than the default block, or come after it. */
  private String passedOver() {
    CiBlock taken = log.blocks().get(requireNonNull(log.defaultBlock()) - 1);
    List<Integer> elsewhere = new ArrayList<>();
    List<Integer> later = new ArrayList<>();
    int geometries = 0;
    CiBlock previous = taken;
    for (CiBlock other : log.blocks()) {
      if (moved(other, taken)) {
        elsewhere.add(other.number());
        geometries += moved(other, previous) ? 1 : 0;
      } else if (other.number() > taken.number()) {
        later.add(other.number());
      }
      previous = other;
    }
    StringJoiner passed = new StringJoiner(" and ");
    if (!elsewhere.isEmpty()) {
      String noun = geometries == 1 ? "geometry" : "geometries";
      passed.add(geometries + " other " + noun + " (" + named(elsewhere) + ")");
    }
    if (!later.isEmpty()) {
      passed.add("the later " + named(later));
    }
    return passed.toString();
  }

  private static String named(List<Integer> blocks) {
    return (blocks.size() == 1 ? "block " : "blocks ") + Numbers.of(blocks);
  }
}
