package sudokulab;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests need. */
public final class Programs {
  private Programs() {}

  /**
   * Returns a program on the PATH. Where it is absent the test is skipped, or fails if the property
   * {@code sudoku.requirePrograms} is set, as it is in CI.
   */
  public static Path need(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(
        found.isPresent() || Boolean.getBoolean("sudoku.requirePrograms"), name + " is absent");
    return found.orElseThrow(() -> new AssertionError(name + " is required, but not on the PATH"));
  }
}
