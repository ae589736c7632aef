package org.gamessrdm.parsers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settings written as in a Fortran namelist, such as {@code norder=1, iorder(2)=3,2 orbsym=4*1}.
 * Names and values are kept in capitals, and of two values for one element the later counts.
 */
public final class Keywords {
  /** No array that we read is longer, and a repeat count could make one of any length. */
  public static final int MOST_ELEMENTS = 20_000;

  private static final Pattern WORD =
      Pattern.compile("([^\\s,=(]++)(?:\\(\\s*+(\\d{1,9})\\s*+\\))?(\\s*+=)?");
  private static final Pattern REPEAT = Pattern.compile("(\\d{1,9})\\*(.+)");

  private record Setting(String name, int firstIndex, List<String> values) {}

  private final List<Setting> settings = new ArrayList<>();

  /** Adds a line's settings. Values with no name before them continue the last setting. */
  public void add(String line) {
    for (Matcher word = WORD.matcher(line.toUpperCase(Locale.ROOT)); word.find(); ) {
      if (word.group(3) != null) {
        int index = word.group(2) == null ? 1 : Integer.parseInt(word.group(2));
        settings.add(new Setting(word.group(1), index, new ArrayList<>()));
      } else if (!settings.isEmpty()) {
        settings.get(settings.size() - 1).values().add(word.group());
      }
    }
  }

  /** The elements of an array that were given, by their index from 1. */
  public SortedMap<Integer, String> elements(String name) {
    SortedMap<Integer, String> elements = new TreeMap<>();
    for (Setting setting : settings) {
      int index = setting.firstIndex();
      for (String value : setting.name().equals(name) ? setting.values() : List.<String>of()) {
        Matcher repeat = REPEAT.matcher(value);
        boolean repeated = repeat.matches();
        int count = repeated ? Integer.parseInt(repeat.group(1)) : 1;
        for (; count > 0 && index <= MOST_ELEMENTS; count--) {
          elements.put(index++, repeated ? repeat.group(2) : value);
        }
      }
    }
    return elements;
  }

  /** A keyword's value; empty if it has none. */
  public String value(String name) {
    return elements(name).getOrDefault(1, "");
  }

  /** Whether a keyword is true, or is a number other than 0. */
  public boolean isOn(String name) {
    String value = value(name);
    return value.startsWith("T")
        || value.startsWith(".T")
        || Math.abs(FortranNumbers.real(value)) > 0;
  }
}
