package org.gamessrdm.parsers.punch;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.text.LineCursor;

/** NORDER and IORDER of {@code $GUESS}: place i takes orbital IORDER(i) of {@code $VEC}. */
final class GuessOrder {
  private static final int MAX_LINES = 200;
  private static final Pattern ON = Pattern.compile("\\bNORDER *= *\\+?1\\b");
  private static final Pattern LIST =
      Pattern.compile("\\bIORDER(?:\\( *(\\d{1,5}) *\\))? *=([ ,\\d]*)");

  private final Map<Integer, Integer> taken = new HashMap<>();
  private boolean on;

  /** Reads the group that the cursor's line opens. */
  void read(LineCursor lines) {
    StringBuilder group = new StringBuilder();
    for (int count = 0; count < MAX_LINES; count++) {
      String card = lines.stripped().toUpperCase(Locale.ROOT).replaceFirst("!.*", "");
      group.append(card).append(' ');
      if (card.contains("$END") || !lines.next()) {
        break;
      }
    }
    on |= ON.matcher(group).find();
    for (Matcher list = LIST.matcher(group); list.find(); ) {
      int place = list.group(1) == null ? 1 : Integer.parseInt(list.group(1));
      for (String number : list.group(2).strip().split("[ ,]+", -1)) {
        if (number.matches("\\d{1,5}")) {
          taken.put(place++, Integer.parseInt(number));
        }
      }
    }
  }

  /** The α orbitals in that order; others, and a set that lacks one of them, as they are. */
  OrbitalSet applyTo(OrbitalSet set) {
    if (!on
        || set.kind() != OrbitalSet.Kind.GUESS
        || taken.values().stream().anyMatch(n -> n < 1 || n > set.count())) {
      return set;
    }
    int size = set.functions();
    double[] ordered = new double[set.coefficients().length];
    for (int place = 1; place <= set.count(); place++) {
      System.arraycopy(
          set.coefficients(),
          (taken.getOrDefault(place, place) - 1) * size,
          ordered,
          (place - 1) * size,
          size);
    }
    return new OrbitalSet(
        set.source() + " in the order of IORDER", set.kind(), size, ordered, List.of());
  }
}
