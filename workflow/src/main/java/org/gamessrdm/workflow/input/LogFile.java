package org.gamessrdm.workflow.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.Note;
import org.gamessrdm.model.evidence.NoteCode;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.jspecify.annotations.Nullable;

/** A log, read once, with the vectors of the chosen block. */
public record LogFile(Input input, GamessLog log, CiBlock block, Source source) {
  /**
   * Reads the log.
   *
   * @param number of the block; null for the default one
   */
  public static LogFile read(Input input, @Nullable Integer number, Consumer<String> warnings)
      throws IOException {
    FileKind kind = input.kind();
    if (kind != FileKind.LOG && kind != FileKind.OTHER) {
      throw new InputException(
          input.name(),
          "expected a GAMESS log or a dataset, found "
              + kind.description()
              + "; name the job's log, and its other files are found beside it");
    }
    MessageDigest digest = Checksum.start();
    GamessLog log;
    try (InputStream in = new DigestInputStream(input.open(), digest)) {
      log =
          LogReader.read(
              in, input.name(), number == null ? Retention.DEFAULT_BLOCK : Retention.block(number));
      in.transferTo(OutputStream.nullOutputStream());
    }
    Integer fallback = log.defaultBlock();
    if (fallback == null) {
      throw new NoCiException(input.name(), requireNonNullElse(log.whyNoCi(), "no CI vector"));
    }
    log.warnings().forEach(warnings);
    int chosen = requireNonNullElse(number, fallback);
    if (chosen > log.blocks().size()) {
      throw new InputException(
          input.name(),
          "expected block "
              + chosen
              + ", found only "
              + log.blocks().size()
              + "; `gamess-rdm inspect` lists them");
    }
    CiBlock block = log.blocks().get(chosen - 1);
    return new LogFile(
        input,
        log,
        block,
        new Source(input.fileName(), Checksum.text(digest), log.program(), chosen, block.line()));
  }

  /** An error at the block. */
  public InputException error(String problem) {
    return new InputException(input.name(), block.line(), problem);
  }

  /** What a reader of any of the block's results must know. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(block.notes());
    if (!log.finished()) {
      notes.add(
          new Note(NoteCode.UNFINISHED_JOB, "The log does not say that the job ended normally."));
    }
    return notes;
  }
}
