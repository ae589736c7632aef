package org.gamessrdm.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.model.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gamess-rdm} command. */
@Command(
    name = "gamess-rdm",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Density matrices and A(2m,p,2) representability analysis from GAMESS CI output.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  gamess-rdm analyze job.log          results in job.rdm/",
      "  gamess-rdm analyze archive -o out   every log under a folder",
      "  gamess-rdm analyze --help           the options of a command",
      "%nExit codes: 0 done, 1 an input could not be used, 2 wrong usage, 3 a mismatch,",
      "4 not converged, 5 a 2-RDM that fails its check."
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, Screen.ofProcess()));
  }

  /** Runs a command and gives its exit code. */
  static int run(String[] args, Screen screen) {
    int code =
        commandLine()
            .setOut(screen.out())
            .setErr(screen.err())
            .setParameterExceptionHandler((wrong, unused) -> misused(wrong, screen.err()))
            .setExecutionStrategy(parsed -> execute(parsed, screen).number())
            .execute(args);
    if (screen.hasLostOutput() && code == ExitCode.DONE.number()) {
      screen.error("standard output: it was closed, or its disk is full, before all was written");
      code = ExitCode.UNUSABLE.number();
    }
    screen.err().flush();
    return code;
  }

  static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Main());
    Commands.all().forEach(command -> line.addSubcommand(command.spec()));
    return line.addSubcommand(new CommandLine.HelpCommand())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static ExitCode execute(CommandLine.ParseResult parsed, Screen screen) {
    // picocli would ask a version provider on every run, and so load LAPACK and the vector kernels.
    if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      GamessRdm.version().forEach(screen.out()::println);
      screen.out().flush();
      return ExitCode.DONE;
    } else if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE;
    } else if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(screen.err());
      return ExitCode.USAGE;
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    try (screen) {
      return ((Subcommand) command.userObject()).run(screen);
    } catch (UsageException wrong) {
      throw new ParameterException(command.commandLine(), wrong.getMessage());
    } catch (IOException failure) {
      screen.error(String.valueOf(failure.getMessage()));
      return ExitCode.UNUSABLE;
    }
  }

  private static int misused(ParameterException wrong, PrintWriter err) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + wrong.getMessage());
    String first =
        wrong instanceof UnmatchedArgumentException stray
                && wrong.getCommandLine().getParent() == null
            ? stray.getUnmatched().get(0)
            : "";
    if (new File(first).exists()) {
      err.println("Name a command first, as in: gamess-rdm analyze " + first);
    } else if (wrong.getValue() != null && wrong.getCommandLine().getParent() == null) {
      // It is the command that help was asked about.
      new UnmatchedArgumentException(wrong.getCommandLine(), List.of(wrong.getValue()))
          .printSuggestions(err);
    } else {
      UnmatchedArgumentException.printSuggestions(wrong, err);
    }
    err.println("See '" + command + " --help'.");
    return ExitCode.USAGE.number();
  }
}
