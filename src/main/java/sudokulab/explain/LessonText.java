package sudokulab.explain;

import java.util.List;
import java.util.Locale;
import sudokulab.explain.technique.ClassicHouses;
import sudokulab.explain.technique.Grade;
import sudokulab.explain.technique.Position;
import sudokulab.explain.technique.Step;
import sudokulab.grid.Puzzle;
import sudokulab.io.Printable;
import sudokulab.io.read.Entry;
import sudokulab.io.write.Drawing;

/** Writes a lesson for a person: the puzzle, the numbered steps, where they lead, and the grade. */
public final class LessonText {
  private static final int BOX = 3;

  private LessonText() {}

  /** Returns the lines, of which there are none for a puzzle that cannot be explained. */
  public static String of(Lesson lesson, boolean colour) {
    return lesson.explanation().map(steps -> text(lesson.entry(), steps, colour)).orElse("");
  }

  private static String text(Entry.Good entry, Explanation explanation, boolean colour) {
    Puzzle puzzle = entry.puzzle();
    Position end = explanation.end();
    StringBuilder text = new StringBuilder(Printable.of(entry.origin().toString())).append('\n');
    text.append(Drawing.draw(puzzle, puzzle.givens(), entry.symbols(), List.of(), colour));
    int number = 0;
    for (Step step : explanation.steps()) {
      String sentence = end.words().sentence(step.deduction());
      text.append(
          String.format(
              Locale.ROOT, "%3d. %s: %s\n", ++number, step.technique().title(), sentence));
    }
    if (explanation.grade() == Grade.EXTREME) {
      text.append("No technique applies to this position:\n").append(pencilMarks(end));
      int cell = end.bestGuess();
      String choices = end.words().digits(end.candidates(cell));
      text.append("Grade: extreme (a guess is needed, such as between ").append(choices);
      return text.append(" in ").append(end.words().cell(cell)).append(")\n").toString();
    }
    text.append(Drawing.draw(puzzle, end.grid(), entry.symbols(), List.of(), colour));
    String why =
        explanation
            .hardest()
            .map(hardest -> "hardest step: " + hardest.title())
            .orElse("already full");
    return text + "Grade: " + explanation.grade() + " (" + why + ")\n";
  }

  private static String pencilMarks(Position position) {
    List<String> marks = position.marks();
    int width = marks.stream().mapToInt(String::length).max().orElseThrow() + 1;
    String border = ("+" + "-".repeat(BOX * width + 1)).repeat(BOX) + "+\n";
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < ClassicHouses.CELLS; cell++) {
      text.append(cell % (BOX * ClassicHouses.SIZE) == 0 ? border : "")
          .append(cell % BOX == 0 ? "| " : "");
      text.append(marks.get(cell)).append(" ".repeat(width - marks.get(cell).length()));
      text.append((cell + 1) % ClassicHouses.SIZE == 0 ? "|\n" : "");
    }
    return text + border;
  }
}
