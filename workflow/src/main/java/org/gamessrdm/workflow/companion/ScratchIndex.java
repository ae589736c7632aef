package org.gamessrdm.workflow.companion;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which subfolders of a scratch folder hold files of which job. A batch asks once for each log, so
 * a large index is kept until it is fifty times as old as it took to make.
 */
final class ScratchIndex {
  /** Deep enough for SCR/JOB/DATE/JOB.F09 under a folder of several users or nodes. */
  private static final int DEPTH = 4;

  private static final int LARGE = 500;
  private static final int LIFETIMES = 50;
  private static final Map<Path, ScratchIndex> KEPT = new HashMap<>();

  private final Map<String, Set<Path>> folders = new HashMap<>();
  private final long expiry;
  private int entries;

  private ScratchIndex(Path root) {
    long start = System.nanoTime();
    visit(root, 1);
    long end = System.nanoTime();
    expiry = end + LIFETIMES * (end - start);
  }

  /**
   * The folders below {@code root} that hold a companion of this job, in the order of their names.
   */
  static synchronized List<Path> subfolders(Path root, String job) {
    KEPT.values().removeIf(index -> index.entries < LARGE || System.nanoTime() - index.expiry > 0);
    return List.copyOf(
        KEPT.computeIfAbsent(root, ScratchIndex::new).folders.getOrDefault(job, Set.of()));
  }

  private void visit(Path folder, int depth) {
    // A shared scratch folder has others' private folders in it, which list as null.
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      entries++;
      Optional<String> job = Companion.jobOf(name);
      if (job.isPresent() && depth > 1) {
        folders.computeIfAbsent(job.get(), key -> new TreeSet<>()).add(folder);
      } else if (job.isEmpty() && depth < DEPTH && new File(folder.toFile(), name).isDirectory()) {
        visit(folder.resolve(name), depth + 1);
      }
    }
  }
}
