package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.backend.external.ExternalBackend;
import sudokulab.backend.external.Protocol;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.engine.Engines;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.io.Paragraph;
import sudokulab.io.Printable;
import sudokulab.io.Shell;
import sudokulab.io.console.Terminal;
import sudokulab.solver.Backend;

/** The options that add other programs as backends: one by one, or a class's submissions. */
public final class ExternalOptions {
  private static final String EVERY_PROGRAM = "";

  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "Add a program as a backend. You can repeat this option. Sudoku Lab finds out how"
              + " the program reads a puzzle. A {} in COMMAND marks where the puzzle or its file"
              + " goes.")
  List<String> programs = new ArrayList<>();

  @Option(
      names = "--protocol",
      paramLabel = "[NAME=]HOW",
      description =
          "How to send a puzzle to all programs, or to the program NAME, such as"
              + " stdin:spaced:zeros. It starts with filter, stdin, cases, args, file, files or"
              + " prompt. Settings such as before=, after=, cell=, row= and empty= describe any"
              + " other input. Use dimacs for a SAT solver, and minizinc for a MiniZinc solver.")
  List<String> protocols = new ArrayList<>();

  @Mixin ClassOptions handIns;

  /** The command of each program that these options have added. */
  private final Map<Backend, ShellCommand> added = new HashMap<>();

  /** Returns whether more than one student is asked for, or may be. */
  public boolean isClass() {
    return handIns.submissions != null && handIns.only.size() != 1;
  }

  /**
   * Returns these backends and then one for each program, to be probed at this size of grid.
   *
   * @param timed whether their speed is compared
   */
  public List<NamedBackend> after(List<NamedBackend> builtIn, int size, boolean timed) {
    Map<String, ShellCommand> commands = definitions();
    handIns
        .commands(timed)
        .forEach(
            (name, command) -> {
              // A student's choice of name must not stop the run, and no folder's name has a slash.
              boolean taken =
                  commands.containsKey(name)
                      || builtIn.stream().anyMatch(each -> each.name().equals(name));
              commands.put(taken ? name + "/" : name, command);
            });
    List<NamedBackend> all = new ArrayList<>(builtIn);
    try {
      Map<String, String> pins = pins(commands);
      commands.forEach(
          (name, command) -> {
            String pinned = pins.getOrDefault(name, pins.get(EVERY_PROGRAM));
            NamedBackend program = program(name, command, pinned, size);
            added.put(program.backend(), command);
            all.add(program);
          });
    } catch (IllegalArgumentException e) {
      throw new UsageException("--protocol: " + e.getMessage());
    }
    return all;
  }

  /** Removes the copies of the submissions. */
  public void close() {
    handIns.close();
  }

  private static NamedBackend program(
      String name, ShellCommand command, @Nullable String protocol, int size) {
    if (protocol != null && Engines.PROTOCOLS.contains(protocol)) {
      return Engines.named(name, command, protocol);
    }
    return ExternalBackend.named(
        name, command, protocol == null ? null : Protocol.parse(protocol), size);
  }

  private Map<String, ShellCommand> definitions() {
    Map<String, ShellCommand> commands = new LinkedHashMap<>();
    for (String definition : programs) {
      String[] parts = definition.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new UsageException(
            "--external: expected NAME=COMMAND, such as 'mine=python3 solver.py', but found "
                + Printable.quoted(definition));
      }
      if (commands.put(parts[0].strip(), new ShellCommand(parts[1])) != null) {
        throw new UsageException("--external: two programs are named '" + parts[0].strip() + "'");
      }
    }
    return commands;
  }

  private Map<String, String> pins(Map<String, ShellCommand> commands) {
    Map<String, String> pins = new HashMap<>();
    for (String pin : protocols) {
      // A protocol's own settings have an = too, but only after a colon.
      String name =
          commands.keySet().stream()
              .filter(each -> pin.startsWith(each + "="))
              .max(Comparator.comparingInt(String::length))
              .orElse(EVERY_PROGRAM);
      if (name.isEmpty() && (commands.isEmpty() || pin.matches("(?s)[^:]*=.*"))) {
        throw new IllegalArgumentException("no program was added for " + Printable.quoted(pin));
      }
      pins.put(name, pin.substring(name.isEmpty() ? 0 : name.length() + 1));
    }
    return pins;
  }

  /** Loads a backend if it is a program, and says what the search for its protocol found. */
  public void introduce(NamedBackend solver, Terminal terminal) {
    for (OutOfProcess program : loadedAlone(solver).stream().toList()) {
      boolean several = programs.size() + (handIns.submissions == null ? 0 : 1) > 1;
      String pin = (several ? solver.name() + "=" : "") + program.protocol().orElse("");
      program
          .foundChannel()
          .ifPresent(
              channel ->
                  say(
                      terminal,
                      solver,
                      "takes the puzzle "
                          + channel
                          + ". To skip this search, add:\n  --protocol "
                          + Shell.quote(pin)));
    }
  }

  /** Says what went wrong if a program has not solved an easy puzzle. */
  public void explainUntested(NamedBackend solver, Terminal terminal) {
    loadedAlone(solver)
        .flatMap(OutOfProcess::untested)
        .ifPresent(problem -> say(terminal, solver, "is untested: " + problem));
  }

  /** Loads a program, and returns it unless it cannot start or is one of a whole class. */
  private Optional<OutOfProcess> loadedAlone(NamedBackend solver) {
    ShellCommand command = added.get(solver.backend());
    boolean alone =
        command != null
            && solver.backend().load().isEmpty()
            && !(isClass() && command.handIn() != null);
    return alone ? solver.program() : Optional.empty();
  }

  private static void say(Terminal terminal, NamedBackend solver, String text) {
    String[] parts = text.split("\n", 2);
    terminal.clearProgress();
    terminal
        .err()
        .print(Paragraph.wrap("sudoku: ", Printable.of(solver.name() + " " + parts[0]), 2));
    terminal.err().print(parts[1].stripTrailing() + "\n");
  }

  /** Returns the options that would add this program alone, or nothing if it was not added here. */
  public Optional<List<String>> words(NamedBackend solver) {
    ShellCommand command = added.get(solver.backend());
    if (command == null) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    if (command.handIn() == null) {
      words.addAll(List.of("--external", solver.name() + "=" + command.text()));
    } else {
      words.addAll(handIns.words(solver.name().replace("/", "")));
    }
    solver
        .program()
        .flatMap(OutOfProcess::protocol)
        .filter(protocol -> !protocol.equals(command.defaultProtocol().toString()))
        .ifPresent(protocol -> words.addAll(List.of("--protocol", protocol)));
    return Optional.of(words);
  }
}
