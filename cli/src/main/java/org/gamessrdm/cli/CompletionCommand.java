package org.gamessrdm.cli;

import java.util.List;
import org.gamessrdm.api.Options;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code gamess-rdm completion}. */
@Command(
    name = "completion",
    description = "Print the script for tab completion in bash.",
    footer = "  gamess-rdm completion > ~/.local/share/bash-completion/completions/gamess-rdm")
final class CompletionCommand implements Subcommand {
  @Override
  public List<List<Flag>> flags() {
    return List.of();
  }

  @Override
  public ExitCode run(Options options, Screen screen) {
    screen.out().print(AutoComplete.bash("gamess-rdm", Main.commandLine()));
    return ExitCode.DONE;
  }
}
