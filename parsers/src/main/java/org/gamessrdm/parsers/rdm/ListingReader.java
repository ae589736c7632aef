package org.gamessrdm.parsers.rdm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.RawDensity;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Reads a 2-RDM from lines of {@code i j k l value}. An element that is not listed is zero. */
public final class ListingReader {
  /** The fourth power of the next number is no length of an array. */
  private static final int MAX_INDEX = 215;

  private static final Pattern WITH_COMMAS = Pattern.compile("[\\s\\u00a0,;\"]+");
  private static final Pattern WITHOUT_COMMAS = Pattern.compile("[\\s\\u00a0;\"]+");
  private static final Pattern COMMENT = Pattern.compile("[#!].*");

  private final LineCursor lines;
  private final BitSet used = new BitSet();
  private Conventions stated = Conventions.UNSAID;

  /** The four indices of each element, a byte each. */
  private int[] indices = new int[1024];

  private double[] values = new double[indices.length];
  private int count;

  private @Nullable NamedColumns columns;

  /** A whole number that stands alone before the elements, as Dice and Block write one; or 0. */
  private int announced;

  private ListingReader(LineCursor lines) {
    this.lines = lines;
  }

  /** Reads a listing; what is {@code given} overrules what the file states. */
  public static RawDensity read(LineCursor lines, Conventions given) {
    ListingReader reader = new ListingReader(lines);
    while (lines.nextNonBlank()) {
      reader.readLine();
    }
    if (lines.number() == 0) {
      throw new InputException(lines.name(), "expected a 2-RDM, found " + Inputs.EMPTY);
    } else if (reader.count == 0) {
      throw new InputException(
          lines.name(),
          "expected an npz archive or lines of 'i j k l value', found neither; for a CI job, use"
              + " analyze --conditions");
    }
    return reader.density(given.or(reader.stated));
  }

