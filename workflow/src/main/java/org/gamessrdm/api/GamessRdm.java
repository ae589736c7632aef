package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.work.Context;

/** The entry to the library. */
public final class GamessRdm {
  private GamessRdm() {}

  /** Analyses all states of the default block of a log, or of a dataset. */
  public static Analysis analyze(Path input) throws GamessRdmException {
    return analyze(input, Options.defaults());
  }

  /**
   * Does what {@code gamess-rdm analyze} does, but writes nothing.
   *
   * @param input a log or a dataset's folder
   * @throws GamessRdmException if the input cannot be used, or the heap is too small for it
   */
  public static Analysis analyze(Path input, Options options) throws GamessRdmException {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Context context = new Context(options.workers(), Progress.NONE, warnings::add);
    try {
      Job job =
          Job.load(
              new Input(input.toString(), input), options.selection(), options.analysis(), context);
      return new Analysis(job, job.analyse(options.analysis()), List.copyOf(warnings));
    } catch (IOException | InputException | TooLargeException failure) {
      throw new GamessRdmException(Failures.describe(failure, input.toString()), failure);
    }
  }
}
