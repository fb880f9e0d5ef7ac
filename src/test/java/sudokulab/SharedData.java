package sudokulab;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the public data sets, which keep their owners' licences and so lie outside the project. */
public final class SharedData {
  private static final Path FOLDER = Path.of("../shared/data").toAbsolutePath().normalize();

  private SharedData() {}

  /** Returns a file or folder of the data. Where the data is absent, the test is skipped. */
  public static Path path(String name) {
    Assumptions.assumeTrue(Files.isDirectory(FOLDER), "../shared/data is absent");
    return FOLDER.resolve(name);
  }
}
