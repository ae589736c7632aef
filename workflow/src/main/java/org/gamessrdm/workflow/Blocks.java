package org.gamessrdm.workflow;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.input.Selection;

/** Splits a selection of several blocks into one for each, since a job has one Hamiltonian. */
public final class Blocks {
  private Blocks() {}

  /**
   * A selection for each block that is asked for and has one of the states, in the log's order.
   * Each is for {@link Job#load}, which reads the log again: memory holds one block's vectors.
   */
  public static List<Selection> of(Input input, Selection selection) throws IOException {
    Numbers wanted = selection.blocks();
    if (wanted == null || wanted.isSingle()) {
      return List.of(selection);
    }
    StateFilter filter = selection.states();
    Dataset stored = DatasetLoader.read(input);
    if (stored != null) {
      Integer own = stored.source().block();
      boolean fits = wanted.isAll() || (own != null && wanted.contains(own));
      return List.of(selection.of(fits ? null : Integer.valueOf(wanted.first()), filter));
    }
    List<CiBlock> blocks = LogFile.outline(input, wanted);
    filter.select(blocks.stream().flatMap(block -> block.states().stream()).toList(), input.name());
    List<Selection> each = new ArrayList<>();
    for (CiBlock block : blocks) {
      List<Integer> kept =
          block.states().stream().filter(filter::keeps).map(PrintedState::number).toList();
      if (!kept.isEmpty()) {
        boolean listed = !filter.numbers().isAll();
        each.add(selection.of(block.number(), listed ? filter.with(Numbers.of(kept)) : filter));
      }
    }
    return each;
  }
}
