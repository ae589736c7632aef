package org.gamessrdm.workflow.input;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What to take from an input, and where to look for what goes with it.
 *
 * @param blocks as {@code inspect} numbers them; null for the default block
 * @param integrals a file that the user says belongs to the vectors
 * @param scratch further folders that may hold the job's other files
 * @param asRead whether to recompute nothing
 * @param infer whether to fit the one-electron integrals even where they can be had otherwise
 * @param budget the most work that recovery may do, in estimated seconds of one core
 */
public record Selection(
    @Nullable Numbers blocks,
    StateFilter states,
    @Nullable Path integrals,
    List<Path> scratch,
    boolean asRead,
    boolean infer,
    double budget) {
  /** Enough for CAS(14,14) in 150 basis functions. */
  public static final int DEFAULT_BUDGET = 1800;

  public static final Selection DEFAULT =
      new Selection(null, StateFilter.ALL, null, List.of(), false, false, DEFAULT_BUDGET);

  public Selection {
    UsageException.unless(
        !infer || !(asRead || integrals != null),
        "--infer goes with neither --as-read nor --integrals");
  }

  public boolean hasSeveralBlocks() {
    return blocks != null && !blocks.isSingle();
  }

  /** The one block to load; null for the default one. */
  public @Nullable Integer block() {
    if (hasSeveralBlocks()) {
      throw new IllegalArgumentException("expected one block, found " + blocks);
    }
    return blocks == null ? null : blocks.first();
  }

  /** This selection, narrowed to some states of one block. */
  public Selection of(@Nullable Integer block, StateFilter kept) {
    return new Selection(
        block == null ? null : Numbers.of(block), kept, integrals, scratch, asRead, infer, budget);
  }
}
