package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;

/** Words every failure for a user, in one line. */
public final class Failures {
  private Failures() {}

  /** The words that stand for a failed input in the results. */
  public static String reason(Throwable failure, Input input, Selection selection) {
    String reason = input.forResults(describe(failure, input.name()));
    Path integrals = selection.integrals();
    return integrals == null ? reason : Input.of(integrals).forResults(reason);
  }

  /** The message, which starts with the file at fault: {@code subject}, if no other is named. */
  public static String describe(Throwable failure, String subject) {
    String start = subject.isEmpty() ? "" : subject + ": ";
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause(), subject);
    } else if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied; -o names another place for the results";
    } else if (failure instanceof FileSystemException system) {
      return system.getFile() + ": " + requireNonNullElse(system.getReason(), "cannot be used");
    } else if (failure instanceof TooLargeException || failure instanceof IOException) {
      return start + failure.getMessage();
    } else if (failure instanceof OutOfMemoryError) {
      String heap = "the heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB ran out";
      return start + heap + "; set GAMESS_RDM_HEAP to more, such as GAMESS_RDM_HEAP=16g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String at =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return start + "internal error (" + failure + at + "); please report it with the input";
  }
}
