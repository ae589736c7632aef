package org.gamessrdm.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.gamessrdm.api.Options;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A flag of the command line, with the option of the library that it sets. The library checks the
 * value.
 *
 * @param usage its names and the label of any value, such as {@code -o --output DIR}
 */
record Flag(
    String usage, Class<?> type, BiFunction<Options, Object, Options> option, String description) {
  /** A flag with a value. One whose type is an array may be repeated. */
  static <T> Flag value(String usage, Class<T> type, BiFunction<Options, T, Options> option) {
    return new Flag(usage, type, (options, value) -> option.apply(options, type.cast(value)), "");
  }

  /** A flag with no value. */
  static Flag plain(String usage, UnaryOperator<Options> option) {
    return value(usage, Boolean.class, (options, on) -> on ? option.apply(options) : options);
  }

  Flag help(String text) {
    return new Flag(usage, type, option, text);
  }

  /** The flag as picocli parses it. Commas separate values, but a path may contain them. */
  OptionSpec spec() {
    return OptionSpec.builder(names())
        .paramLabel(usage.substring(usage.lastIndexOf(' ') + 1))
        .type(type)
        .splitRegex(type.isArray() && type != Path[].class ? "," : "")
        .description(description)
        .build();
  }

  /** Some options, with this one set if the flag was given. */
  Options applyTo(Options options, ParseResult parsed) {
    OptionSpec given = parsed.matchedOption(names()[0]);
    return given == null ? options : option.apply(options, given.getValue());
  }

  private String[] names() {
    return Arrays.stream(usage.split(" "))
        .filter(word -> word.startsWith("-"))
        .toArray(String[]::new);
  }
}
