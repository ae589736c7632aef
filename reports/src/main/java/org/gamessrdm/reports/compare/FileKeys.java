package org.gamessrdm.reports.compare;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.FileNames;

/**
 * How a user's word names an input: as its path, the end of its path, a longer path, or its name
 * without extensions. It does if the two share a key, so that a hash table finds the matches.
 */
public final class FileKeys {
  private static final String ENDS = "ends:";
  private static final String WHOLE = "whole:";

  private FileKeys() {}

  static List<String> ofInput(String file) {
    String path = normal(file);
    List<String> keys = tails(ENDS, path);
    keys.add(WHOLE + path);
    String name = FileNames.uncompressed(path.substring(path.lastIndexOf('/') + 1));
    keys.add(ENDS + name);
    keys.add(ENDS + stem(file));
    return keys;
  }

  static List<String> ofWord(String word) {
    String path = normal(word);
    List<String> keys = tails(WHOLE, path);
    keys.add(ENDS + path);
    return keys;
  }

  /** {@code job} of {@code folder/job.log.gz}. */
  public static String stem(String file) {
    String path = normal(file);
    String name = FileNames.uncompressed(path.substring(path.lastIndexOf('/') + 1));
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String normal(String file) {
    String path = file.replace('\\', '/');
    return path.startsWith("./") ? path.substring(2) : path;
  }

  private static List<String> tails(String kind, String path) {
    List<String> tails = new ArrayList<>(List.of(kind + path));
    for (int at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) {
      tails.add(kind + path.substring(at + 1));
    }
    return tails;
  }
}
