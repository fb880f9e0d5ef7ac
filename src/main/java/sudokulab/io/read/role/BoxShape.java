package sudokulab.io.read.role;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.RuleNames;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.words.Words;

/** Reads the shape of the boxes from a record's fields, or from a header such as {@code 6 3 2}. */
public final class BoxShape {
  private static final Pattern HEADER = Pattern.compile("(\\d\\d?)[ ,\\t]+([2-8])[ ,\\t]+([2-8])");

  private BoxShape() {}

  /** Returns the boxes in a line with the size, and then the rows and columns of a box, or null. */
  public static @Nullable Rules inHeader(String line) {
    Matcher header = HEADER.matcher(line);
    Rules boxes = header.matches() ? boxes(header.group(2), header.group(3)) : null;
    return boxes != null && boxes.size() == Integer.parseInt(header.group(1)) ? boxes : null;
  }

  /** Returns some rules with the boxes that fields such as box_width and box_height state. */
  public static StatedRules inFields(List<Field> fields, StatedRules around) {
    String height = "";
    String width = "";
    for (Field field : fields.stream().filter(each -> each.has(Words.BOX)).toList()) {
      List<String> sides = Characters.split(field.value().toString(), c -> !Characters.isDigit(c));
      height = sides.size() == (field.has(Words.HEIGHT) ? 1 : 2) ? sides.get(0) : height;
      width =
          sides.size() == (field.has(Words.WIDTH) ? 1 : 2) ? sides.get(sides.size() - 1) : width;
    }
    return boxes(height, width) == null ? around : around.withBase(boxes(height, width));
  }

  private static @Nullable Rules boxes(String height, String width) {
    String shape = height + "x" + width;
    return shape.length() == 3 && shape.matches("[2-8]x[2-8]") ? RuleNames.boxes(shape) : null;
  }
}
