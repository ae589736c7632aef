package org.gamessrdm.workflow.work;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;

/** The threads that a job runs on, and where it reports its progress and its warnings. */
public record Context(Workers workers, Progress progress, Consumer<String> warnings) {
  /** A context that passes each warning on only once, as is needed when a log is read again. */
  public Context warningOnce() {
    Set<String> warned = ConcurrentHashMap.newKeySet();
    return new Context(
        workers,
        progress,
        text -> {
          if (warned.add(text)) {
            warnings.accept(text);
          }
        });
  }
}
