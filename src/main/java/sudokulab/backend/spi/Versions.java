package sudokulab.backend.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The versions that the build wrote into the jar. Reading one loads no engine. */
public final class Versions {
  private Versions() {}

  /** Returns the version of {@code sudoku-lab}, {@code choco}, {@code ortools} or {@code sat4j}. */
  public static String of(String component) {
    Properties versions = new Properties();
    try (InputStream in = Versions.class.getResourceAsStream("versions.properties")) {
      versions.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Objects.requireNonNull(versions.getProperty(component), component);
  }
}
