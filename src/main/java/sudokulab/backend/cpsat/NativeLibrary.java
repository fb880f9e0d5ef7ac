package sudokulab.backend.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;

/** Loads OR-Tools' native code, once. */
final class NativeLibrary {
  private static final Optional<String> PROBLEM = load();

  private NativeLibrary() {}

  static Optional<String> problem() {
    return PROBLEM;
  }

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      new SolveWrapper().delete();
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of("OR-Tools' native library does not load: " + e);
    }
  }
}
