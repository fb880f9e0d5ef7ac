package sudokulab.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sudokulab.explain.technique.Candidate;
import sudokulab.explain.technique.Deduction;
import sudokulab.explain.technique.Grade;
import sudokulab.explain.technique.Position;
import sudokulab.explain.technique.Step;
import sudokulab.explain.technique.Technique;
import sudokulab.explain.technique.Words;
import sudokulab.io.Json;
import sudokulab.io.Printable;
import sudokulab.io.read.Entry;

/** Writes a lesson as one line of JSON. docs/explain.md lists the fields. */
public final class LessonJson {
  private LessonJson() {}

  /** Returns the line, with its end. */
  public static String of(Lesson lesson) {
    Entry.Good entry = lesson.entry();
    ObjectNode json = Json.mapper().createObjectNode().put("format", 1);
    json.put("file", Printable.of(entry.origin().source())).put("line", entry.origin().line());
    json.put("puzzle", entry.symbols().line(entry.puzzle().givens()));
    json.put("verdict", lesson.result().verdict().toString());
    lesson.problem().ifPresent(problem -> json.put("message", problem));
    lesson.explanation().ifPresent(explanation -> add(json, explanation));
    return Json.line(json) + "\n";
  }

  private static void add(ObjectNode json, Explanation explanation) {
    Position end = explanation.end();
    Words words = end.words();
    json.put("grade", explanation.grade().toString());
    json.put("hardest", explanation.hardest().map(Technique::key).orElse(null));
    ArrayNode steps = json.putArray("steps");
    for (Step step : explanation.steps()) {
      Deduction deduction = step.deduction();
      ObjectNode item = steps.addObject().put("technique", step.technique().key());
      item.put("text", words.sentence(deduction));
      deduction.cells().stream().map(words::cell).forEach(item.putArray("cells")::add);
      add(item.putArray("placed"), deduction.placed(), words);
      add(item.putArray("removed"), deduction.removed(), words);
    }
    json.put("position", words.symbols().line(end.grid()));
    if (explanation.grade() == Grade.EXTREME) {
      end.marks().forEach(json.putArray("candidates")::add);
    }
  }

  private static void add(ArrayNode list, List<Candidate> candidates, Words words) {
    for (Candidate candidate : candidates) {
      list.addObject().put("cell", words.cell(candidate.cell())).put("digit", candidate.digit());
    }
  }
}
