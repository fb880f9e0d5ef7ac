package sudokulab.io.read;

import java.util.List;
import java.util.stream.Stream;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.Value;

/** Reads cells that are written as [row, column], where nothing says what they count from. */
final class CellPairs {
  private CellPairs() {}

  /** Returns a list with a name in place of each pair, if a 0 or the size shows how they count. */
  static Value named(Value list, int size) {
    List<String> numbers = pairs(list).flatMap(pair -> pair.texts().stream()).toList();
    boolean fromZero = numbers.contains("0");
    if (!numbers.isEmpty() && fromZero == numbers.contains(Integer.toString(size))) {
      String problem =
          "the [row, column] pairs may count from 0 or from 1, as %s; write cells as in \"r1c2\"";
      throw new Flaw(
          list.line(),
          problem,
          fromZero ? "they have both 0 and " + size : "they have neither 0 nor " + size);
    }
    return numbers.isEmpty() ? list : renamed(list, fromZero ? 1 : 0);
  }

  private static Stream<Value> pairs(Value value) {
    return value.isListOfPairs()
        ? value.values().stream()
        : value.values().stream().flatMap(CellPairs::pairs);
  }

  private static Value renamed(Value value, int shift) {
    boolean pairs = value.isListOfPairs();
    List<Value> parts =
        value.values().stream()
            .map(part -> pairs ? name(part, shift) : renamed(part, shift))
            .toList();
    return new Value(value.kind(), value.line(), value.text(), value.keys(), parts);
  }

  private static Value name(Value pair, int shift) {
    int[] place = pair.texts().stream().mapToInt(Integer::parseInt).toArray();
    return Value.scalar(pair.line(), "r" + (place[0] + shift) + "c" + (place[1] + shift));
  }
}
