package sudokulab.backend.external.handin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.backend.external.HandIn;
import sudokulab.backend.external.ProcessGroup;
import sudokulab.backend.external.ShellCommand;

/** A folder of hand-ins. Their copies are removed when it is closed, or however this JVM ends. */
public final class ClassFolder implements AutoCloseable {
  private static final Pattern CLUTTER =
      Pattern.compile("\\..*|__MACOSX|__pycache__|(?i:thumbs\\.db|desktop\\.ini)");

  private final ProcessGroup scratch = new ProcessGroup();
  private final LanguageCommands run;
  private final LanguageCommands build;
  private final boolean timed;
  private int copies;

  /**
   * Prepares for hand-ins that are run and built with these commands, or else the usual ones.
   *
   * @param timed whether their speed is compared
   */
  public ClassFolder(LanguageCommands run, LanguageCommands build, boolean timed)
      throws IOException {
    this.timed = timed;
    this.run = run;
    this.build = build;
  }

  /** Returns the hand-ins by name. A file's name loses its extension, unless two would be alike. */
  public static Map<String, Path> list(Path folder) throws IOException {
    List<Path> entries = entries(folder);
    List<String> stems = entries.stream().map(ClassFolder::stem).toList();
    Map<String, Path> named = new TreeMap<>();
    for (Path entry : entries) {
      boolean clear =
          Collections.frequency(stems, stem(entry)) == 1
              && (stem(entry).equals(name(entry))
                  || entries.stream().noneMatch(other -> name(other).equals(stem(entry))));
      named.put(clear ? stem(entry) : name(entry), entry);
    }
    return named;
  }

  /** Returns what a folder holds, without the files that systems and editors leave behind. */
  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !CLUTTER.matcher(name(entry)).matches()).sorted().toList();
    }
  }

  /** A URI keeps the name's bytes, which a path's text loses in an ASCII locale. */
  static String name(Path entry) {
    return entry.toUri().getPath().replaceFirst("(?s).*/([^/]+)/?", "$1");
  }

  private static String stem(Path entry) {
    return Files.isDirectory(entry)
        ? name(entry)
        : name(entry).replaceFirst("(\\.tar)?\\.\\w{1,5}$", "");
  }

  /**
   * Copies a hand-in, and returns its command. A hand-in with a problem keeps it in the command.
   */
  public ShellCommand prepare(Path original) {
    Path copy = scratch.folder().resolve(++copies + "/work");
    try {
      List<String> commands = Stream.concat(run.all(), build.all()).toList();
      copy = Unpacking.copy(original, copy, String.join("\n", commands));
      return command(original, copy);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      String problem =
          e instanceof FileSystemException
              ? "it cannot be copied: " + e
              : String.valueOf(e.getMessage());
      return new ShellCommand(
          Objects.requireNonNullElse(run.forAny(), "none"),
          new HandIn(original, copy, "", null, problem));
    }
  }

  private ShellCommand command(Path original, Path copy) throws IOException {
    Sources sources = Sources.in(copy, Stream.concat(run.languages(), build.languages()).toList());
    String language = sources.language();
    String own = run.forLanguage(language);
    String text = own != null ? own : run.forAny();
    String script =
        build.forLanguage(language) != null ? build.forLanguage(language) : build.forAny();
    if (text == null) {
      text = sources.usualRun();
    } else {
      sources.renameFor(text + "\n" + script);
      sources = Sources.in(copy, List.of(language));
    }
    // One command for every language says nothing of how the program is built.
    if (script == null && (own != null || run.forAny() == null)) {
      script = sources.usualBuild(timed);
    }
    return new ShellCommand(text, new HandIn(original, copy, sources.main(), script, ""));
  }

  @Override
  public void close() {
    try {
      scratch.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
