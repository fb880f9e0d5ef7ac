package sudokulab.cli.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.solver.Limits;

/** {@code --limit} and {@code --timeout}, with the defaults of the command that holds them. */
public final class LimitOptions {
  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Count.class,
      description =
          "Solutions to look for. The default of 2 proves uniqueness; count and solve --all have no limit.")
  public @Nullable Long solutions;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description =
          "Time per puzzle and backend, such as 500ms, 10s or 2m. The default is 10s in compare and stress, and 60s elsewhere.")
  public @Nullable Duration time;

  public Limits over(Limits defaults) {
    return new Limits(
        solutions == null ? defaults.solutions() : solutions,
        time == null ? defaults.time() : time,
        defaults.kept());
  }
}
