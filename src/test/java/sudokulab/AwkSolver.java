package sudokulab;

import java.nio.file.Path;
import sudokulab.io.Shell;

/** A small filter in awk, which starts far sooner than a JVM. */
public final class AwkSolver {
  /** The command for one with no flaw. */
  public static final String CORRECT = with("flaw=");

  private AwkSolver() {}

  /** Returns its command, with one of the variables that solver.awk describes. */
  public static String with(String variable) {
    Path script = Path.of("src/test/resources/sudokulab/solver.awk").toAbsolutePath();
    return "awk -v " + Shell.quote(variable) + " -f " + Shell.quote(script.toString());
  }
}