  private void readLine() {
    String text = lines.stripped();
    if (text.indexOf('#') >= 0 || text.indexOf('!') >= 0) {
      stated = stated.or(Header.of(lines));
      // In quotes it may just be part of a further column.
      boolean quoted = columns != null && text.startsWith("\"") && columns.fits(lines);
      text =
          quoted && isElement(requireNonNull(columns).numbers(lines))
              ? text
              : COMMENT.matcher(text).replaceFirst("");
    }
    double[] numbers = numbers(WITHOUT_COMMAS, text);
    if (numbers.length != 5 || !isElement(numbers)) {
      numbers = numbers(WITH_COMMAS, text);
    }
    if ((count == 0 && readPreamble(numbers)) || numbers.length == 0) {
      return;
    } else if (columns != null && columns.fits(lines)) {
      numbers = columns.numbers(lines);
    } else if (columns != null && count > 0) {
      throw lines.expected("a field for each column of the heading");
    } else {
      // What looked like a heading was a title.
      columns = null;
    }
    if (numbers.length != 5 || !isElement(numbers)) {
      throw lines.error(
          String.format(
              "expected four orbital numbers from 0 to %s and one real value, found %s; write each"
                  + " element as 'i j k l value' or name the columns so, and start other lines with"
                  + " #",
              MAX_INDEX, lines.quoted()));
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, Memory.doubles(2.0 * count, "reading " + lines.name()));
      indices = Arrays.copyOf(indices, values.length);
    }
    for (int n = 0; n < 4; n++) {
      used.set((int) numbers[n]);
      indices[count] = indices[count] << 8 | (int) numbers[n];
    }
    values[count++] = numbers[4];
  }

  /** Takes a line that may stand before the first element: a comment, a heading or a size. */
  private boolean readPreamble(double[] numbers) {
    if (numbers.length == 1
        && announced == 0
        && numbers[0] >= 1
        && numbers[0] == Math.rint(numbers[0])) {
      announced = (int) numbers[0];
      return true;
    }
    long found = Arrays.stream(numbers).filter(Double::isFinite).count();
    if (found >= 4
        || (numbers.length > 0 && Arrays.stream(numbers).limit(2).noneMatch(Double::isNaN))) {
      return false;
    }
    NamedColumns named = NamedColumns.of(lines);
    columns = named == null ? columns : named;
    return true;
  }

  /** A comma that is left inside a field is a decimal one. */
  static double number(String field) {
    return FortranNumbers.real(field.replace(',', '.').replace('−', '-'));
  }

  private static double[] numbers(Pattern separator, String text) {
    return separator
        .splitAsStream(text)
        .filter(field -> !field.isEmpty())
        .mapToDouble(ListingReader::number)
        .toArray();
  }

  /** NumPy's savetxt writes the indices as reals too. */
  private static boolean isElement(double[] numbers) {
    for (int n = 0; n < 4; n++) {
      if (!(numbers[n] >= 0 && numbers[n] <= MAX_INDEX && numbers[n] == Math.rint(numbers[n]))) {
        return false;
      }
    }
    return Double.isFinite(numbers[4]);
  }

  private RawDensity density(Conventions conventions) {
    int base = Objects.requireNonNullElse(conventions.base(), used.get(0) ? 0 : 1);
    if (base == 1 && used.get(0)) {
      throw error("expected indices from 1, found 0; give --base 0");
    }
    int side = side(conventions, base);
    double[] array =
        new double[Memory.doubles(Math.pow(side, 4), "a 2-RDM with " + side + " indices")];
    BitSet listed = new BitSet();
    for (int n = 0; n < count; n++) {
      int at = 0;
      for (int shift = 24; shift >= 0; shift -= 8) {
        at = at * side + (indices[n] >>> shift & 0xff) - base;
      }
      if (listed.get(at) && array[at] != values[n]) {
        int twice = indices[n];
        String element =
            "%s %s %s %s"
                .formatted(twice >>> 24, twice >>> 16 & 0xff, twice >>> 8 & 0xff, twice & 0xff);
        throw error(
            String.format(
                "expected each element once, found %s as %s and as %s; list spin blocks over spin"
                    + " orbitals, or save them in an npz",
                element, array[at], values[n]));
      }
      listed.set(at);
      array[at] = values[n];
    }
    Conventions based = new Conventions(null, null, base, null, null, null, false);
    return new RawDensity(lines.name(), side, List.of(array), List.of(), based.or(conventions));
  }

  private int side(Conventions conventions, int base) {
    int highest = used.length() - base;
    SpinLayout spin = conventions.spin();
    Integer orbitals = conventions.orbitals();
    // A first line may also count the elements, and then says nothing of the orbitals.
    if (orbitals == null && announced > 0 && announced != count) {
      if (announced > MAX_INDEX) {
        throw error(
            String.format(
                "expected the number of orbitals or of elements before the %s elements, found %s;"
                    + " is the file cut short?",
                count, announced));
      }
      boolean spinOrbitals = spin != null && spin != SpinLayout.SUMMED && highest <= announced;
      orbitals = spinOrbitals ? (announced + 1) / 2 : announced;
    }
    if (orbitals != null) {
      int side = Objects.requireNonNullElse(spin, SpinLayout.SUMMED).side(orbitals);
      if (highest > side) {
        throw error(
            "expected indices up to %s, found %s; check --norb, --base and --spin"
                .formatted(side + base - 1, highest + base - 1));
      }
      return side;
    }
    // An empty orbital has no lines, and under 'blocked' their number places the first β orbital.
    boolean unsure =
        spin == SpinLayout.BLOCKED
            ? used.cardinality() < highest || highest % 2 != 0
            : highest > 2 * used.cardinality() + 4;
    if (unsure) {
      throw error(
          String.format(
              "expected elements of every orbital, found only %s indices up to %s; if the other"
                  + " orbitals are empty, give their total with --norb",
              used.cardinality(), highest + base - 1));
    }
    return spin == SpinLayout.INTERLEAVED ? highest + highest % 2 : highest;
  }

  private InputException error(String problem) {
    return new InputException(lines.name(), problem);
  }

  /** The comments of the form {@code # key = value}, in which a listing states its conventions. */
  private static final class Header {
    private static final Pattern SETTING =
        Pattern.compile(
            "[\"']?[#!]\\s*(index-order|spin|base|norb|nelec|ms2)\\s*=\\s*([^\\s,;\"']+)[\\s,;\"']*",
            Pattern.CASE_INSENSITIVE);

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
          .orElseThrow(() -> line.expected("one of " + Arrays.toString(choices)));
    }

    private static Integer whole(String value, int least, int most, LineCursor line) {
      long number = FortranNumbers.integer(value);
      if (number < least || number > most) {
        throw line.expected("a whole number from " + least + " to " + most);
      }
      return (int) number;
    }
  }
}
