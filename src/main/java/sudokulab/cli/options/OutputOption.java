package sudokulab.cli.options;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
      description = "Write to FILE. An old FILE is replaced only when the output is complete.")
  public @Nullable Path file;

  /**
   * For a command that writes no report: refuses a name such as out.pdf or out.svg, and lists the
   * formats that the command has.
   */
  public void checkExtension(Enum<?> format) {
    if (file != null
        && (Format.isUnwritable(file)
            || EnumSet.of(Format.LATEX, Format.SVG).contains(Format.of(file)))) {
      Stream<Object> all = Stream.of((Object[]) format.getDeclaringClass().getEnumConstants());
      refuse(
          file,
          format,
          all.map(each -> each.toString().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", ")));
    }
  }

  /** A program that asks for CSV or JSON gets it under any name. */
  static void refuse(Path file, Enum<?> format, String offered) {
    if (!Set.of("CSV", "JSON").contains(format.name())) {
      throw new UsageException(Format.refusal(file, offered));
    }
  }

  /** Opens the output, which may not be one of these inputs. */
  public Output open(Terminal terminal, List<String> inputs) {
    return file == null || file.toString().equals("-")
        ? Output.standard(terminal)
        : Output.file(terminal, file, inputs);
  }
}
