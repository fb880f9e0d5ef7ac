package sudokulab.command.solve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Entry;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Result;

/** One JSON document, with each answer on a line of its own. */
record JsonRecords() implements Style {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  @Override
  public String header() {
    return "{\"format\": 1, \"results\": [";
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String footer() {
    return "\n]}\n";
  }

  @Override
  public void answer(Entry.Good entry, Result result, Bytes out) {
    write(AnswerRow.of(entry, result), entry.puzzle(), out);
  }

  @Override
  public void unreadable(Entry.Bad entry, Bytes out) {
    write(AnswerRow.of(entry), null, out);
  }

  /** Any other rules go along, or the record would read back as a classic puzzle. */
  private static void write(AnswerRow row, @Nullable Puzzle puzzle, Bytes out) {
    try {
      ObjectNode record = JSON.valueToTree(row);
      if (puzzle != null && !(puzzle.rules().isClassic() && isFlat(puzzle.rules()))) {
        ObjectNode rules = (ObjectNode) JSON.readTree(Puzzles.toJson(puzzle, null));
        record.setAll(rules.remove(List.of("puzzle", "format")));
      }
      out.add("\n  " + JSON.writeValueAsString(record));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isFlat(Rules rules) {
    return rules.equals(Rules.classic(rules.size()));
  }
}
