package sudokulab.command.stress.report;

import java.util.List;
import java.util.stream.Collectors;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.StressResult;
import sudokulab.io.chart.Xml;

/** The results as JUnit's XML, with a suite for each solver and a test case for each kind. */
final class JunitXml {
  private JunitXml() {}

  static String text(List<StressResult> results, Reproduction reproduction) {
    StringBuilder suites = new StringBuilder("\n");
    for (StressResult result : results) {
      List<Mark> marks = Mark.of(result);
      String cases =
          marks.stream().map(mark -> testCase(mark, reproduction)).collect(Collectors.joining());
      suites.append(
          Xml.element(
              "testsuite" + attribute("name", Summaries.name(result)) + counts(marks),
              "\n" + cases));
    }
    List<Mark> all = results.stream().flatMap(result -> Mark.of(result).stream()).toList();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + Xml.element(
            "testsuites" + attribute("name", "sudoku stress") + counts(all), suites.toString());
  }

  private static String counts(List<Mark> marks) {
    return attribute("tests", marks.size())
        + attribute("failures", marks.stream().filter(mark -> mark.kind().failed() > 0).count())
        + attribute("errors", 0)
        + attribute("skipped", marks.stream().filter(Mark::isUntested).count());
  }

  private static String testCase(Mark mark, Reproduction reproduction) {
    Counterexample smallest = mark.kind().smallest();
    String outcome = "";
    if (smallest != null) {
      String text =
          "Failed %s of %s. To reproduce it:\n%s"
              .formatted(
                  mark.kind().failed(),
                  mark.kind().tried(),
                  reproduction.of(mark.result(), smallest));
      outcome = Xml.element("failure" + attribute("message", mark.message()), Xml.escape(text));
    } else if (mark.isUntested()) {
      String reason =
          mark.result().tried() > 0
              ? "no puzzle of this kind was tried"
              : Summaries.of(mark.result());
      outcome =
          Xml.element(
              "skipped" + attribute("message", reason),
              Xml.escape(String.join("\n", Summaries.details(mark.result()))));
    }
    return Xml.element(
        "testcase"
            + attribute("classname", Summaries.name(mark.result()))
            + attribute("name", mark.kind().kind()),
        outcome);
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Xml.escape(value.toString()) + "\"";
  }
}
