package sudokulab.command.check;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** How often each constant occurred. Adding makes no object, as it is done for every record. */
final class Counts<E extends Enum<E>> {
  private final Map<E, long[]> counts;

  Counts(Class<E> type) {
    counts = new EnumMap<>(type);
    for (E constant : type.getEnumConstants()) {
      counts.put(constant, new long[1]);
    }
  }

  void add(E constant, long more) {
    Objects.requireNonNull(counts.get(constant))[0] += more;
  }

  long of(E constant) {
    return Objects.requireNonNull(counts.get(constant))[0];
  }
}
