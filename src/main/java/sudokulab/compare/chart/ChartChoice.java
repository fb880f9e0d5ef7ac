package sudokulab.compare.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Setup;
import sudokulab.io.Spelling;

/**
 * The figure that an SVG file shows.
 *
 * @param across for a scatter plot, the position of the backend on the x axis
 * @param up the same for the y axis
 */
public record ChartChoice(Kind kind, int across, int up) {
  /** The kinds of figure. */
  public enum Kind {
    CACTUS,
    SCATTER,
    SIZE,
    GIVENS,
    DISTRIBUTION,
    MEAN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Reads a kind's name, or {@code scatter:A,B} with the names of two backends.
   *
   * @throws IllegalArgumentException if there is no such chart of these backends
   */
  public static ChartChoice parse(String text, Setup setup) {
    List<String> names = setup.backends().stream().map(BackendInfo::name).toList();
    String scatter = Kind.SCATTER.toString();
    if (text.equalsIgnoreCase(scatter) && names.size() > 1) {
      return new ChartChoice(Kind.SCATTER, 0, 1);
    }
    if (text.toLowerCase(Locale.ROOT).startsWith(scatter)) {
      return scatter(text.substring(scatter.length()), names);
    }
    List<String> kinds = Stream.of(Kind.values()).map(Kind::toString).toList();
    int kind = kinds.indexOf(text.toLowerCase(Locale.ROOT));
    if (kind < 0) {
      throw new IllegalArgumentException(
          ("unknown chart '" + text + "'" + Spelling.suggestion(text, kinds))
              + ("; expected " + String.join(", ", kinds)));
    }
    return new ChartChoice(Kind.values()[kind], 0, 0);
  }

  /** A program's name may hold a comma, so this tries each pair of names. */
  private static ChartChoice scatter(String pair, List<String> names) {
    for (int across = 0; across < names.size(); across++) {
      for (int up = 0; up < names.size(); up++) {
        if (across != up && pair.equals(":" + names.get(across) + "," + names.get(up))) {
          return new ChartChoice(Kind.SCATTER, across, up);
        }
      }
    }
    throw new IllegalArgumentException(
        "'scatter"
            + pair
            + "' does not name two backends, as scatter:A,B does; this comparison has "
            + String.join(", ", names));
  }
}
