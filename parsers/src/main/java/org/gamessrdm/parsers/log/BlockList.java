package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.parsers.log.Nuclei.Site;
import org.jspecify.annotations.Nullable;

/** The blocks read so far, of which one is the default and at most one has its vectors. */
final class BlockList {
  private static final int BYTES_PER_STATE = 72;
  private static final int BYTES_PER_BLOCK = 160;
  private static final int BYTES_PER_ATOM = 64;
  private static final int RECENT_SETUPS = 16;

  private final Retention retention;
  private final List<CiBlock> blocks = new ArrayList<>();
  private final Map<CiSetup, CiSetup> setups = new HashMap<>();
  private final @Nullable Consumer<CiBlock> listener;
  private int count;
  private double bytes;
  private int defaultNumber;
  private long defaultLine;
  private int defaultRank;
  private int chosenNumber;
  private @Nullable Site chosenSite;

  /** With a listener, the blocks go to it and are not listed. */
  BlockList(Retention retention, @Nullable Consumer<CiBlock> listener) {
    this.listener = listener;
    this.retention = retention;
  }

  /** Whether the next block, of this sort, should have its vectors built. */
  boolean wants(EnergyKind kind, boolean strings) {
    return retention.equals(Retention.DEFAULT_BLOCK)
        ? rank(kind, strings) >= defaultRank
        : retention.block() == nextNumber();
  }

  int nextNumber() {
    return count + 1;
  }

  /** Refuses a log whose list of states alone would fill the heap. */
  void requireRoom(int pendingStates) {
    double needed = (listener == null ? bytes : 0) + (double) BYTES_PER_STATE * pendingStates;
    if (!Memory.fits(needed)) {
      Memory.require(2 * needed, "the list of over " + blocks.size() + " CI blocks");
    }
  }

  /** An equal setup that an earlier block holds, or this one. */
  CiSetup shared(CiSetup setup) {
    if (setups.size() > RECENT_SETUPS) {
      setups.clear();
    }
    CiSetup known = setups.putIfAbsent(setup, setup);
    bytes += known == null ? 2 * BYTES_PER_BLOCK : 0;
    return known == null ? setup : known;
  }

  void add(CiBlock block, Site site) {
    Geometry geometry = block.geometry();
    if (geometry != null
        && (blocks.isEmpty() || !geometry.equals(blocks.get(blocks.size() - 1).geometry()))) {
      bytes += (double) BYTES_PER_ATOM * geometry.atoms().size();
    }
    bytes += BYTES_PER_BLOCK + (double) BYTES_PER_STATE * block.states().size();
    count++;
    flush();
    blocks.add(block);
    int rank = rank(block.kind(), block.layout().strings());
    if (rank >= defaultRank) {
      defaultRank = rank;
      defaultNumber = block.number();
      defaultLine = block.line();
    }
    if (block.number() == (retention.block() > 0 ? retention.block() : defaultNumber)) {
      if (chosenNumber > 0 && retention.equals(Retention.DEFAULT_BLOCK)) {
        blocks.set(chosenNumber - 1, blocks.get(chosenNumber - 1).outline());
      }
      chosenNumber = block.number();
      chosenSite = site;
    }
  }

  /** Changes the blocks from this number on. One that a listener has had stays as it was. */
  void amend(int from, UnaryOperator<CiBlock> change) {
    for (int i = blocks.size() - 1; i >= 0 && blocks.get(i).number() >= from; i--) {
      CiBlock changed = change.apply(blocks.get(i));
      boolean retained = changed.number() == chosenNumber && !retention.equals(Retention.NONE);
      blocks.set(i, retained ? changed : changed.with(List.of(), changed.averaged()));
    }
  }

  /** The line of the default block; 0 while there is none. */
  long defaultLine() {
    return defaultLine;
  }

  /** Hands the last block to the listener, if there is one. */
  void flush() {
    if (listener != null) {
      blocks.forEach(listener);
      blocks.clear();
    }
  }

  List<CiBlock> list() {
    return Collections.unmodifiableList(blocks);
  }

  @Nullable Integer defaultNumber() {
    return defaultNumber == 0 ? null : defaultNumber;
  }

  /** The block that was asked for, or else the default one; 0 while there is none. */
  int chosenNumber() {
    return chosenNumber;
  }

  @Nullable Site chosenSite() {
    return chosenSite;
  }

  private static int rank(EnergyKind kind, boolean strings) {
    if (kind == EnergyKind.VARIATIONAL) {
      return strings ? 3 : 2;
    }
    return kind == EnergyKind.COUPLED_PAIR ? 1 : 0;
  }
}
