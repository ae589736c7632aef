package org.gamessrdm.cli;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;

/** Gathers the flags of a command line as the library's options, which check their values. */
final class Flags {
  /** A command, or a mixin of flags that several commands have. */
  interface Group {
    void addTo(Flags flags);
  }

  private final Screen screen;
  private Options options;

  private Flags(Screen screen) {
    this.screen = screen;
    options = Options.defaults().listener(screen);
  }

  /** The options of a parsed command, whose warnings and progress go to a screen. */
  static Options of(Group command, Screen screen) {
    Flags flags = new Flags(screen);
    flags.add(command);
    return flags.options;
  }

  void add(Group... groups) {
    for (Group group : groups) {
      group.addTo(this);
    }
  }

  Screen screen() {
    return screen;
  }

  /** Sets an option to the value of a flag, if that was given. */
  <T> void value(@Nullable T value, BiFunction<Options, T, Options> option) {
    options = value == null ? options : option.apply(options, value);
  }

  /** Turns an option on, if its flag was given. */
  void flag(boolean given, UnaryOperator<Options> option) {
    options = given ? option.apply(options) : options;
  }
}
