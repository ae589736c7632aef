package org.gamessrdm.model;

import java.io.File;
import java.util.List;
import java.util.Locale;

/** What the end of a file's name suggests. Formats themselves are told by content. */
public final class FileNames {
  /** The endings that a compressed file's name may have gained. */
  public static final List<String> COMPRESSED = List.of(".gz", ".bz2", ".xz");

  private FileNames() {}

  /** The last part of a name, which need be no path: Windows allows none called {@code <stdin>}. */
  public static String withoutFolder(String name) {
    return name.substring(name.lastIndexOf(File.separatorChar) + 1);
  }

  /** {@code JOB.log} of {@code JOB.log.gz}. */
  public static String uncompressed(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 && COMPRESSED.contains(name.substring(dot).toLowerCase(Locale.ROOT))
        ? name.substring(0, dot)
        : name;
  }
}
