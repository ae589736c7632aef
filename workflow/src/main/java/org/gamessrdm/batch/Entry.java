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

  /** The one job of a run. */
  public static Entry alone(Input input) {
    return alone(input, "");
  }

  /** The same, with a suffix that keeps its results apart from those of {@code analyze}. */
  public static Entry alone(Input input, String suffix) {
    return new Entry(input, Path.of((input.path() == null ? "stdin" : input.stem()) + suffix));
  }

  /** {@code JOB.rdm} beside the input. */
  public Path resultsBeside() {
    String name = place.getFileName() + RESULTS;
    Path path = input.path();
    if (path == null) {
      return Path.of(name);
    }
    boolean named = String.valueOf(path.getFileName()).equals(input.fileName());
    return (named ? path : path.toAbsolutePath().normalize()).resolveSibling(name);
  }
}
