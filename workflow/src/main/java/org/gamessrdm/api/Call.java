package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** One command on one input. It gathers the warnings, and words every failure for a user. */
final class Call {
  final Input input;
  final Options options;
  final Context context;
  private final String command;
  private final Queue<String> warnings;

  Call(String command, Path path, Options options) {
    this(command, Input.of(path), options);
  }

  /** For a step on several inputs, whose failures each name their own file. */
  Call(String command, Options options) {
    this(command, new Input("", null), options);
  }

  Call(String command, Input input, Options options) {
    this(command, input, options, new ConcurrentLinkedQueue<>());
  }

  private Call(String command, Input input, Options options, Queue<String> warnings) {
    this.warnings = warnings;
    this.command = command;
    this.input = input;
    this.options = options;
    context = new Context(new Workers(options.threads), options.listener::progress, this::warn);
  }

  /** This call as part of another command, whose earlier files it may thus replace. */
  Call as(String other) {
    return new Call(other, input, options, warnings);
  }

  void warn(String text) {
    warnings.add(text);
    options.listener.warn(text);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  <T> T run(IOSupplier<T> step) throws GamessRdmException {
    try {
      return step.get();
    } catch (UsageException | GamessRdmException worded) {
      throw worded;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
      throw new GamessRdmException(Failures.describe(failure, input.name()), failure);
    }
  }

  /** The destination that a user named, or else the command's own beside the input. */
  ResultFiles files(@Nullable Path place) throws IOException {
    return ResultFiles.of(command, input, options.selection(), place, context);
  }

  /** Writes to a destination, and gives its path. */
  Path write(@Nullable Path place, IOConsumer<ResultFiles> writing) throws GamessRdmException {
    return run(
        () -> {
          ResultFiles files = files(place);
          writing.accept(files);
          return files.path();
        });
  }

  /** Works on the destination of the options, and gives its path; empty if they have none. */
  Optional<Path> atOutput(IOConsumer<ResultFiles> writing) throws GamessRdmException {
    return options.writes ? Optional.of(write(options.output, writing)) : Optional.empty();
  }

  /** Refuses a flag that names a folder or an input where a file is to be written. */
  ResultFiles requireFile(String flag, Path place) throws IOException {
    ResultFiles file = files(place);
    try {
      file.requireFile();
      return file;
    } catch (InputException unfit) {
      throw new UsageException(flag + ": " + unfit.getMessage());
    }
  }
}
