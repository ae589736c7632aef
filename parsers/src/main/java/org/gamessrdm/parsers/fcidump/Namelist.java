package org.gamessrdm.parsers.fcidump;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** The header of an FCIDUMP: keys, each with its values, with or without commas between them. */
final class Namelist {
  private static final int MAX_LENGTH = 1 << 17;
  private static final Pattern END = Pattern.compile("[&$]END|/|[&$]$");
  private static final Pattern WORD = Pattern.compile("([^\\s,=]++)(\\s*+=)?");

  private final Map<String, List<String>> values = new HashMap<>();
  private final String file;
  private final long line;

  /** Reads from the current line, which opens the header, to the one that closes it. */
  Namelist(LineCursor lines) {
    file = lines.name();
    line = lines.number();
    List<String> current = new ArrayList<>();
    for (Matcher word = WORD.matcher(text(lines)); word.find(); ) {
      if (word.group(2) != null) {
        current = new ArrayList<>();
        values.put(word.group(1), current);
      } else {
        current.add(word.group(1));
      }
    }
  }

  /** Whether a key is set to true, or to a number other than 0. */
  boolean isSet(String key) {
    return values.getOrDefault(key, List.of()).stream()
        .anyMatch(value -> value.matches("\\.?T.*|(\\d+\\*)?[-+]?0*[1-9]\\d*"));
  }

  @Nullable Integer integer(String key) {
    List<Integer> all = integers(key);
    if (all.size() > 1) {
      throw error("expected one value for " + key + ", found " + all.size());
    }
    return all.isEmpty() ? null : all.get(0);
  }

  /** The values of a key, with Fortran's repeats such as {@code 4*1} written out. */
  List<Integer> integers(String key) {
    List<Integer> all = new ArrayList<>();
    for (String word : values.getOrDefault(key, List.of())) {
      int star = word.indexOf('*');
      long repeats = star < 0 ? 1 : FortranNumbers.integer(word.substring(0, star));
      long value = FortranNumbers.integer(word.substring(star + 1));
      if (value != (int) value || repeats < 1 || repeats > ActiveSpace.MAX_ORBITALS - all.size()) {
        throw error(
            "expected whole numbers for "
                + key
                + ", at most "
                + ActiveSpace.MAX_ORBITALS
                + " of them, found something else");
      }
      all.addAll(Collections.nCopies((int) repeats, (int) value));
    }
    return List.copyOf(all);
  }

  InputException error(String problem) {
    return new InputException(file, line, problem);
  }

  private String text(LineCursor lines) {
    StringBuilder text = new StringBuilder();
    String part = lines.stripped().substring("&FCI".length());
    while (text.length() < MAX_LENGTH) {
      part = part.toUpperCase(Locale.ROOT).split("!", 2)[0].strip();
      Matcher end = END.matcher(part);
      if (end.find()) {
        return text.append(part, 0, end.start()).toString();
      }
      text.append(part).append(' ');
      if (!lines.next()) {
        break;
      }
      part = lines.stripped();
    }
    throw error("expected &END or / to close the header, found neither");
  }
}
