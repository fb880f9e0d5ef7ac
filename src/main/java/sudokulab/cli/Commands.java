package sudokulab.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The top of the command tree: {@code sudoku} itself, and the list of its commands. */
@Command(
    name = "sudoku",
    description = "Solves Sudoku with several backends, checks that they agree, and times them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"  sudoku compare puzzles/hard.txt", "  sudoku help solve"})
final class Commands {
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          CompareCommand.class,
          SolveCommand.class,
          CountCommand.class,
          CheckCommand.class,
          ProveCommand.class,
          ServeCommand.class,
          StressCommand.class,
          ReportCommand.class,
          TraceCommand.class,
          ExplainCommand.class,
          ExportCommand.class,
          GenerateCommand.class,
          BackendsCommand.class);

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  /** Returns the tree. Inspecting a command is slow, so a command that is named is the only one. */
  static CommandLine tree(String... args) {
    List<Class<? extends Subcommand>> needed = ALL;
    for (Class<? extends Subcommand> type : ALL) {
      if (args.length > 0 && args[0].equals(type.getAnnotation(Command.class).name())) {
        needed = List.of(type);
      }
    }
    CommandLine root = withHelp(new CommandLine(new Commands()));
    for (Class<? extends Subcommand> type : needed) {
      root.addSubcommand(withHelp(new CommandLine(type)));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
  }

  private static CommandLine withHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    spec.usageMessage().footerHeading("%nExamples:%n");
    return command;
  }
}
