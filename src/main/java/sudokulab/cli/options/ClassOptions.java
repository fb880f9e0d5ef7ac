package sudokulab.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.handin.ClassFolder;
import sudokulab.backend.external.handin.LanguageCommands;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;

/** The options that add a class's submissions as programs. */
final class ClassOptions {
  @Option(
      names = "--submissions",
      paramLabel = "DIR",
      description =
          "Add each folder, zip or file in DIR as a solver. These programs can read and"
              + " change your files.")
  @Nullable Path submissions;

  @Option(
      names = "--run",
      paramLabel = "[LANGUAGE=]COMMAND",
      description =
          "The command that runs a submission, in a copy of its folder. LANGUAGE is python,"
              + " java, c, cpp or an extension such as .rs. Python, Java, C and C++ need no"
              + " command.")
  List<String> run = new ArrayList<>();

  @Option(
      names = "--build",
      paramLabel = "[LANGUAGE=]COMMAND",
      description = "Builds a submission first.")
  List<String> build = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Use only this submission. You can repeat this option.")
  List<String> only = new ArrayList<>();

  private @Nullable ClassFolder copies;

  /** Copies each submission, and returns its command by name. */
  Map<String, ShellCommand> commands(boolean timed) {
    Path folder = submissions;
    if (folder == null && !(run.isEmpty() && build.isEmpty() && only.isEmpty())) {
      throw new UsageException("--run, --build and --only need --submissions DIR");
    }
    return folder == null ? Map.of() : prepare(folder, timed);
  }

  private Map<String, ShellCommand> prepare(Path folder, boolean timed) {
    Map<String, ShellCommand> commands = new LinkedHashMap<>();
    try {
      Map<String, Path> chosen = chosen(folder);
      ClassFolder prepared =
          new ClassFolder(new LanguageCommands(run), new LanguageCommands(build), timed);
      copies = prepared;
      chosen.forEach((name, original) -> commands.put(name, prepared.prepare(original)));
      return commands;
    } catch (IllegalArgumentException e) {
      throw new UsageException("--run or --build: " + e.getMessage());
    } catch (IOException e) {
      throw new UsageException(
          "--submissions: no temporary folder for the copies can be made: " + e);
    }
  }

  private Map<String, Path> chosen(Path folder) {
    Map<String, Path> all;
    try {
      all = ClassFolder.list(folder);
    } catch (IOException e) {
      throw new UsageException("--submissions: " + folder + " is not a folder that can be read");
    }
    if (all.isEmpty()) {
      throw new UsageException("--submissions: " + folder + " is empty");
    }
    for (String name : only) {
      if (!all.containsKey(name)) {
        throw new UsageException(
            ("--only: " + folder + " has no submission " + Printable.quoted(name))
                + Spelling.suggestion(name, all.keySet()));
      }
    }
    all.keySet().removeIf(name -> !only.isEmpty() && !only.contains(name));
    return all;
  }

  /** Returns the options that would add one submission alone. */
  List<String> words(String name) {
    List<String> words =
        new ArrayList<>(List.of("--submissions", Objects.toString(submissions), "--only=" + name));
    run.forEach(text -> words.addAll(List.of("--run", text)));
    build.forEach(text -> words.addAll(List.of("--build", text)));
    return words;
  }

  void close() {
    if (copies != null) {
      copies.close();
    }
  }
}
