package sudokulab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sudokulab.grid.Puzzle;
import sudokulab.io.Json;
import sudokulab.io.fpuzzles.FpuzzlesDecoder;

/** The public f-puzzles, for tests named {@code *IT}. */
public final class ModernPuzzles {
  /** A puzzle with its one solution. */
  public record Known(String name, Puzzle puzzle, String solution) {
    @Override
    public String toString() {
      return name;
    }
  }

  private ModernPuzzles() {}

  /** Returns the puzzle in an f-puzzles file. */
  public static Puzzle read(Path file) throws IOException {
    return FpuzzlesDecoder.decode(Json.mapper().readTree(file.toFile())).puzzle(false);
  }

  /** Returns every f-puzzle that is not to be refused. */
  public static List<Known> all() throws IOException {
    Path expected = SharedData.path("modern/expected.tsv");
    List<Known> known = new ArrayList<>();
    for (String line : Files.readAllLines(expected)) {
      String[] row = line.split("\t");
      if (row[0].matches("fpuzzles/.*json") && row[3].equals("unique")) {
        known.add(new Known(row[0], read(expected.resolveSibling(row[0])), row[4]));
      }
    }
    return known;
  }
}
