package sudokulab.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import sudokulab.backend.file.ModelFile;
import sudokulab.io.console.Output;
import sudokulab.io.console.OutputException;

/** The files that a command reads besides its puzzles: each {@code @FILE}, and each model file. */
final class OptionFiles {
  /** An {@code @FILE} inside another one, with or without quotes. */
  private static final Pattern NESTED = Pattern.compile("([\"'])@(.*?)\\1|(?<!\\S)@(\\S+)");

  private OptionFiles() {}

  /** Throws {@link OutputException} if {@code -o} would replace one of them. */
  static void refuseAsOutput(ParseResult command) {
    if (!(command.matchedOptionValue("--output", (Object) null) instanceof Path output)) {
      return;
    }
    try {
      Set<String> files = new HashSet<>();
      for (String word : command.originalArgs()) {
        if (word.startsWith("@")) {
          addWithNested(word.substring(1), files);
        }
      }
      OptionSpec backends = command.matchedOption("--backend");
      for (String backend : backends == null ? List.<String>of() : backends.stringValues()) {
        for (String name : List.of(backend, backend.substring(backend.indexOf('=') + 1))) {
          ModelFile.pathIn(name.strip())
              .ifPresent(path -> files.add(ModelFile.file(path).getPath()));
        }
      }
      Output.refuseInput(output, List.copyOf(files));
    } catch (IOException e) {
      throw OutputException.of(output, e);
    }
  }

  private static void addWithNested(String name, Set<String> files) throws IOException {
    File file = new File(name);
    if (file.isFile() && file.canRead() && files.add(name)) {
      Matcher nested =
          NESTED.matcher(new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8));
      while (nested.find()) {
        addWithNested(nested.group(nested.group(1) == null ? 3 : 2), files);
      }
    }
  }
}
