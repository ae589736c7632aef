package org.gamessrdm.parsers.rdm;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** The columns of a listing whose heading names them, in any order and among others. */
final class NamedColumns {
  private static final List<List<String>> INDICES =
      List.of(
          List.of("i", "j", "k", "l"),
          List.of("p", "q", "r", "s"),
          List.of("a", "b", "c", "d"),
          List.of("i1", "i2", "i3", "i4"));
  private static final Set<String> VALUE =
      Set.of("value", "val", "v", "dm2", "rdm", "rdm2", "gamma", "element", "real", "re");
  private static final Set<String> IMAGINARY = Set.of("imaginary", "imag", "im");

  private final Function<String, String[]> splitter;
  private final List<String> names;
  private final List<Integer> places = new ArrayList<>();

  private NamedColumns(String heading) {
    splitter = splitter(heading);
    names = Stream.of(splitter.apply(heading)).map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * The columns that a line names.
   *
   * @return null if it names none, or just the four indices and the value in that order
   */
  static @Nullable NamedColumns of(LineCursor line) {
    boolean comment = line.startsWith("#") || line.startsWith("!");
    NamedColumns columns = new NamedColumns(comment ? line.stripped().substring(1) : line.text());
    List<String> names = columns.names;
    List<String> indices = INDICES.stream().filter(names::containsAll).findFirst().orElse(null);
    if (indices == null) {
      return null;
    }
    List<String> others =
        names.stream().filter(name -> !name.isEmpty() && !indices.contains(name)).toList();
    List<String> values = others.stream().filter(VALUE::contains).toList();
    // A comment or a title may mention the indices without being a heading.
    if (values.isEmpty() && !comment) {
      values =
          others.contains("index")
              ? others.stream().filter(name -> !name.equals("index")).toList()
              : others;
    }
    if (values.size() != 1) {
      return null;
    }
    Stream.concat(indices.stream(), values.stream())
        .map(names::indexOf)
        .forEach(columns.places::add);
    return names.size() == 5 && columns.places.equals(List.of(0, 1, 2, 3, 4)) ? null : columns;
  }

  /** Whether a line has one field for each name. */
  boolean fits(LineCursor line) {
    int missing = names.size() - splitter.apply(line.text()).length;
    // Empty fields at the end of a line may be left out.
    return missing >= 0 && places.stream().allMatch(place -> place < names.size() - missing);
  }

  /** The four indices and the value of a line that {@link #fits}; NaN for what is no number. */
  double[] numbers(LineCursor line) {
    String[] fields = splitter.apply(line.text());
    if (IntStream.range(0, fields.length)
        .anyMatch(
            n ->
                IMAGINARY.contains(names.get(n))
                    && Math.abs(ListingReader.number(fields[n])) > 1e-12)) {
      throw line.error("expected a real 2-RDM, found an imaginary part in " + line.quoted());
    }
    return places.stream().mapToDouble(place -> ListingReader.number(fields[place])).toArray();
  }

  /** Splits lines at the heading's separator, or at blanks if it has none. */
  private static Function<String, String[]> splitter(String heading) {
    String separator = Stream.of(";", ",", "\t").filter(heading::contains).findFirst().orElse(null);
    if (separator == null) {
      return text ->
          text.replace("\"", "").replaceFirst("[#!].*", "").strip().split("[\\s\\u00a0]+", -1);
    }
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(separator);
    settings.setCommentProcessingEnabled(false);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    CsvParser parser = new CsvParser(settings);
    return text ->
        Arrays.stream(parser.parseLine(text))
            .map(field -> field.replace('\u00a0', ' ').strip())
            .toArray(String[]::new);
  }
}
