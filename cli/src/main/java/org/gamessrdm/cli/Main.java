package org.gamessrdm.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Version;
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
  private static final Map<String, Supplier<Subcommand>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("inspect", InspectCommand::new);
    COMMANDS.put("analyze", AnalyzeCommand::new);
    COMMANDS.put("convert", ConvertCommand::new);
    COMMANDS.put("solve", SolveCommand::new);
    COMMANDS.put("minimize", MinimizeCommand::new);
    COMMANDS.put("check", CheckCommand::new);
    COMMANDS.put("purify", PurifyCommand::new);
    COMMANDS.put("table", TableCommand::new);
    COMMANDS.put("completion", CompletionCommand::new);
  }

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(args, writer(FileDescriptor.out), writer(FileDescriptor.err), Screen.isTerminal()));
  }

  /**
   * Runs a command and gives its exit code.
   *
   * @param terminal whether {@code err} can show a progress bar
   */
  static int run(String[] given, PrintWriter out, PrintWriter err, boolean terminal) {
    Screen screen = new Screen(out, err, terminal);
    int code = parseAndExecute(withHelpAsOption(given), screen, out, err);
    if (out.checkError() && code == ExitCode.DONE.number()) {
      err.println("standard output: it was closed, or its disk is full, before all was written");
      code = ExitCode.UNUSABLE.number();
    }
    err.flush();
    return code;
  }

  private static int parseAndExecute(
      String[] args, Screen screen, PrintWriter out, PrintWriter err) {
    // Reading the annotations of every command would slow each start.
    boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
    return commandLine(name -> !named || name.equals(args[0]))
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((wrong, unused) -> misused(wrong, err))
        .setExecutionStrategy(parsed -> execute(parsed, screen))
        .execute(args);
  }

  /** Turns {@code help analyze} into {@code analyze --help}. */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    } else if (args.length == 1 || args[1].equals("help") || args[1].startsWith("-")) {
      return new String[] {"--help"};
    }
    return COMMANDS.containsKey(args[1])
        ? new String[] {args[1], "--help"}
        : new String[] {args[1]};
  }

  /** The parser, with some of the commands. */
  static CommandLine commandLine(Predicate<String> wanted) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (wanted.test(name)) {
            line.addSubcommand(name, command.get());
          }
        });
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int execute(CommandLine.ParseResult parsed, Screen screen) {
    CommandLine line = parsed.commandSpec().commandLine();
    // Naming the kernels loads them, so it waits until somebody asks.
    parsed.asCommandLineList().stream()
        .filter(CommandLine::isVersionHelpRequested)
        .forEach(asked -> asked.getCommandSpec().version(release()));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE.number();
    } else if (!parsed.hasSubcommand()) {
      line.usage(line.getErr());
      return ExitCode.USAGE.number();
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    return execute(
        (Subcommand) command.userObject(), command.qualifiedName(), screen, line.getErr());
  }

  private static int execute(Subcommand command, String name, Screen screen, PrintWriter err) {
    try (screen) {
      return command.run(screen).number();
    } catch (UsageException wrong) {
      err.println(name + ": " + wrong.getMessage());
      return referToHelp(name, err);
    } catch (IOException
        | InterruptedException
        | RuntimeException
        | VirtualMachineError
        | LinkageError failure) {
      screen.error(Failures.describe(failure, command.subject()));
      return ExitCode.UNUSABLE.number();
    }
  }

  private static String[] release() {
    return new String[] {
      "gamess-rdm " + Version.number(),
      "kernels: " + Version.kernels(),
      "eigensolver: " + Version.eigensolver()
    };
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
    } else {
      UnmatchedArgumentException.printSuggestions(wrong, err);
    }
    return referToHelp(command, err);
  }

  private static int referToHelp(String command, PrintWriter err) {
    err.println("See '" + command + " --help'.");
    return ExitCode.USAGE.number();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
