package sudokulab.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.report.Format;

/** {@code --format} and {@code --output} of a command that writes a report. */
public final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = Named.class,
      description =
          "table, markdown, html, latex, csv or json. Only compare and report can also"
              + " write svg, and only stress can write junit. The default follows the extension"
              + " of -o, or is table.")
  @Nullable Format chosen;

  @Mixin OutputOption output;

  /** Returns the format that was asked for, or refuses it. Call this before any work is done. */
  public Format format(Set<Format> offered) {
    Path file = output.file;
    Format format =
        chosen != null ? chosen : file == null ? Format.TABLE : Format.of(file, offered);
    if (file != null && Format.isUnwritable(file)) {
      OutputOption.refuse(file, format, Format.list(offered));
    }
    if (!offered.contains(format)) {
      throw new UsageException(
          "this command cannot write " + format + "; the formats are " + Format.list(offered));
    }
    return format;
  }

  /** Opens the output, which may not be one of these inputs. */
  public Output open(Terminal terminal, List<String> inputs) {
    return output.open(terminal, inputs);
  }

  /** Returns whether the output goes to this file, which need not exist yet. */
  public boolean writesTo(Path path) {
    try {
      return output.file != null
          && output.file.toFile().getCanonicalFile().equals(path.toFile().getCanonicalFile());
    } catch (IOException e) {
      return false;
    }
  }

  /** A format, by its name or its extension. */
  static final class Named implements ITypeConverter<Format> {
    @Override
    public Format convert(String text) {
      try {
        return Format.named(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
