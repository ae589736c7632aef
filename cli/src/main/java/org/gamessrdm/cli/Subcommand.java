package org.gamessrdm.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command: its help, its flags, and what it does with them. It is parsed once. */
final class Subcommand {
  /** Calls the library with the options of the flags, and shows the result. */
  interface Action {
    ExitCode run(Subcommand given, Options options, Screen screen) throws IOException;
  }

  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final Action action;

  Subcommand(String name, Action action) {
    spec.name(name);
    this.action = action;
  }

  Subcommand description(String... paragraphs) {
    spec.usageMessage().description(paragraphs);
    return this;
  }

  Subcommand examples(String... lines) {
    spec.usageMessage().footer(Stream.of(lines).map(line -> "  " + line).toArray(String[]::new));
    return this;
  }

  /** Takes one path, or several if the label ends in three dots. */
  Subcommand input(String label, String help) {
    boolean several = label.endsWith("...");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label.replace("...", ""))
            .type(several ? Path[].class : Path.class)
            .arity(several ? "1..*" : "1")
            .index(several ? "*" : "0")
            .required(true)
            .description(help)
            .build());
    return this;
  }

  Subcommand flags(OptionSpec.Builder... flags) {
    return flags(List.of(flags));
  }

  @SafeVarargs
  final Subcommand flags(List<OptionSpec.Builder>... groups) {
    for (List<OptionSpec.Builder> group : groups) {
      group.forEach(flag -> spec.addOption(flag.build()));
    }
    return this;
  }

  CommandSpec spec() {
    return spec;
  }

  Path path() {
    return spec.positionalParameters().get(0).getValue();
  }

  List<Path> paths() {
    return List.of(spec.positionalParameters().get(0).<Path[]>getValue());
  }

  /** The value of a flag; null if it was not given. */
  <T> @Nullable T value(String flag, Class<T> type) {
    OptionSpec declared = spec.findOption(flag);
    return declared == null ? null : type.cast(declared.getValue());
  }

  boolean has(String flag) {
    return Boolean.TRUE.equals(value(flag, Boolean.class));
  }

  /** Of a command that requires {@code -o}. */
  Path output() {
    return requireNonNull(value("-o", Path.class));
  }

  /** Messages on standard output would then end up inside the exported file. */
  private boolean exportsToStandardOutput() {
    return Stream.of("-o", "--export-sdpa")
        .map(flag -> String.valueOf(value(flag, Path.class)))
        .anyMatch(Set.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")::contains);
  }

  ExitCode run(Screen screen) throws IOException {
    if (has("--quiet") || exportsToStandardOutput()) {
      screen.silence();
    }
    Options options = Options.defaults().listener(screen);
    for (OptionSpec flag : spec.options()) {
      if (flag.userObject() instanceof Flags.Setter setter && flag.getValue() != null) {
        options = setter.set(options, flag.getValue());
      }
    }
    return action.run(this, options, screen);
  }
}
