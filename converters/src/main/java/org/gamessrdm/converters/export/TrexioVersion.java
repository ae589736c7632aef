package org.gamessrdm.converters.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The release 2.minor.patch of TREXIO whose layout a file follows. */
public record TrexioVersion(int minor, int patch) {
  /** That of release 1.0.0, and of Debian 12's library. */
  static final TrexioVersion DEFAULT = new TrexioVersion(2, 3);

  /** The newest whose specification was followed. */
  static final TrexioVersion CURRENT = new TrexioVersion(6, 1);

  private static final Pattern NUMBER = Pattern.compile("2\\.([2-6])(?:\\.(\\d{1,2}))?");

  /**
   * Reads a number such as 2.3 or 2.6.1, or the word {@code current}.
   *
   * @throws IllegalArgumentException for a release whose layout is not known
   */
  public static TrexioVersion parse(String text) {
    if (text.equalsIgnoreCase("current")) {
      return CURRENT;
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new IllegalArgumentException(
          "expected a TREXIO version from 2.2 to "
              + CURRENT
              + ", or current, found '"
              + text
              + "'");
    }
    return new TrexioVersion(
        Integer.parseInt(number.group(1)),
        number.group(2) == null ? 0 : Integer.parseInt(number.group(2)));
  }

  /** Whether {@code rdm.2e_updn} is the αβ block alone, as it was before 2.3. */
  boolean isOld() {
    return minor < 3;
  }

  @Override
  public String toString() {
    return "2." + minor + "." + patch;
  }
}
