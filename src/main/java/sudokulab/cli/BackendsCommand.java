package sudokulab.cli;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.OutputOption;
import sudokulab.io.Paragraph;
import sudokulab.io.Printable;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;

/** {@code sudoku backends}. */
@Command(
    name = "backends",
    description = "List the backends and their options, and say which work on this computer.",
    footer = "  sudoku backends")
final class BackendsCommand implements Subcommand {
  /** The one format of the list. */
  private enum Listing {
    TEXT
  }

  @Mixin OutputOption output;

  @Override
  public Exit run(Terminal terminal) {
    output.checkExtension(Listing.TEXT);
    try (Output out = output.open(terminal, List.of())) {
      out.print("Name a backend as NAME[:PRESET][:key=value]..., such as choco:textbook.\n");
      out.print("To use your own model, give its file name, such as Mine.java or mine.mzn.\n");
      out.print("To show a shorter name in reports, add a label, as in plain=choco:textbook.\n");
      for (Provider provider : Backends.providers()) {
        out.print("\n" + describe(provider));
      }
      out.complete();
    }
    return Exit.OK;
  }

  private static String describe(Provider provider) {
    NamedBackend backend = Backends.create(provider.name(), 0);
    Optional<String> problem = backend.backend().load();
    StringBuilder text = new StringBuilder();
    text.append(provider.name()).append(" (").append(backend.engine()).append("): ");
    text.append(problem.map(cause -> "does not load: " + Printable.of(cause)).orElse("ready"));
    text.append('\n').append(Paragraph.wrap("  ", provider.summary(), 2));
    for (Setting setting : provider.settings()) {
      String values = ":" + setting.key() + "=" + setting.allowed();
      text.append(Paragraph.wrap("  ", values + " (default " + setting.defaultValue() + ")", 4));
      text.append(Paragraph.wrap("      ", setting.meaning(), 6));
    }
    provider
        .parameters()
        .ifPresent(
            meaning ->
                text.append("  :" + Settings.PARAMETER + "NAME=VALUE\n")
                    .append(Paragraph.wrap("      ", meaning, 6)));
    for (String preset : new TreeSet<>(provider.presets().keySet())) {
      StringJoiner changes = new StringJoiner(" ");
      new TreeMap<>(provider.presets().get(preset))
          .forEach((key, value) -> changes.add(key + "=" + value));
      text.append("  " + provider.name() + ":" + preset + " is\n");
      text.append(Paragraph.wrap("      ", changes.toString(), 6));
    }
    return text.toString();
  }
}
