package org.gamessrdm.parsers.log;

import java.util.List;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * How one family of programs prints a state: its heading, its table's header and its rows. A new
 * layout is one class, and one line in {@link LoggedJob}.
 */
interface TableLayout {
  /** The notation of a block, unless its rows show another. */
  Layout layout();

  /** How a state's heading starts, as phrases for {@link Cues}. */
  List<String> headings();

  /**
   * What is known of the CI whose heading the cursor is on.
   *
   * @param current the CI that was declared last
   * @return null if the line only looks like a heading
   */
  @Nullable Declaration declaration(Declaration current);

  /** Reads the cursor's line. */
  PrintedState heading(Declaration declared);

  /**
   * Reads on to the end of the table's header.
   *
   * @param first whether this is the first state of its block
   * @param keep whether the rows are wanted as a vector
   * @return null if the heading has no table
   * @throws UnreadableTable if the header is not whole
   */
  @Nullable CiTable open(Declaration declared, PrintedState heading, boolean first, boolean keep);

  /** Whether the cursor's line, met outside any table, is without doubt one of these rows. */
  default boolean isRow() {
    return false;
  }

  /** How many states the CI has at most, where its program may print more. */
  default long mostStates(Declaration declared, @Nullable Layout layout) {
    return Long.MAX_VALUE;
  }

  /** The printed states, each once. */
  default List<PrintedState> distinct(Declaration declared, List<PrintedState> printed) {
    return printed;
  }
}
