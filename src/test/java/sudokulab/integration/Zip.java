package sudokulab.integration;

import java.nio.file.Path;
import sudokulab.Launcher;
import sudokulab.backend.spi.Versions;

/** The zip that {@code mvn package} made. */
final class Zip {
  private Zip() {}

  /** Unpacks it under a folder with a space in its name, and returns its top folder. */
  static Path unpack(Path folder) {
    String script =
        """
        mkdir "$TO" && unzip -q "target/sudoku-lab-$VERSION.zip" -d "$TO" && echo "$TO"/sudoku-lab-*
        """;
    return Path.of(
        Launcher.bash(script)
            .env("TO", folder.resolve("with spaces"))
            .env("VERSION", Versions.of("sudoku-lab"))
            .run()
            .ok()
            .out()
            .strip());
  }
}
