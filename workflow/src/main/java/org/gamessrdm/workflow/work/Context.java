package org.gamessrdm.workflow.work;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;

/** What a job runs on, and who hears of it. */
public record Context(Workers workers, Progress progress, Consumer<String> warnings) {
  /** The same, but a warning is passed on only the first time, as for a log that is read again. */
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
