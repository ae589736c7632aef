package org.gamessrdm.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gamessrdm.files.Author;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** One input with its options. It gathers the warnings, and keeps internal exceptions inside. */
final class Call {
  /** A step of the workflow. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException;
  }

  /** A step that only writes. */
  @FunctionalInterface
  interface Writing {
    void run() throws IOException;
  }

  private final Input input;
  private final Options options;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Context context;

  Call(Path path, Options options) {
    this(path.toString(), path, options);
  }

  Call(String name, @Nullable Path path, Options options) {
    input = new Input(name, path);
    this.options = options;
    context = new Context(options.workers(), Progress.NONE, warnings::add);
  }

  Input input() {
    return input;
  }

  Options options() {
    return options;
  }

  Context context() {
    return context;
  }

  /** This call as a run of a command, whose files it may thus replace. */
  Author author(String command) throws IOException {
    return ResultFiles.author(command, input, options.selection(), context);
  }

  /** Those so far. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  <T> T run(Step<T> step) throws GamessRdmException {
    try {
      return step.run();
    } catch (IOException | UncheckedIOException | InputException | TooLargeException failure) {
      throw described(failure);
    }
  }

  /** Failures of the file system keep their own types, as callers of 1.0.0 may expect. */
  void write(Writing writing) throws IOException {
    try {
      writing.run();
    } catch (UncheckedIOException | InputException | TooLargeException failure) {
      throw described(failure);
    }
  }

  private GamessRdmException described(Exception failure) {
    return new GamessRdmException(Failures.describe(failure, input.name()), failure);
  }
}
