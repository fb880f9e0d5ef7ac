package sudokulab.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the network sees in the 81 cells of an upright grid, and how sure it is. */
final class CellLabels {

  /** Below this share of the usual contrast, a cell is blank without a look. */
  private static final double BLANK = 0.15;

  final GridView view;
  final int turn;
  private final float[][] probabilities = new float[81][];

  private CellLabels(GridView fitted, int turn, List<CellImage> images, Network network) {
    this.view = fitted.turned(turn);
    this.turn = turn;
    float usualContrast = usualContrast(images);
    for (int cell = 0; cell < 81; cell++) {
      CellImage image = images.get(GridView.source(cell, 9, turn));
      probabilities[cell] = new float[Network.OTHER + 1];
      if (!view.shows(cell)) {
        probabilities[cell][Network.OTHER] = 1;
      } else if (image.contrast() < BLANK * usualContrast) {
        probabilities[cell][Network.EMPTY] = 1;
      } else {
        probabilities[cell] = look(network, image.normalized(usualContrast), turn);
      }
    }
  }

  /**
   * Turns the view so that its digits are upright, and reads it. Returns null if it has none.
   *
   * @param knownTurn that of another view of this grid, if there is one
   */
  static @Nullable CellLabels read(GridView view, @Nullable Integer knownTurn, Network network) {
    List<CellImage> images = cut(view, Crop.WHOLE);
    Crop crop = Crop.forDigits(images, usualContrast(images));
    images = crop.side() < 1 ? cut(view, crop) : images;
    Integer turn = knownTurn == null ? uprightTurn(images, network) : knownTurn;
    if (turn == null) {
      return null;
    }
    CellLabels labels = new CellLabels(view, turn, images, network);
    // A close crop enlarges a pencil mark until the network may take it for a digit.
    for (int cell = 0; cell < 81 && crop.side() < 0.68; cell++) {
      if (labels.isPencilMark(cell, images)) {
        Arrays.fill(labels.probabilities[cell], 0);
        labels.probabilities[cell][Network.EMPTY] = 1;
      }
    }
    return labels;
  }

  /** In a cropped cell, a digit takes up half the side. */
  private boolean isPencilMark(int cell, List<CellImage> images) {
    Crop mark = Crop.aroundMark(images.get(GridView.source(cell, 9, turn)));
    return mark != null && mark.side() < 0.36 && view.shows(cell);
  }

  private static List<CellImage> cut(GridView view, Crop crop) {
    return IntStream.range(0, 81).mapToObj(cell -> view.cell(cell, crop)).toList();
  }

  /** Looks at inked cells in every turn, and drops a turn once it has shown too few digits. */
  private static @Nullable Integer uprightTurn(List<CellImage> images, Network network) {
    float usualContrast = usualContrast(images);
    double[] digits = new double[GridView.TURNS];
    List<Integer> turns = new ArrayList<>(IntStream.range(0, GridView.TURNS).boxed().toList());
    int inked = 0;
    for (CellImage image : clearestFirst(images).subList(0, 40)) {
      float[] pixels = image.normalized(usualContrast);
      if (turns.size() == 1 || look(network, pixels, 0)[Network.EMPTY] > 0.5) {
        continue;
      }
      for (int turn : turns) {
        float[] seen = look(network, pixels, turn);
        digits[turn] += 1 - seen[Network.EMPTY] - seen[Network.OTHER];
      }
      turns.sort(Comparator.comparingDouble(turn -> -digits[turn]));
      double best = digits[turns.get(0)];
      turns.removeIf(turn -> digits[turn] < best - 2.2);
      if (++inked > 6 + 3 * best) {
        return null;
      }
    }
    return digits[turns.get(0)] < 2 ? null : turns.get(0);
  }

  private static List<CellImage> clearestFirst(List<CellImage> images) {
    return images.stream().sorted(Comparator.comparingDouble(cell -> -cell.contrast())).toList();
  }

  /** A puzzle has at least 17 digits, so the 13th clearest cell holds one. */
  private static float usualContrast(List<CellImage> images) {
    return Math.max(4, clearestFirst(images).get(12).contrast());
  }

  private static float[] look(Network network, float[] pixels, int turn) {
    float[] turned = new float[pixels.length];
    for (int i = 0; i < turned.length; i++) {
      turned[i] = pixels[GridView.source(i, CellImage.SIDE, turn)];
    }
    return network.run(turned).probabilities();
  }

  /** Returns each cell's likeliest digit, or 0 where it is blank or nothing like a digit. */
  int[] digits() {
    int[] digits = new int[81];
    for (int cell = 0; cell < 81; cell++) {
      int digit = Network.likeliest(Arrays.copyOf(probabilities[cell], Network.OTHER));
      digits[cell] = probabilities[cell][digit] > 0.1 ? digit : 0;
    }
    return digits;
  }

  double probability(int cell, int label) {
    return probabilities[cell][label];
  }
}
