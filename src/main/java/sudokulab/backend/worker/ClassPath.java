package sudokulab.backend.worker;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where Sudoku Lab and its engines are, for a worker's JVM and for the compiler. */
public final class ClassPath {
  private ClassPath() {}

  /** Returns this JVM's own path, and that of any loader that a build tool has put us in. */
  public static String current() {
    List<String> entries = new ArrayList<>();
    if (ClassPath.class.getClassLoader() instanceof URLClassLoader loader) {
      for (URL url : loader.getURLs()) {
        if (url.getProtocol().equals("file")) {
          entries.add(Path.of(URI.create(url.toString().replace(" ", "%20"))).toString());
        }
      }
    }
    entries.add(System.getProperty("java.class.path", ""));
    entries.add(System.getProperty("jdk.module.path", ""));
    entries.removeIf(String::isEmpty);
    return String.join(File.pathSeparator, entries);
  }
}
