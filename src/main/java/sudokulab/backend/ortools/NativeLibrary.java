package sudokulab.backend.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools' native code, once. Its own loader unpacks 70 MB into a new temporary folder at
 * every start and hides any failure; this one keeps them in the user's cache and names the cause.
 */
public final class NativeLibrary {
  private static final String FOLDER =
      folder(System.getProperty("os.name"), System.getProperty("os.arch"));
  private static final String BRIDGE = System.mapLibraryName("jniortools");

  /** Windows does not look beside a library for those it needs, so they are loaded in order. */
  private static final String WINDOWS_ORDER =
      "zlib1 bz2 abseil_dll re2 libutf8_validity libprotobuf highs libscip ortools";

  private static final Optional<String> PROBLEM = load();

  private NativeLibrary() {}

  /** Returns why the engine cannot run here and what to do, or nothing once it is loaded. */
  public static Optional<String> problem() {
    return PROBLEM;
  }

  /** Throws {@link IllegalStateException} if there is a {@link #problem}. */
  public static void require() {
    if (PROBLEM.isPresent()) {
      throw new IllegalStateException(PROBLEM.get());
    }
  }

  private static Optional<String> load() {
    URL bridge = Loader.class.getResource("/" + FOLDER + "/" + BRIDGE);
    if (bridge == null) {
      return Optional.of(
          ("the class path has no " + FOLDER + " jar; add it, or use another backend if OR-Tools")
              + " is not built for this platform");
    }
    try {
      if (bridge.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          loadFrom(new NativeFiles(jar, FOLDER));
        }
      } else {
        Loader.loadNativeLibraries();
      }
      // Only a native call shows that loading worked.
      new SolveWrapper().delete();
      UnsafeWarning.silence();
      return Optional.empty();
    } catch (IOException | RuntimeException | LinkageError e) {
      return Optional.of(
          ("OR-Tools' native library failed (" + e + "); set XDG_CACHE_HOME to a writable")
              + " folder with 100 MB free that is not mounted noexec. Linux needs glibc, not musl");
    }
  }

  /** Returns the name of a platform's jar. OR-Tools asks JNA, which is slow to start. */
  static String folder(String system, String processor) {
    String family = system.startsWith("Windows") ? "win32" : system.replace("Mac OS X", "darwin");
    boolean intel = processor.equals("amd64") || processor.equals("x86_64");
    return "ortools-" + family.toLowerCase(Locale.ROOT) + "-" + (intel ? "x86-64" : processor);
  }

  private static void loadFrom(NativeFiles files) throws IOException {
    try {
      link(files.keepIn(cache(System.getenv(), System.getProperty("user.home"))));
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError noCache) {
      try {
        files.lend(Path.of(System.getProperty("java.io.tmpdir")), NativeLibrary::link);
      } catch (IOException | UnsatisfiedLinkError e) {
        throw new IOException("from the cache: " + noCache + "; from a temporary folder: " + e, e);
      }
    }
  }

  /** Returns the user's cache. A relative folder is ignored, as the XDG specification asks. */
  static Path cache(Map<String, String> environment, String home) throws IOException {
    for (Path folder :
        List.of(
            Path.of(environment.getOrDefault("XDG_CACHE_HOME", "")),
            Path.of(environment.getOrDefault("HOME", ""), ".cache"),
            Path.of(home, ".cache"))) {
      if (folder.isAbsolute()) {
        return folder.resolve("sudoku-lab");
      }
    }
    throw new IOException("there is no home folder");
  }

  private static void link(Path folder) {
    if (FOLDER.contains("win32")) {
      for (String name : WINDOWS_ORDER.split(" ", -1)) {
        System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
      }
    }
    System.load(folder.resolve(BRIDGE).toAbsolutePath().toString());
  }
}
