package sudokulab.backend.external.handin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.ShellCommand;
import sudokulab.io.Shell;

/**
 * The source files of a hand-in: their language, the one that starts the program, and its commands.
 */
final class Sources {
  private static final int MOST_READ = 1 << 20;
  private static final String MAIN = "\"$" + ShellCommand.MAIN_VARIABLE + "\"";
  private static final List<String> USUAL = List.of("python", "java", "c", "cpp");
  private static final Pattern MAIN_FUNCTION =
      Pattern.compile("\\bmain\\s*\\([^()]*\\)[^;(){}]*\\{");
  private static final Pattern PYTHON_INPUT =
      Pattern.compile("\\b(input\\s*\\(|stdin|argv|argparse|fileinput)");
  private static final Pattern NOT_OWN =
      Pattern.compile("(?is)(.*/)?(\\.|__MACOSX|venv/|node_modules/|module-info).*");
  private static final Pattern TEST = Pattern.compile("(?s)(.*[/_])?[Tt]est.*|.*Tests?\\.java");

  /** One source file, with its path from the top of the hand-in. */
  private record Source(String path, String language, String text) {
    String stem() {
      return path.replaceFirst("(?s).*/", "").replaceFirst("\\.\\w+$", "");
    }

    boolean starts() {
      return (language.equals("python") ? PYTHON_INPUT : MAIN_FUNCTION).matcher(text).find();
    }

    String first(String pattern, String otherwise) {
      Matcher found = Pattern.compile(pattern).matcher(text);
      return found.find() ? found.group(1) : otherwise;
    }
  }

  private final Path folder;
  private final List<Source> all;
  private final List<Source> mains;

  private Sources(Path folder, List<Source> all) {
    this.folder = folder;
    this.all = all;
    List<Source> best = all;
    for (Predicate<Source> better :
        List.<Predicate<Source>>of(
            source -> !TEST.matcher(source.path).matches(),
            source -> source.stem().equals("__main__"),
            Source::starts,
            source -> source.stem().equalsIgnoreCase("main"),
            source -> !isUsed(source),
            source -> source.stem().matches("(?is).*(sudoku|solve).*"))) {
      best = best.stream().anyMatch(better) ? best.stream().filter(better).toList() : best;
    }
    mains = best;
  }

