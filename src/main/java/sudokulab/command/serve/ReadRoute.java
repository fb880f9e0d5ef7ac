package sudokulab.command.serve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.html.Boards;
import sudokulab.io.picture.PictureReader;
import sudokulab.io.picture.Reading;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.io.read.Puzzles;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.run.PictureSolver;
import sudokulab.solver.Verdict;

/** Reads what was pasted or dropped. It is always read as the content of a file, never a path. */
final class ReadRoute {
  private static final int MOST_RECORDS = 100;
  private static final int SIGNATURE_BYTES = 12;

  private ReadRoute() {}

  static void plain(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    read(body, ReadOptions.DEFAULT, events);
  }

  static void ignoringDrawings(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    read(body, options(false, true), events);
  }

  static void withCandidates(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    read(body, options(true, false), events);
  }

  private static ReadOptions options(boolean candidates, boolean ignoreDrawings) {
    return new ReadOptions(0, null, null, List.of(), candidates, ignoreDrawings, null, null);
  }

  private static void read(byte[] body, ReadOptions options, Consumer<Map<String, ?>> events)
      throws IOException {
    int length = Math.min(SIGNATURE_BYTES, body.length);
    if (BinaryFiles.isPicture(new String(body, 0, length, StandardCharsets.ISO_8859_1))) {
      for (Reading reading : PictureReader.read(body, Rules.classic(9), PictureSolver::count)) {
        events.accept(describe(reading));
      }
      return;
    }
    Consumer<String> notes = note -> events.accept(Map.of("note", withLine(note)));
    try (Entries entries =
        new Entries(List.of("-"), new ByteArrayInputStream(body), options, notes)) {
      int records = 0;
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        if (++records > MOST_RECORDS) {
          notes.accept("only the first " + MOST_RECORDS + " puzzles were taken");
          return;
        } else if (entry instanceof Entry.Good good) {
          events.accept(describe(good));
        } else if (entry instanceof Entry.Bad bad) {
          notes.accept(bad.message());
        }
      }
    }
  }

  private static String withLine(String message) {
    return message.replaceFirst("^stdin(:1)?: ", "").replaceFirst("^stdin:(?=\\d)", "line ");
  }

  private static Map<String, Object> describe(Entry.Good entry) {
    Map<String, Object> puzzle = describe(entry.puzzle());
    Symbols shown = Symbols.standard(entry.puzzle().size());
    puzzle.put("title", entry.title());
    puzzle.put("ifSeveral", entry.hint(Verdict.MULTIPLE).orElse(""));
    puzzle.put("ifNone", entry.hint(Verdict.NONE).orElse(""));
    if (!entry.symbols().symbol(1).equals(shown.symbol(1))) {
      puzzle.put("warning", "its digits are shown as " + shown.describe(entry.puzzle().size()));
    }
    return puzzle;
  }

  private static Map<String, Object> describe(Reading reading) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    // ImageIO's default stream would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(reading.picture().get(), "png", out);
    }
    Map<String, Object> puzzle = describe(Puzzle.classic(reading.givens()));
    puzzle.put("picture", Base64.getEncoder().encodeToString(png.toByteArray()));
    puzzle.put("doubtful", reading.doubtful());
    puzzle.put("warning", reading.message());
    return puzzle;
  }

  /** Returns what the page needs to draw a puzzle, to edit it and to mark its clashes. */
  static Map<String, Object> describe(Puzzle puzzle) {
    Rules rules = puzzle.rules();
    List<Object> groups = new ArrayList<>(rules.houses().stream().map(House::cells).toList());
    groups.addAll(rules.cages().stream().map(Cage::cells).toList());
    try {
      groups.addAll(Constraints.lower(rules).different());
    } catch (TooLargeException e) {
      // The verdict will say so.
    }
    Symbols symbols = Symbols.standard(rules.size());
    return new HashMap<>(
        Map.of(
            "rules", Puzzles.toText(puzzle),
            "kind", rules.withConstraints(List.of()).toString(),
            "shape", Boards.shape(rules),
            "groups", groups,
            "digits", puzzle.givens().digits(),
            "symbols", IntStream.rangeClosed(0, rules.size()).mapToObj(symbols::symbol).toList()));
  }
}
