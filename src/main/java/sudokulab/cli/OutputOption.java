package sudokulab.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.console.Output;
import sudokulab.console.Terminal;

/** {@code --output}. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, replacing it only once the output is complete.")
  @Nullable Path file;

  /** Opens the output, which may not be one of these inputs. */
  Output open(Terminal terminal, List<String> inputs) {
    return file == null || file.toString().equals("-")
        ? Output.standard(terminal)
        : Output.file(terminal, file, inputs);
  }
}
