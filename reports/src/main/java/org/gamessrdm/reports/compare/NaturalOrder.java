package org.gamessrdm.reports.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order in which people count: r2 comes before r10, and r1.25 before r1.5. */
public final class NaturalOrder {
  /** A number, whose decimal point may be a p as in r1p5, or else the text up to the next one. */
  private static final Pattern PIECE = Pattern.compile("(\\d+(?:[.p]\\d+)?)|\\D+");

  private NaturalOrder() {}

  public static int compare(String a, String b) {
    Matcher first = PIECE.matcher(a);
    Matcher second = PIECE.matcher(b);
    while (first.find() && second.find()) {
      int order =
          first.group(1) == null || second.group(1) == null
              ? first.group().compareTo(second.group())
              : number(first.group()).compareTo(number(second.group()));
      if (order != 0) {
        return order;
      }
    }
    return a.compareTo(b);
  }

  private static BigDecimal number(String digits) {
    return new BigDecimal(digits.replace('p', '.'));
  }

  /**
   * Puts things in this order if they are sorted as text, which is how a shell or a batch lists
   * files. Any other order is the user's own, and stays.
   */
  public static <T> List<T> unlessChosen(List<T> things, Function<T, String> name) {
    List<String> names = things.stream().map(name).toList();
    // In most locales a shell passes over punctuation and case when it sorts.
    List<String> plain =
        names.stream()
            .map(one -> one.replaceAll("\\p{Punct}", "").toLowerCase(Locale.ROOT))
            .toList();
    return isSorted(names) || isSorted(plain)
        ? things.stream().sorted(Comparator.comparing(name, NaturalOrder::compare)).toList()
        : things;
  }

  private static boolean isSorted(List<String> names) {
    return names.stream().sorted().toList().equals(names);
  }
}
