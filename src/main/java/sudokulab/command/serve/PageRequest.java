package sudokulab.command.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Json;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.read.Entry;
import sudokulab.io.read.Puzzles;

/**
 * The state of the page, which it sends with each question.
 *
 * @param rules a puzzle as text, whose rules count and whose givens do not
 * @param digits the givens as they have been edited since
 * @param count whether to count every solution
 */
record PageRequest(String rules, List<Integer> digits, List<String> backends, boolean count) {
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
    try {
      Grid givens = Grid.of(digits.stream().mapToInt(Integer::intValue).toArray());
      Puzzle puzzle = new Puzzle(Puzzles.parse(rules).rules(), givens);
      return new Entry.Good(
          new Origin("puzzle", 1), puzzle, Symbols.standard(puzzle.size()), false);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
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
