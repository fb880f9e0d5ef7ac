package sudokulab.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;

/** Lists a class's submissions, each of which is a subfolder. */
final class Submissions {
  private Submissions() {}

  /** Returns the folders by name: those chosen, or all if none is. */
  static Map<String, Path> in(Path parent, List<String> chosen) {
    Map<String, Path> folders = new TreeMap<>();
    try (Stream<Path> entries = Files.list(parent)) {
      entries.filter(Files::isDirectory).forEach(folder -> folders.put(name(folder), folder));
    } catch (IOException e) {
      throw new UsageException("--submissions: " + parent + " is not a folder that can be read");
    }
    folders.keySet().removeIf(name -> name.startsWith(".") || name.equals("__MACOSX"));
    if (folders.isEmpty()) {
      throw new UsageException(
          "--submissions: " + parent + " has no subfolders; give each its own");
    }
    for (String name : chosen) {
      if (!folders.containsKey(name)) {
        throw new UsageException(
            ("--only: " + parent + " has no subfolder " + Printable.quoted(name))
                + Spelling.suggestion(name, folders.keySet()));
      }
    }
    folders.keySet().removeIf(name -> !chosen.isEmpty() && !chosen.contains(name));
    return folders;
  }

  /** A URI keeps the name's bytes, which a path's text loses in an ASCII locale. */
  private static String name(Path folder) {
    String path = folder.toUri().getPath();
    return path.substring(path.lastIndexOf('/', path.length() - 2) + 1, path.length() - 1);
  }
}
