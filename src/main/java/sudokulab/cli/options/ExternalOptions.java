package sudokulab.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
          "Add a program as a backend (repeatable). How it takes a puzzle is found by trial. A {} in COMMAND marks where the puzzle or its file goes.")
  List<String> programs = new ArrayList<>();

  @Option(
      names = "--protocol",
      paramLabel = "[NAME=]HOW",
      description =
          "How the programs, or the one named, take a puzzle, such as stdin:spaced:zeros. It starts with filter, stdin, cases, args, file or files. For a SAT solver it is dimacs, and for a MiniZinc solver minizinc.")
  List<String> protocols = new ArrayList<>();

  @Option(
      names = "--submissions",
      paramLabel = "DIR",
      description = "Add each subfolder of DIR as a backend. They run with your rights.")
  @Nullable Path submissions;

  @Option(
      names = "--run",
      paramLabel = "COMMAND",
      description = "Runs a submission, in its folder.")
  @Nullable String run;

  @Option(names = "--build", paramLabel = "COMMAND", description = "Builds a submission first.")
  @Nullable String build;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Take just this submission (repeatable).")
  List<String> only = new ArrayList<>();

  /** The command of each program that these options have added. */
  private final Map<Backend, ShellCommand> added = new HashMap<>();

  /** Returns whether more than one student is asked for, or may be. */
  public boolean isClass() {
    return submissions != null && only.size() != 1;
  }

  /** Returns these backends and then one for each program, to be probed at this size of grid. */
  public List<NamedBackend> after(List<NamedBackend> builtIn, int size) {
    Map<String, ShellCommand> commands = definitions();
    if ((submissions == null) != (run == null || run.isBlank())) {
      throw new UsageException("--submissions DIR and --run COMMAND go together");
    }
    if (submissions == null && (build != null || !only.isEmpty())) {
      throw new UsageException("--build and --only need --submissions DIR");
    }
    if (submissions != null && run != null) {
      for (Map.Entry<String, Path> folder : Submissions.in(submissions, only).entrySet()) {
        // A student's choice of name must not stop the run, and no folder's name has a slash.
        String name = folder.getKey();
        boolean taken =
            commands.containsKey(name)
                || builtIn.stream().anyMatch(each -> each.name().equals(name));
        commands.put(taken ? name + "/" : name, new ShellCommand(run, folder.getValue(), build));
      }
    }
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
      int equals = pin.lastIndexOf('=');
      String name = equals < 0 ? EVERY_PROGRAM : pin.substring(0, equals);
      if (equals < 0 ? commands.isEmpty() : !commands.containsKey(name)) {
        throw new IllegalArgumentException("no program was added for " + Printable.quoted(pin));
      }
      pins.put(name, pin.substring(equals + 1));
    }
    return pins;
  }

  /** Loads a backend if it is a program, and says what the search for its protocol found. */
  public void introduce(NamedBackend solver, Terminal terminal) {
    ShellCommand command = added.get(solver.backend());
    if (command != null
        && solver.backend().load().isEmpty()
        && !(isClass() && command.folder() != null)) {
      String name = Printable.of(solver.name());
      boolean several = programs.size() + (submissions == null ? 0 : 1) > 1;
      for (String note : solver.program().flatMap(OutOfProcess::note).stream().toList()) {
        String[] parts = note.split("\n", 2);
        String pin = "--protocol " + (several ? Shell.quote(solver.name()) + "=" : "");
        terminal.clearProgress();
        terminal.err().print(Paragraph.wrap("sudoku: ", name + " " + parts[0], 2));
        terminal.err().print(parts[1].replace("--protocol ", pin));
      }
    }
  }

  /** Returns the options that would add this program alone, or nothing if it was not added here. */
  public Optional<List<String>> words(NamedBackend solver) {
    ShellCommand command = added.get(solver.backend());
    if (command == null) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    if (command.folder() == null) {
      words.addAll(List.of("--external", solver.name() + "=" + command.text()));
    } else {
      words.addAll(List.of("--submissions", Objects.toString(submissions)));
      words.addAll(List.of("--only=" + solver.name().replace("/", ""), "--run", command.text()));
      words.addAll(build == null ? List.of() : List.of("--build", build));
    }
    solver
        .program()
        .flatMap(OutOfProcess::protocol)
        .filter(protocol -> !protocol.equals(command.defaultProtocol().toString()))
        .ifPresent(protocol -> words.addAll(List.of("--protocol", protocol)));
    return Optional.of(words);
  }
}
