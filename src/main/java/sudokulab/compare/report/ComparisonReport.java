package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.chart.ChartChoice;
import sudokulab.compare.chart.Charts;
import sudokulab.compare.chart.Points;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.report.Block;
import sudokulab.io.report.Document;
import sudokulab.io.report.Format;
import sudokulab.io.report.Report;

/** The report of a comparison. A {@link ReportBuilder} makes it. */
record ComparisonReport(
    Comparison comparison, Points points, @Nullable ChartChoice chart, String csv)
    implements Report {
  @Override
  public Document document(Format format) {
    List<Block> blocks = new ArrayList<>();
    if (comparison.overall().puzzles() > 0 || format == Format.LATEX) {
      blocks.add(ScoreTable.of(comparison));
    }
    Evidence.solution(comparison).ifPresent(blocks::add);
    boolean brief = format == Format.TABLE && League.holds(comparison.overall().scores());
    blocks.addAll(brief ? League.faults(comparison) : Evidence.problems(comparison));
    // A terminal ends with the notes. A page has them beside the table, above the evidence.
    int place = format == Format.HTML ? Math.min(1, blocks.size()) : blocks.size();
    blocks.add(place, new Block.Notes(Notes.of(comparison)));
    if (format == Format.HTML) {
      blocks.addAll(new Charts(comparison.setup(), points).all());
    } else if (format == Format.SVG) {
      blocks.add(new Charts(comparison.setup(), points).one(chart));
    }
    blocks.add(Conditions.of(comparison));
    return new Document(
        Headline.of(comparison), Headline.detail(comparison), Headline.status(comparison), blocks);
  }

  @Override
  public String data(Format format) {
    return format == Format.CSV ? csv : JsonReport.of(comparison);
  }
}
