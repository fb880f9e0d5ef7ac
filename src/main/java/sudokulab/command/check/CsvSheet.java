package sudokulab.command.check;

import java.util.List;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.write.CsvOutput;

/** A header, and one row for each record. */
record CsvSheet() implements Sheet {
  @Override
  public String header() {
    return CsvOutput.row(
        "file",
        "line",
        "puzzle",
        "verdict",
        "confirmed",
        "answer",
        "mark",
        "cells",
        "solution",
        "secondSolution",
        "rules",
        "box",
        "message");
  }

  @Override
  public String rows(List<Finding> findings, boolean first) {
    CsvOutput csv = new CsvOutput();
    for (Finding finding : findings) {
      CheckRow facts = CheckRow.of(finding);
      Rules rules =
          finding instanceof Finding.Checked checked
              ? checked.marking().puzzle().rules()
              : Rules.classic(9);
      csv.add(
          CsvOutput.text(finding.origin().source()),
          Long.toString(finding.origin().line()),
          facts.puzzle(),
          facts.verdict(),
          Boolean.toString(facts.confirmed()),
          facts.answer(),
          facts.mark().toString(),
          String.join(" ", facts.cells()),
          facts.solution(),
          facts.secondSolution(),
          String.join(" ", RuleNames.of(rules)),
          RuleNames.unusualBox(rules).orElse(""),
          CsvOutput.text(facts.message()));
    }
    return csv.take();
  }

  @Override
  public String footer(Summary summary, String sentence, boolean complete) {
    return "";
  }
}
