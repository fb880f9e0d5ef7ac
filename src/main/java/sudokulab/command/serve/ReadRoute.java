package sudokulab.command.serve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.picture.PictureReader;
import sudokulab.io.picture.Reading;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.run.PictureSolver;

/** Reads what was pasted or dropped. It is always read as the content of a file, never a path. */
final class ReadRoute implements Route {
  static final String DRAWINGS = "drawings";
  static final String CANDIDATES = "candidates";
  static final String CLASSIC = "classic";

  private static final int MOST_RECORDS = 100;
  private static final int SIGNATURE_BYTES = 12;

  private final ReadOptions options;

  /** Takes the options that the user has chosen, as in {@code drawings&classic}. */
  ReadRoute(@Nullable String query) {
    List<String> chosen = query == null ? List.of() : List.of(query.split("&"));
    List<String> rules = chosen.contains(CLASSIC) ? List.of(CLASSIC) : List.of();
    options =
        new ReadOptions(
            0,
            null,
            null,
            rules,
            chosen.contains(CANDIDATES),
            chosen.contains(DRAWINGS),
            null,
            null);
  }

  @Override
  public void answer(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    int length = Math.min(SIGNATURE_BYTES, body.length);
    if (BinaryFiles.isPicture(new String(body, 0, length, StandardCharsets.ISO_8859_1))) {
      for (Reading reading : PictureReader.read(body, Rules.classic(9), PictureSolver::count)) {
        events.accept(describe(reading));
      }
      return;
    }
    Consumer<String> notes =
        note ->
            events.accept(
                Map.of("note", Advice.onPage(withLine(note)), "buttons", Advice.buttons(note)));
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

  private Map<String, Object> describe(Entry.Good entry) {
    Map<String, Object> puzzle = PagePuzzle.of(entry.puzzle());
    int size = entry.puzzle().size();
    String written = entry.symbols().describe(size);
    String shown = PageRequest.symbols(size).describe(size);
    puzzle.put("title", entry.title());
    puzzle.put("prose", entry.prose());
    puzzle.put("ifNone", Advice.onPage(entry.boxHint().orElse("")));
    puzzle.put(
        "symbols", written.equals(shown) ? "" : "its digits " + written + " are shown as " + shown);
    puzzle.put(
        "warning",
        options.rules().isEmpty()
            ? entry.note()
            : entry.noted("only its digits were opened, so rules may be missing"));
    return puzzle;
  }

  private static Map<String, Object> describe(Reading reading) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    // ImageIO's default stream would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(reading.picture().get(), "png", out);
    }
    Map<String, Object> puzzle = PagePuzzle.of(Puzzle.classic(reading.givens()));
    puzzle.put("picture", Base64.getEncoder().encodeToString(png.toByteArray()));
    puzzle.put("doubtful", reading.doubtful());
    puzzle.put(
        "warning", reading.warnings().isEmpty() ? "" : PictureReader.DOUBT + reading.message());
    return puzzle;
  }
}
