package org.gamessrdm.workflow.work;

import java.util.function.Consumer;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;

/** What a job runs on, and who hears of it. */
public record Context(Workers workers, Progress progress, Consumer<String> warnings) {}
