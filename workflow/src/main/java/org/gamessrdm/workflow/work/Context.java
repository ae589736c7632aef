package org.gamessrdm.workflow.work;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;

/** The threads and the budget of a job, and where it reports its progress and its warnings. */
public record Context(
    Workers workers, Progress progress, Consumer<String> warnings, Budget budget) {
  /** A context with no limit on the work. */
  public Context(Workers workers, Progress progress, Consumer<String> warnings) {
    this(workers, progress, warnings, new Budget(Double.POSITIVE_INFINITY));
  }

  public Context with(Budget other) {
    return new Context(workers, progress, warnings, other);
  }

  /** A context that passes each warning on only once, as is needed when a log is read again. */
  public Context warningOnce() {
    Set<String> warned = ConcurrentHashMap.newKeySet();
    Consumer<String> once =
        text -> {
          if (warned.add(text)) {
            warnings.accept(text);
          }
        };
    return new Context(workers, progress, once, budget);
  }
}
