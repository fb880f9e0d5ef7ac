package sudokulab.io.read.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.role.BoxShape;
import sudokulab.io.read.scan.GridScanner;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Words;
import sudokulab.io.write.Drawing;

/**
 * The lines that say something about their neighbours: a section name such as [Puzzle], a box
 * shape, the caption above a drawn variant, and a verdict, which ends a drawing or is an answer.
 */
final class Headings {
  private static final List<String> CAPTIONS = List.of("diagonal", "windoku", "jigsaw", "killer");
  private static final Pattern GENERATED =
      Pattern.compile(
          "# sudoku generate (?=(?:.*--rules ((?:diagonal|windoku|,){1,3})(?: |$))?)"
              + "(?=(?:.*--box ([1-9]\\d?x[1-9]\\d?)(?: |$))?)--.*");

  private final GridScanner rows;
  private final RecordQueue records;
  private boolean hasPuzzleSection;
  private boolean inOtherSection;
  private boolean inWalledDrawing;
  private boolean captioned;

  Headings(GridScanner rows, RecordQueue records) {
    this.rows = rows;
    this.records = records;
  }

  /** Returns whether the lines at this point are skipped. */
  boolean skipping() {
    return inOtherSection || inWalledDrawing;
  }

  /** Acts on a line, and returns whether it was a heading or lies in a part that is skipped. */
  boolean read(long number, String line) {
    boolean verdict =
        captioned
            && line.matches(
                "(unique|multiple|solved|" + String.join("|", Words.VERDICT.all()) + "): .*");
    boolean walled = inWalledDrawing;
    inWalledDrawing &= !line.isEmpty() && !verdict && !line.startsWith(Drawing.CAPTION);
    if (line.startsWith("[") && line.matches("\\[[A-Za-z ]{5,}]")) {
      readSectionName(number, line);
      return true;
    } else if (line.startsWith(Drawing.CAPTION)) {
      return readCaption(number, List.of(line.substring(Drawing.CAPTION.length()).split(", *")));
    } else if (records.answersOnly) {
      return (!walled && readVerdict(number, ReplyProse.verdictIn(line))) || skipping();
    }
    Rules boxes = BoxShape.inHeader(line);
    if (boxes != null) {
      state(boxes, records.stated().names());
      records.note(number, "this line was read as the size, and the rows and columns of a box");
    } else if (verdict) {
      state(records.stated().base(), List.of());
    }
    return boxes != null || verdict || skipping();
  }

  /** Takes the rules from a comment, and returns true, if {@code generate} wrote it. */
  boolean readComment(long number, String line) {
    Matcher options = GENERATED.matcher(line);
    if (!options.matches() || records.answersOnly) {
      return false;
    }
    boolean named = records.options.rules().isEmpty() && options.group(1) != null;
    Rules boxes =
        options.group(2) == null
            ? null
            : Flaw.at(number, "", () -> RuleNames.boxes(options.group(2)));
    state(boxes, named ? List.of(options.group(1)) : List.of());
    if (named || (boxes != null && records.options.box() == null)) {
      records.note(number, "the puzzles below follow the --rules and --box of this comment");
    }
    return true;
  }

  private void state(@Nullable Rules boxes, List<String> names) {
    rows.flush();
    records.state(new StatedRules(boxes, names, null));
  }

  /** Beside [Puzzle] stand the player's progress and marks, which are answers if anything. */
  private void readSectionName(long number, String line) {
    rows.flush();
    hasPuzzleSection |= line.equalsIgnoreCase("[Puzzle]");
    String wanted = records.answersOnly ? "(?i).(State|Solution)." : "(?i).Puzzle.";
    inOtherSection = hasPuzzleSection && !line.matches(wanted);
    if (inOtherSection && !records.answersOnly) {
      records.note(number, "only the [Puzzle] section was read");
    }
  }

  private boolean readCaption(long number, List<String> names) {
    if (!names.stream().allMatch(n -> CAPTIONS.contains(n) || RuleTypes.find(n).isPresent())) {
      return false;
    }
    state(records.stated().base(), names);
    captioned = true;
    inWalledDrawing = !names.stream().allMatch(Headings::needsOnlyItsName);
    Flaw.when(
        inWalledDrawing, number, "a drawing of regions or clues cannot be read; use the JSON form");
    return true;
  }

  private static boolean needsOnlyItsName(String rule) {
    boolean houses = CAPTIONS.subList(0, 2).contains(rule);
    return RuleTypes.find(rule).map(type -> type.shape() == RuleType.Shape.GRID).orElse(houses);
  }

  /** A drawing right above such a verdict shows only the givens. */
  private boolean readVerdict(long number, String verdict) {
    if (!verdict.isEmpty()) {
      boolean drawn = rows.endsWithBorder() && !verdict.equals("unreadable");
      rows.flush();
      if (drawn) {
        records.dropLast();
      }
      records.add(List.of(Cells.on(number, List.of(verdict))), records.stated());
    }
    return !verdict.isEmpty();
  }
}
