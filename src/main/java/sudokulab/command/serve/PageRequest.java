package sudokulab.command.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Json;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.read.Entry;
import sudokulab.io.read.Puzzles;

/**
 * A question from the page.
 *
 * @param puzzle the puzzle as text
 * @param count whether to count every solution
 */
record PageRequest(String puzzle, List<String> backends, boolean count) {
  /** The time for one backend, or for one proof. */
  static final Duration TIME = Duration.ofSeconds(30);

  private static final int MOST_BACKENDS = 8;

  static PageRequest of(byte[] body) throws IOException {
    try {
      PageRequest request = Json.mapper().readValue(body, PageRequest.class);
      if (request != null) {
        return request;
      }
    } catch (JsonProcessingException e) {
      // Only another program can get here, and the routes are not offered to it.
    }
    throw new InputException("this is not a request that the page makes");
  }

  Entry.Good entry() {
    Puzzle parsed = Puzzles.parse(puzzle);
    return new Entry.Good(new Origin("puzzle", 1), parsed, symbols(parsed.size()), false);
  }

  /** The page shows numbers, since they are what people type. */
  static Symbols symbols(int size) {
    return size > 9 ? Symbols.NUMBERS : Symbols.DIGITS;
  }

  /**
   * Only the catalogue's own names are taken. A model file would run any code, and an option could
   * ask for thousands of threads.
   */
  List<NamedBackend> chosen() {
    if (backends.isEmpty() || backends.size() > MOST_BACKENDS) {
      throw new InputException("choose from 1 to " + MOST_BACKENDS + " backends");
    }
    if (!Backends.names().containsAll(backends)) {
      throw new InputException("the page runs only " + String.join(", ", Backends.names()));
    }
    return backends.stream().distinct().map(name -> Backends.create(name, 0)).toList();
  }
}
