package sudokulab.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import sudokulab.backend.file.ModelFileException;
import sudokulab.backend.spi.Versions;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.SolveOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.command.solve.SolveRequest;
import sudokulab.io.InputException;
import sudokulab.io.console.Output;
import sudokulab.io.console.OutputException;
import sudokulab.io.console.Terminal;
import sudokulab.solver.Result;

/** Parses the arguments, runs the command, and turns each failure into one line and a code. */
public final class Cli {
  private Cli() {}

  /** Runs one command line, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    return outcome(terminal, withHelpAsOption(args)).code();
  }

  /** {@code help COMMAND} is another way to say {@code COMMAND --help}. */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    boolean named = args.length > 1 && !args[1].equals("help");
    return named ? new String[] {args[1], "--help"} : new String[] {"--help"};
  }

  private static Exit outcome(Terminal terminal, String... args) {
    try {
      if (isPlainSolve(args)) {
        SolveRequest.Task task =
            args[0].equals("solve") ? SolveRequest.Task.SOLVE : SolveRequest.Task.COUNT;
        return SolveOptions.of(List.of(args).subList(1, args.length)).run(task, Set.of(), terminal);
      }
      return dispatch(terminal, Commands.tree(args).parseArgs(args));
    } catch (ParameterException e) {
      terminal.note(UsageErrors.explain(e));
    } catch (ModelFileException e) {
      terminal.longNote(String.valueOf(e.getMessage()));
    } catch (UsageException | InputException | CommandLine.InitializationException e) {
      terminal.note(String.valueOf(e.getMessage()));
    } catch (OutputException e) {
      if (e.closedPipe()) {
        return Exit.CLOSED_PIPE;
      }
      terminal.note(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      return Exit.INTERRUPTED;
    } catch (OutOfMemoryError e) {
      terminal.note(Result.error(e).message());
      return Exit.NO_ANSWER;
    } catch (RuntimeException | VirtualMachineError e) {
      // Left uncaught, this would exit with 1, which means that a wrong answer was found.
      terminal.note(
          "internal error: " + e + " " + Arrays.stream(e.getStackTrace()).limit(3).toList());
      return Exit.NO_ANSWER;
    }
    return Exit.BAD_INPUT;
  }

  /**
   * With no option there is nothing to parse, and setting picocli up takes a third of a short run.
   */
  private static boolean isPlainSolve(String... args) {
    boolean plain = args.length > 1 && (args[0].equals("solve") || args[0].equals("count"));
    for (String arg : args) {
      plain &= arg.equals("-") || !(arg.startsWith("-") || arg.startsWith("@"));
    }
    return plain;
  }

  private static Exit dispatch(Terminal terminal, ParseResult root) throws InterruptedException {
    ParseResult parsed = root.hasSubcommand() ? root.subcommand() : root;
    CommandLine command = parsed.commandSpec().commandLine();
    if (!root.unmatched().isEmpty()) {
      // With --help, picocli lets a mistyped command pass.
      throw new UnmatchedArgumentException(root.commandSpec().commandLine(), root.unmatched());
    }
    if (root.isVersionHelpRequested()) {
      return print(terminal, "Sudoku Lab " + Versions.of("sudoku-lab") + "\n");
    }
    if (root.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
      return print(terminal, command.getUsageMessage());
    }
    if (command.getCommand() instanceof Subcommand subcommand) {
      OptionFiles.refuseAsOutput(parsed);
      return subcommand.run(terminal);
    }
    terminal.err().print(command.getUsageMessage());
    return Exit.BAD_INPUT;
  }

  private static Exit print(Terminal terminal, String text) {
    try (Output out = Output.standard(terminal)) {
      out.print(text);
    }
    return Exit.OK;
  }
}
