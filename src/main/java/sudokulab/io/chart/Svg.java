package sudokulab.io.chart;

import static sudokulab.io.chart.Xml.element;
import static sudokulab.io.chart.Xml.escape;

import java.util.List;

/** Writes charts as plain SVG, with no script, style sheet or font of its own. */
public final class Svg {
  private Svg() {}

  /** Returns a figure as a file that stands alone, with its charts in rows on white. */
  public static String file(Figure figure, List<String> description) {
    List<ChartDrawing> charts = figure.charts().stream().map(ChartDrawing::new).toList();
    int columns = charts.size() == 4 ? 2 : Math.min(3, charts.size());
    int rowHeight = charts.stream().mapToInt(ChartDrawing::height).max().orElseThrow();
    StringBuilder content = new StringBuilder();
    content.append(element("title", escape(figure.title())));
    content.append(
        element("desc", escape(figure.caption() + "\n" + String.join("\n", description))));
    content.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns;
      String place = Xml.pair(i % columns * ChartDrawing.WIDTH, row * rowHeight);
      content.append(element("g transform=\"translate(" + place + ")\"", charts.get(i).markup()));
    }
    int rows = (charts.size() + columns - 1) / columns;
    String root = root(columns * ChartDrawing.WIDTH, rows * rowHeight);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + element(root + " xmlns=\"http://www.w3.org/2000/svg\" color=\"#000\"", "\n" + content);
  }

  /** Returns one chart for a page, whose colour of text it takes. */
  public static String inline(Chart chart) {
    ChartDrawing drawing = new ChartDrawing(chart);
    String label =
        escape(chart.title() + ": " + chart.y().label() + " against " + chart.x().label());
    return element(
        root(ChartDrawing.WIDTH, drawing.height()) + " role=\"img\" aria-label=\"" + label + "\"",
        drawing.markup());
  }

  private static String root(int width, int height) {
    return ("svg width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\" fill=\"currentColor\""
            + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\"")
        .formatted(width, height);
  }
}
