package org.gamessrdm.workflow.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What to take from an input, and where to look for what goes with it.
 *
 * @param block as {@code inspect} numbers them; null for the default block
 * @param state null for all
 * @param integrals a file that the user says belongs to the vectors
 * @param scratch further folders that may hold the job's other files
 * @param asRead whether to recompute nothing
 * @param budget the most work that recovery may do, in estimated seconds of one core
 */
public record Selection(
    @Nullable Integer block,
    @Nullable Integer state,
    @Nullable Path integrals,
    List<Path> scratch,
    boolean asRead,
    double budget) {
  /** Enough for CAS(14,14) in 150 basis functions. */
  public static final int DEFAULT_BUDGET = 1800;

  public static final Selection DEFAULT =
      new Selection(null, null, null, List.of(), false, DEFAULT_BUDGET);

  /** The chosen states of a list, or an error that names those that there are. */
  public <S> List<S> states(List<S> all, ToIntFunction<S> number, String file) {
    Integer wanted = state;
    if (wanted == null) {
      return all;
    }
    List<S> chosen = all.stream().filter(s -> number.applyAsInt(s) == wanted).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          file,
          "expected state "
              + wanted
              + ", found only states "
              + all.stream().map(s -> "" + number.applyAsInt(s)).collect(Collectors.joining(", "))
              + "; `gamess-rdm inspect` lists them");
    }
    return chosen;
  }
}
