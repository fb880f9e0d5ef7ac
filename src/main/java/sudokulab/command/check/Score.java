package sudokulab.command.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sudokulab.io.Figures;
import sudokulab.io.report.Cell;

/** How well some answers did. One that is missing or unreadable counts, and fills no cell. */
final class Score {
  static final List<String> COLUMNS =
      List.of("answers", "solved", "share", "95% interval", "cells right");

  /** The standard normal deviate that leaves 2.5% in each tail. */
  private static final double Z = 1.959963984540054;

  private final Counts<Mark> marks = new Counts<>(Mark.class);
  private long answers;
  private long emptyCells;
  private long rightCells;
  private long unlikeReference;

  void add(Mark mark, int empty, int right, boolean unlike) {
    answers++;
    marks.add(mark, 1);
    emptyCells += empty;
    rightCells += right;
    unlikeReference += unlike ? 1 : 0;
  }

  void addAll(Score other) {
    answers += other.answers;
    for (Mark mark : Mark.values()) {
      marks.add(mark, other.marks.of(mark));
    }
    emptyCells += other.emptyCells;
    rightCells += other.rightCells;
    unlikeReference += other.unlikeReference;
  }

  long answers() {
    return answers;
  }

  long solved() {
    return marks.of(Mark.RIGHT);
  }

  /** Returns how many right answers differ from their reference. */
  long unlikeReference() {
    return unlikeReference;
  }

  /** Returns how often each mark other than right was given. */
  Map<String, Long> mistakes() {
    Map<String, Long> mistakes = new LinkedHashMap<>();
    for (Mark mark : Mark.values()) {
      if (mark != Mark.RIGHT && marks.of(mark) > 0) {
        mistakes.put(mark.toString(), marks.of(mark));
      }
    }
    return mistakes;
  }

  /** Wilson's bound, which unlike the usual one holds for few answers and near 0% and 100%. */
  private double bound(int side) {
    double share = share();
    double weight = Z * Z / answers;
    double margin = Math.sqrt(weight * share * (1 - share) + weight * weight / 4);
    boolean atEdge = solved() == (side < 0 ? 0 : answers);
    return atEdge ? share : (share + weight / 2 + side * margin) / (1 + weight);
  }

  double share() {
    return (double) solved() / answers;
  }

  /** Returns the figures under {@link #COLUMNS}. */
  List<Cell> cells(boolean best) {
    return List.of(
        Cell.figure(Figures.count(answers)),
        Cell.figure(Figures.count(solved())),
        Cell.figure(percent(share())).best(best),
        Cell.text(percent(bound(-1)) + "-" + percent(bound(1))),
        emptyCells == 0 ? Cell.NOTHING : Cell.figure(percent((double) rightCells / emptyCells)));
  }

  /** Only all is 100%, and only none is 0%. */
  private static String percent(double share) {
    double shown = share == 0 || share == 1 ? share : Math.max(0.001, Math.min(0.999, share));
    return String.format(Locale.ROOT, "%.1f%%", 100 * shown);
  }

  /** Adds the figures under their names in JSON. */
  Map<String, Object> addTo(Map<String, Object> json) {
    json.put("total", answers);
    json.put("right", solved());
    json.put("share", share());
    json.put("interval", List.of(bound(-1), bound(1)));
    json.put("emptyCells", emptyCells);
    json.put("rightCells", rightCells);
    json.put("mistakes", mistakes());
    json.put("unlikeReference", unlikeReference);
    return json;
  }
}
