package sudokulab.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.report.Format;

/** {@code --output}. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, replacing it only once the output is complete.")
  public @Nullable Path file;

  /** Refuses a name such as table.pdf, and lists the formats that the command does write. */
  public void refuseUnwritable(Object[] offered) {
    try {
      if (file != null) {
        Format.refuseUnwritable(
            file,
            Stream.of(offered)
                .map(format -> format.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ")));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  /** Opens the output of a command that writes these formats. It may not be one of the inputs. */
  public Output open(Terminal terminal, List<String> inputs, Object[] offered) {
    refuseUnwritable(offered);
    return file == null || file.toString().equals("-")
        ? Output.standard(terminal)
        : Output.file(terminal, file, inputs);
  }
}
