package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.List;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RegionLayout;
import sudokulab.io.read.raw.RuleProse;
import sudokulab.io.read.raw.StatedRules;

/**
 * Makes records of the grids in a text, which state no rules themselves. The text around them may:
 * by a drawing of regions beside or below a grid, or by a title that speaks of a variant.
 */
final class BareGrids {
  private final RecordQueue records;
  private List<Cells> last = List.of();
  private long countAfterLast;
  private String variant = "";
  private long variantLine;
  private boolean variantUsed;

  BareGrids(RecordQueue records) {
    this.records = records;
  }

  /** Adds a puzzle with whatever stands beside it, or throws a {@link Flaw}. */
  void add(List<Cells> found, StatedRules around) {
    List<Cells> grids = new ArrayList<>();
    Rules regions = null;
    for (Cells cells : found) {
      boolean mayDraw =
          regions == null && !records.answersOnly() && (found.size() > 1 || records.count() > 0);
      Rules drawn = mayDraw ? RegionLayout.of(cells) : null;
      if (drawn == null) {
        grids.add(cells);
      } else {
        regions = drawn;
      }
    }
    long line = found.get(0).line();
    if (regions != null) {
      addJigsaw(line, grids.isEmpty() ? takeLast() : grids, around.withBase(regions));
      return;
    }
    if (grids.size() > 2) {
      throw new Flaw(
          line,
          "found %s grids on one line, expected a puzzle and at most its solution",
          grids.size());
    }
    last = grids;
    countAfterLast = records.count() + 1;
    if (!variant.isEmpty() && around.names().isEmpty()) {
      variantUsed = true;
      throw RuleProse.refusal(line, "line " + variantLine, variant);
    }
    records.add(grids, around);
  }

  private List<Cells> takeLast() {
    return records.count() == countAfterLast && records.dropLast() ? last : List.of();
  }

  private void addJigsaw(long line, List<Cells> grids, StatedRules rules) {
    if (grids.isEmpty()) {
      throw new Flaw(
          line,
          "these cells draw jigsaw regions, which were not applied; put them on one line with the givens");
    }
    records.note(line, "the grid of labels was read as the regions of a jigsaw");
    variantUsed = true;
    countAfterLast = -1;
    records.add(grids, rules);
  }

  /** Returns whether a title has spoken of a variant, so that no plain puzzle may follow. */
  boolean isWary() {
    return !variant.isEmpty();
  }

  void readTitle(long number, String title) {
    String found = variantIn(title);
    if (!found.isEmpty()) {
      variant = found;
      variantLine = number;
      variantUsed = false;
    } else if (isWary()
        && title.matches("(?i)\\W*(classic|standard|normal)( sudokus?| puzzles?)?[\\W\\d]*")) {
      variant = "";
    }
  }

  /** Looks at the other words on a puzzle's line. A comment gets only a note. */
  void readRemark(long number, String remark, boolean comment) {
    String found = variantIn(remark);
    if (!found.isEmpty() && !comment) {
      throw RuleProse.refusal(number, "the line", found);
    }
    if (!found.isEmpty()) {
      records.note(
          number,
          "a comment speaks of a variant ("
              + Printable.quoted(found)
              + "), but comments are not read");
    }
  }

  private String variantIn(String text) {
    if (records.answersOnly() || Characters.count(text, Characters::isLetter) < 6) {
      return "";
    }
    String found =
        text.contains("iagonal") && RuleProse.isVariant(text)
            ? "diagonal"
            : RuleProse.variantIn(text);
    return found.isEmpty() || RuleProse.isSettled(found, records.hints()) ? "" : found;
  }

  /** Reports rules that stand below the last grid. */
  void end() {
    if (isWary() && !variantUsed && countAfterLast > 0 && countAfterLast == records.count()) {
      records.reject(
          RuleProse.refusal(
              variantLine, "the puzzle above was read without this line, which", variant));
    }
  }
}
