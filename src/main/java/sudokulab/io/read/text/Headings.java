package sudokulab.io.read.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.VerdictWords;
import sudokulab.io.write.Drawing;

/**
 * The lines that say something about their neighbours: a section name such as [Puzzle], the caption
 * above a drawn variant, and a verdict, which ends a drawing or stands in for an answer.
 */
final class Headings {
  private static final List<String> CAPTIONS = List.of("diagonal", "windoku", "jigsaw", "killer");

  private static final String VERDICT =
      "(unique|multiple|solved|none|invalid|undecided|unsupported|error): .*";

  private final PendingRows rows;
  private final RecordQueue records;
  private boolean hasPuzzleSection;
  private boolean inOtherSection;
  private boolean inWalledDrawing;
  private boolean captioned;
  private boolean listsRules;

  Headings(PendingRows rows, RecordQueue records) {
    this.rows = rows;
    this.records = records;
  }

  /** Returns whether the lines at this point are to be passed over. */
  boolean skipping() {
    return inOtherSection || inWalledDrawing;
  }

  /** Acts on a line, and returns whether it was a heading. */
  boolean read(long number, String line) {
    boolean wasWalled = inWalledDrawing;
    inWalledDrawing &=
        line.startsWith("+")
            || line.startsWith("|")
            || (listsRules && !line.isEmpty() && !line.matches(VERDICT));
    if (line.startsWith("[") && line.matches("\\[[A-Za-z ]{5,}]")) {
      readSectionName(number, line);
      return true;
    }
    if (line.startsWith(Drawing.CAPTION)) {
      return readCaption(number, List.of(line.substring(Drawing.CAPTION.length()).split(", *")));
    }
    if (captioned && line.matches(VERDICT) && !records.answersOnly()) {
      rows.end();
      useCaption(List.of());
    }
    return records.answersOnly() && !wasWalled && readVerdict(number, VerdictWords.in(line));
  }

  /** Takes the rules from a comment, and returns true, if {@code generate} wrote it. */
  boolean readComment(long number, String line) {
    if (!line.startsWith("# sudoku generate --") || records.answersOnly()) {
      return false;
    }
    rows.end();
    String rules = option(line, "--rules ((diagonal|windoku|,){1,3})( |$)");
    String box = option(line, "--box ([1-9]\\d?x[1-9]\\d?)( |$)");
    try {
      Rules boxes = box.isEmpty() ? null : RuleNames.boxes(box);
      boolean named = records.hints().rules().isEmpty() && !rules.isEmpty();
      records.state(new StatedRules(boxes, named ? List.of(rules) : List.of(), null));
      if (named || (boxes != null && records.hints().box() == null)) {
        records.note(number, "the puzzles below follow the --rules and --box of this comment");
      }
    } catch (IllegalArgumentException e) {
      throw new Flaw(number, String.valueOf(e.getMessage()));
    }
    return true;
  }

  private void useCaption(List<String> names) {
    records.state(new StatedRules(records.stated().base(), names, null));
  }

  private static String option(String command, String pattern) {
    Matcher value = Pattern.compile(pattern).matcher(command);
    return value.find() ? value.group(1) : "";
  }

  /** Beside [Puzzle] stand the player's progress and marks, which are answers if anything. */
  private void readSectionName(long number, String line) {
    rows.end();
    boolean puzzle = line.equalsIgnoreCase("[Puzzle]");
    hasPuzzleSection |= puzzle;
    boolean wanted = records.answersOnly() ? line.matches("(?i)\\[(State|Solution)]") : puzzle;
    inOtherSection = hasPuzzleSection && !wanted;
    if (inOtherSection && !records.answersOnly()) {
      records.note(number, "only the [Puzzle] section was read");
    }
  }

  private boolean readCaption(long number, List<String> names) {
    if (!names.stream()
        .allMatch(name -> CAPTIONS.contains(name) || RuleTypes.find(name).isPresent())) {
      return false;
    }
    rows.end();
    captioned = true;
    listsRules = !CAPTIONS.containsAll(names);
    inWalledDrawing = !names.stream().allMatch(Headings::needsOnlyItsName);
    useCaption(names);
    if (inWalledDrawing) {
      throw new Flaw(
          number, "a drawing of regions, cages or constraints cannot be read; use the JSON form");
    }
    return true;
  }

  private static boolean needsOnlyItsName(String rule) {
    return RuleTypes.find(rule)
        .map(type -> type.shape() == RuleType.Shape.GRID)
        .orElse(rule.equals("diagonal") || rule.equals("windoku"));
  }

  /** A drawing right above such a verdict shows only the givens. */
  private boolean readVerdict(long number, String verdict) {
    if (verdict.isEmpty()) {
      return false;
    }
    boolean drawn = rows.endsWithBorder() && !verdict.equals("unreadable");
    rows.end();
    if (drawn) {
      records.dropLast();
    }
    records.add(Cells.on(number, List.of(verdict)));
    return true;
  }
}