  /** Finds the files in the usual languages, and in those that have a command of their own. */
  static Sources in(Path folder, List<String> otherLanguages) throws IOException {
    List<Source> all = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file :
          tree.filter(each -> Files.isRegularFile(each, LinkOption.NOFOLLOW_LINKS))
              .sorted()
              .toList()) {
        String path = folder.relativize(file).toString();
        String language = languageOf(path.replaceFirst("(?s).*(?=\\.)", ""));
        boolean known = USUAL.contains(language) || otherLanguages.contains(language);
        if (known && path.contains(".") && !NOT_OWN.matcher(path).matches()) {
          all.add(read(folder, file, language));
        }
      }
    }
    return new Sources(folder, all);
  }

  /**
   * Course websites rename a loose file, but Java needs it to have the name of its public class.
   */
  private static Source read(Path folder, Path file, String language) throws IOException {
    Source source;
    try (InputStream in = Files.newInputStream(file)) {
      source =
          new Source(
              folder.relativize(file).toString(),
              language,
              new String(in.readNBytes(MOST_READ), StandardCharsets.UTF_8));
    }
    String name = source.first("(?m)^public\\s+(?:final\\s+)?class\\s+(\\w+)", "");
    Path proper = file.resolveSibling(name + ".java");
    return language.equals("java") && !name.isEmpty() && !Files.exists(proper)
        ? new Source(folder.relativize(Files.move(file, proper)).toString(), language, source.text)
        : source;
  }

  /** Returns the name of a usual language, given its name or extension, or else the extension. */
  static String languageOf(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case ".py" -> "python";
      case ".java" -> "java";
      case ".c" -> "c";
      case ".cpp", ".cc", ".cxx", "c++" -> "cpp";
      default -> word.toLowerCase(Locale.ROOT);
    };
  }

  private boolean isUsed(Source source) {
    String stem = Pattern.quote(source.stem());
    Pattern use =
        Pattern.compile(
            "(?m)^\\s*((from|import)\\s+" + stem + "\\b|#\\s*include\\s*\"" + stem + "\\.c)");
    // A benchmark imports the program, but the program's test for __main__ shows that it starts
    // too.
    return !source.text.contains("__main__")
        && all.stream().anyMatch(other -> use.matcher(other.text).find());
  }

  /** Returns the language of the program, or "" if that is not clear. */
  String language() {
    return mains.stream().map(Source::language).distinct().count() == 1
        ? mains.get(0).language
        : "";
  }

  /** Returns the file or the Java class that starts the program, or "" if that is not clear. */
  String main() {
    if (mains.size() != 1) {
      return "";
    }
    Source main = mains.get(0);
    return main.language.equals("java")
        ? main.first("(?m)^\\s*package\\s+([\\w.]+)", "").replaceFirst(".$", "$0.")
            + (main.text.matches("(?s).*\\bclass\\s+" + Pattern.quote(main.stem()) + "\\b.*")
                ? main.stem()
                : main.first("(?s).*\\bclass\\s+(\\w+)[^{;]*\\{.*\\bmain\\s*\\(", main.stem()))
        : "./" + main.path;
  }

  /** Returns the usual command to run the program, or throws if there is none. */
  String usualRun() throws IOException {
    if (mains.size() > 1) {
      String names = mains.stream().map(Source::path).limit(4).collect(Collectors.joining(", "));
      throw new IOException("it has several programs (" + names + "); say which with --run");
    }
    return switch (language()) {
      case "python" -> mains.get(0).stem().equals("__main__") ? asPackage() : "python3 " + MAIN;
      case "java" -> "java -Dfile.encoding=UTF-8 -cp . " + MAIN;
      case "c", "cpp" -> "./a.out";
      default ->
          throw new IOException(
              "it has no Python, Java, C or C++ source; give its command with --run, and unpack any archive that is not a zip");
    };
  }

  /** A Python package may import its own parts by relative names, which works only under -m. */
  private String asPackage() {
    String inside = "./" + mains.get(0).path.replaceFirst("[^/]*$", "");
    return "PYTHONPATH=%s python3 -m %s"
        .formatted(
            Shell.quote(inside + "..:" + inside),
            Shell.quote(String.valueOf(folder.resolve(inside).normalize().getFileName())));
  }

  /** Returns the options that let a compiler find headers in any folder of the hand-in. */
  private String includes() throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.map(file -> folder.relativize(file).toString())
          .filter(path -> path.matches("(?s).*\\.h(pp)?"))
          .map(path -> " -iquote " + Shell.quote("./" + path.replaceFirst("[^/]*$", "")))
          .distinct()
          .sorted()
          .collect(Collectors.joining());
    }
  }

  /**
   * Returns the usual command to build the program, if its language has one.
   *
   * @param optimised whether C and C++ are built for speed. That is fair in a race, but it can
   *     break a program with undefined behaviour that works when its author builds it plainly.
   */
  @Nullable String usualBuild(boolean optimised) throws IOException {
    if (mains.size() != 1) {
      return null;
    }
    Source main = mains.get(0);
    List<Source> parts = new ArrayList<>(all);
    parts.removeIf(
        part ->
            !part.equals(main)
                && (!part.language.equals(main.language)
                    || part.starts()
                    || TEST.matcher(part.path).matches()
                    || (!main.language.equals("java") && isUsed(part))));
    String files =
        parts.stream().map(part -> Shell.quote("./" + part.path)).collect(Collectors.joining(" "));
    boolean utf8 = all.stream().allMatch(part -> part.text.indexOf('\uFFFD') < 0);
    return switch (main.language) {
      case "python" -> "python3 -m py_compile " + MAIN;
      case "java" ->
          "javac -nowarn -proc:none -encoding "
              + (utf8 ? "UTF-8" : "ISO-8859-1")
              + " -sourcepath "
              + Shell.quote("./" + main.path.replaceFirst("[^/]*$", ""))
              + " -d . "
              + files;
      case "c" -> "cc -w " + (optimised ? "-O2 " : "") + files + includes() + " -lm -pthread";
      case "cpp" -> "c++ -w " + (optimised ? "-O2 " : "") + files + includes() + " -pthread";
      default -> null;
    };
  }

  /** Gives a lone source file the name that the commands expect, such as main.py for ada.py. */
  void renameFor(String commands) throws IOException {
    if (all.size() == 1 && !language().equals("java")) {
      String extension = all.get(0).path.replaceFirst("(?s).*(?=\\.)", "");
      Matcher named =
          Pattern.compile("(?<!\\S)(\\./)?[\\w-]+" + Pattern.quote(extension) + "(?!\\S)")
              .matcher(commands);
      if (named.find() && !Files.exists(folder.resolve(named.group()))) {
        Files.move(folder.resolve(all.get(0).path), folder.resolve(named.group()));
      }
    }
  }
}
