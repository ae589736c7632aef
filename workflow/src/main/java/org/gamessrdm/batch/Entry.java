package org.gamessrdm.batch;

import java.nio.file.Path;
import org.gamessrdm.workflow.input.Input;

/**
 * One job of a batch.
 *
 * @param place a relative path, ending in the job's name, that no other job of the batch has
 */
public record Entry(Input input, Path place) {
  static final String RESULTS = ".rdm";
}
