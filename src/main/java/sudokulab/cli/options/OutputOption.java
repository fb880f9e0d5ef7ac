package sudokulab.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;

/** {@code --output}. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, replacing it only once the output is complete.")
  public @Nullable Path file;

  /** Opens the output, which may not be one of these inputs. */
  public Output open(Terminal terminal, List<String> inputs) {
    return file == null || file.toString().equals("-")
        ? Output.standard(terminal)
        : Output.file(terminal, file, inputs);
  }
}
