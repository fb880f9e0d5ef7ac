package sudokulab.io.report;

import java.util.ArrayList;
import java.util.List;
import sudokulab.io.chart.Svg;

/** Writes the report of any command in one format. */
@FunctionalInterface
public interface Renderer {
  /** Returns the report's text. */
  String render(Report report);

  /** Returns a format's renderer. Make it before a run: after Ctrl-C, loading would be too slow. */
  static Renderer of(Format format, boolean colour) {
    return switch (format) {
      case TABLE -> report -> new TextRenderer(colour).render(report.document(format));
      case MARKDOWN -> report -> MarkdownRenderer.render(report.document(format));
      case LATEX -> report -> LatexRenderer.render(report.document(format));
      case SVG -> report -> svg(report.document(format));
      case HTML -> {
        HtmlRenderer html = new HtmlRenderer();
        yield report -> html.render(report.document(format));
      }
      case CSV, JSON, JUNIT -> report -> report.data(format);
    };
  }

  /** The file shows one figure. The verdict and the settings are in its description. */
  private static String svg(Document document) {
    List<String> description = new ArrayList<>(List.of(document.summary()));
    document.all(Block.Notes.class).forEach(notes -> description.addAll(notes.notes()));
    document.all(Block.Facts.class).forEach(facts -> description.addAll(facts.lines()));
    return Svg.file(document.all(Block.Charts.class).get(0).figure(), description);
  }
}
