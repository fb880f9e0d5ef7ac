package sudokulab.io.read.raw;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;

/** Tells a drawing of jigsaw regions, with a label in each cell, from a grid of digits. */
public final class RegionLayout {
  private RegionLayout() {}

  /** Returns the rules that the cells draw, or null. In a solution no two neighbours are alike. */
  public static @Nullable Rules of(Cells cells) {
    List<String> labels = cells.texts();
    int size = cells.side();
    if (size < Rules.MIN_SIZE
        || size > Rules.MAX_SIZE
        || Collections.frequency(labels, labels.get(0)) != size) {
      return null;
    }
    int across = 0;
    int down = 0;
    for (int cell = 0; cell < labels.size(); cell++) {
      across += cell % size > 0 && labels.get(cell).equals(labels.get(cell - 1)) ? 1 : 0;
      down += cell >= size && labels.get(cell).equals(labels.get(cell - size)) ? 1 : 0;
    }
    // Stripes are a wrong answer, which check must get to see.
    boolean patches = across > 0 && down > 0 && (across + down) * 3 >= labels.size() * 2;
    return patches
            && labels.stream().allMatch(label -> Collections.frequency(labels, label) == size)
        ? Rules.jigsaw(labels)
        : null;
  }
}
