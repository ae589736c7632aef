package org.gamessrdm.workflow.input;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.log.CiBlock;
import org.jspecify.annotations.Nullable;

/** Says what a run passes over when it takes a log's default block. */
final class OtherBlocks {
  private OtherBlocks() {}

  /** Null if all other blocks are earlier stages at the same geometry. */
  static @Nullable Note note(List<CiBlock> blocks, CiBlock taken) {
    List<Integer> elsewhere = new ArrayList<>();
    List<Integer> later = new ArrayList<>();
    int geometries = 0;
    CiBlock previous = taken;
    for (CiBlock block : blocks) {
      if (moved(block, taken)) {
        elsewhere.add(block.number());
        geometries += moved(block, previous) ? 1 : 0;
      } else if (block.number() > taken.number()) {
        later.add(block.number());
      }
      previous = block;
    }
    StringJoiner passed = new StringJoiner(" and ", "Passed over: ", "").setEmptyValue("");
    if (!elsewhere.isEmpty()) {
      passed.add(
          geometries
              + (geometries == 1 ? " other geometry (" : " other geometries (")
              + named(elsewhere)
              + ")");
    }
    if (!later.isEmpty()) {
      passed.add("the later " + named(later));
    }
    return passed.length() == 0
        ? null
        : new Note(NoteCode.OTHER_BLOCKS, passed + "; --block all takes every block.");
  }

  private static boolean moved(CiBlock block, CiBlock other) {
    Geometry own = block.geometry();
    Geometry others = other.geometry();
    return own != null && others != null && !own.isSameAs(others);
  }

  private static String named(List<Integer> blocks) {
    return (blocks.size() == 1 ? "block " : "blocks ") + Numbers.of(blocks);
  }
}
