package sudokulab.command.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.grid.Verifier;
import sudokulab.io.Figures;
import sudokulab.io.InputException;
import sudokulab.io.Printable;
import sudokulab.io.console.Output;
import sudokulab.io.console.OutputException;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entry;

/**
 * One run of {@code export}.
 *
 * @param inputs the files that no model may replace
 */
public record Export(Target target, List<String> inputs, Terminal terminal) {
  /** Writes one puzzle's model, or throws {@link InputException} if the target cannot state it. */
  public void write(Entry.Good entry, Output out) {
    Verifier.clash(entry.puzzle())
        .ifPresent(
            clash ->
                terminal.note(
                    entry.origin() + ": the model will have no solution: " + clash.message()));
    try {
      target.write(entry.puzzle(), out);
    } catch (IllegalArgumentException e) {
      throw new InputException(entry.origin() + ": " + e.getMessage());
    }
    out.complete();
  }

  /**
   * Writes a file for each record, named by its number, and lists them on standard output. Returns
   * whether every record got one.
   */
  public boolean writeAll(Stream<Entry> entries, Path folder) throws InterruptedException {
    long number = 0;
    long written = 0;
    try (Output list = Output.standard(terminal)) {
      Files.createDirectories(folder);
      for (Iterator<Entry> rest = entries.iterator(); rest.hasNext(); ) {
        Entry entry = rest.next();
        Path file = folder.resolve(++number + target.extension());
        if (writeFile(entry, file)) {
          written++;
          list.print(Printable.of(file + ": " + entry.origin()) + "\n");
          list.flush();
        }
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
      }
      long older = countModels(folder) - written;
      if (older > 0) {
        terminal.note(
            folder
                + " also holds "
                + Figures.count(older, "model")
                + " that this run did not write");
      }
    } catch (IOException e) {
      throw OutputException.of(folder, e);
    }
    return written == number;
  }

  private boolean writeFile(Entry entry, Path file) {
    if (entry instanceof Entry.Bad bad) {
      terminal.note(bad.message());
      return false;
    }
    try (Output out = Output.file(terminal, file, inputs)) {
      write((Entry.Good) entry, out);
      return true;
    } catch (InputException e) {
      terminal.note(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private long countModels(Path folder) throws IOException {
    String model = "[1-9]\\d*" + Pattern.quote(target.extension());
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> String.valueOf(file.getFileName()).matches(model)).count();
    }
  }
}
