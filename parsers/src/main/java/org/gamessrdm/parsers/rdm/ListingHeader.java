package org.gamessrdm.parsers.rdm;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;

/** The comments of the form {@code # key = value}, in which a listing states its conventions. */
final class ListingHeader {
  private static final Pattern SETTING =
      Pattern.compile(
          "[\"']?[#!]\\s*(index-order|spin|base|norb|nelec|ms2)\\s*=\\s*([^\\s,;\"']+)[\\s,;\"']*",
          Pattern.CASE_INSENSITIVE);

  private ListingHeader() {}

  /** What a comment states; an ordinary one states nothing. */
  static Conventions of(LineCursor line) {
    Matcher setting = SETTING.matcher(line.stripped());
    if (!setting.matches()) {
      return Conventions.UNSAID;
    }
    String key = setting.group(1).toLowerCase(Locale.ROOT);
    String value = setting.group(2);
    int most = 2 * ActiveSpace.MAX_ORBITALS;
    return new Conventions(
        key.equals("index-order") ? word(IndexOrder.values(), value, line) : null,
        key.equals("spin") ? word(SpinLayout.values(), value, line) : null,
        key.equals("base") ? whole(value, 0, 1, line) : null,
        key.equals("norb") ? whole(value, 1, ActiveSpace.MAX_ORBITALS, line) : null,
        key.equals("nelec") ? whole(value, 0, most, line) : null,
        key.equals("ms2") ? whole(value, -most, most, line) : null,
        false);
  }

  private static <E extends Enum<E>> E word(E[] choices, String value, LineCursor line) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                line.error(
                    "expected one of " + Arrays.toString(choices) + ", found " + line.quoted()));
  }

  private static Integer whole(String value, int least, int most, LineCursor line) {
    long number = FortranNumbers.integer(value);
    if (number < least || number > most) {
      throw line.error(
          "expected a whole number from " + least + " to " + most + ", found " + line.quoted());
    }
    return (int) number;
  }
}
