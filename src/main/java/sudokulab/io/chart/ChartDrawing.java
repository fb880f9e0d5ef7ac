package sudokulab.io.chart;

import static sudokulab.io.chart.Xml.element;
import static sudokulab.io.chart.Xml.escape;
import static sudokulab.io.chart.Xml.number;
import static sudokulab.io.chart.Xml.pair;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Draws one chart from top to bottom: its title, its axes and data, and its legend. */
final class ChartDrawing {
  /** At the width of a paper's column, the text of 12 pixels is then about 7 points. */
  static final int WIDTH = 400;

  private static final int RIGHT = WIDTH - 16;
  private static final int PLOT_HEIGHT = 240;
  private static final int LINE = 15;

  /** No font is at hand to measure text, so this allows for a wide one. */
  private static final double CHARACTER = 6.8;

  /** With more marks in a series, they are drawn small. */
  private static final int MANY_MARKS = 300;

  private final Chart chart;
  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private final int top;
  private final int bottom;
  private int height;

  ChartDrawing(Chart chart) {
    this.chart = chart;
    List<List<String>> names =
        chart.y().ticks().stream().map(tick -> wrap(tick.text(), 150)).toList();
    int widest = names.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    int tallest = names.stream().mapToInt(List::size).max().orElse(0);
    List<String> label = wrap(chart.y().label(), PLOT_HEIGHT + 30);
    left = 17 + label.size() * LINE + (int) (Math.max(4, widest) * CHARACTER);
    top =
        4
            + text(
                WIDTH / 2.0, 20, "middle", "font-weight=\"bold\"", wrap(chart.title(), WIDTH - 50));
    bottom = top + Math.max(PLOT_HEIGHT, names.size() * (tallest * LINE + 4));
    drawYAxis(names, label);
    height = drawXAxis() + 8;
    chart.series().forEach(this::drawSeries);
    if (chart.series().stream().flatMap(each -> each.marks().stream()).anyMatch(Point::timedOut)) {
      svg.append(marks(new Style(0).mark(3.5), true, List.of(pair(32, height))));
      drawKey("hollow mark: time-out, so the true time is longer");
    }
  }

  String markup() {
    return svg.toString();
  }

  int height() {
    return height;
  }

  private void drawYAxis(List<List<String>> names, List<String> label) {
    for (int i = 0; i < names.size(); i++) {
      double y = y(chart.y().ticks().get(i).value());
      gridLine("M" + pair(left, y) + "H" + RIGHT);
      text(left - 6, y + 4 - (names.get(i).size() - 1) * LINE / 2.0, "end", "", names.get(i));
    }
    String turned = "class=\"y-label\" transform=\"rotate(-90)\"";
    text(-(top + bottom) / 2.0, 16, "middle", turned, label);
  }

  /** Draws the frame too, and returns where the axis' label ends. */
  private int drawXAxis() {
    List<Axis.Tick> ticks = chart.x().ticks();
    ticks.forEach(tick -> gridLine("M" + pair(x(tick.value()), top) + "V" + bottom));
    // A number that has no room is left out. A name is needed, so crowded names stand upright.
    double room = (double) (RIGHT - left) / Math.max(1, ticks.size());
    boolean upright =
        ticks.stream()
            .anyMatch(tick -> tick.text().contains("\n") && width(tick.text()) > room - 4);
    int end = bottom + LINE;
    double free = 0;
    for (Axis.Tick tick : ticks) {
      double x = x(tick.value());
      double half = upright ? 4 : width(tick.text()) / 2;
      if (x - half >= free) {
        end =
            Math.max(
                end,
                upright
                    ? uprightText(x, tick.text())
                    : text(x, bottom + 16, "middle", "", tick.text().lines().toList()));
        free = x + half + 4;
      }
    }
    svg.append(
        ("<rect class=\"frame\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" data-range=\"%s %s\""
                + " fill=\"none\" stroke=\"currentColor\" stroke-width=\"0.8\"/>\n")
            .formatted(left, top, RIGHT - left, bottom - top, chart.x().min(), chart.x().max()));
    return text(
        (left + RIGHT) / 2.0,
        end + 4,
        "middle",
        "class=\"x-label\"",
        wrap(chart.x().label(), RIGHT - left));
  }

  /** Writes a tick's text on one line that reads upwards, and returns the baseline after it. */
  private int uprightText(double x, String lines) {
    String line = lines.replace('\n', ' ');
    text(-(bottom + 6), x + 4, "end", "transform=\"rotate(-90)\"", List.of(line));
    return bottom + (int) width(line) + LINE;
  }

  private static double width(String lines) {
    return lines.lines().mapToInt(String::length).max().orElse(0) * CHARACTER;
  }

  /** Draws a series, and its entry in the legend. */
  private void drawSeries(Series series) {
    Style style = new Style(series.style());
    StringBuilder group = new StringBuilder(element("title", escape(series.name())));
    if (!series.line().isEmpty()) {
      String points = series.line().stream().map(this::place).collect(Collectors.joining(" "));
      group.append(element("polyline " + style.line() + " points=\"" + points + "\"", ""));
      group.append(element("path " + style.line() + " d=\"M" + pair(14, height) + "h36\"", ""));
    }
    if (series.style() >= 0) {
      String mark = style.mark(series.marks().size() > MANY_MARKS ? 1.5 : 3.5);
      group.append(marks(mark, false, places(series.marks(), false)));
      group.append(marks(mark, true, places(series.marks(), true)));
      group.append(element("path d=\"M" + pair(32, height) + style.mark(3.5) + "\"", ""));
    }
    svg.append(element("g " + style.colour(), group.toString()));
    drawKey(series.name());
  }

  private void drawKey(String name) {
    height = text(58, height + 4, "start", "", wrap(name, WIDTH - 62)) - 2;
  }

  /** Of the marks on one pixel only one is drawn, which keeps the file small. */
  private List<String> places(List<Point> points, boolean timedOut) {
    Set<List<Long>> pixels = new HashSet<>();
    return points.stream()
        .filter(point -> point.timedOut() == timedOut)
        .filter(point -> pixels.add(List.of(Math.round(x(point.x())), Math.round(y(point.y())))))
        .map(this::place)
        .toList();
  }

  private static String marks(String mark, boolean hollow, List<String> places) {
    String path =
        places.stream().map(place -> "M" + place + mark).collect(Collectors.joining("\n"));
    String look =
        hollow ? "class=\"hollow\" fill=\"none\" stroke=\"currentColor\"" : "class=\"filled\"";
    return element("path " + look + " data-mark=\"" + mark + "\" d=\"" + path + "\"", "");
  }

  private void gridLine(String path) {
    svg.append("<path stroke=\"currentColor\" stroke-opacity=\"0.15\" d=\"" + path + "\"/>\n");
  }

  /** Writes lines of text from a baseline down, and returns the baseline after them. */
  private int text(double x, double y, String anchor, String more, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String tag = "text x=\"%s\" y=\"%s\" text-anchor=\"%s\" %s";
      svg.append(
          element(
              tag.formatted(number(x), number(y + i * LINE), anchor, more).strip(),
              escape(lines.get(i))));
    }
    return (int) y + lines.size() * LINE;
  }

  /** Breaks text to fit a width, where possible after a space, a colon or a slash. */
  private static List<String> wrap(String text, double pixels) {
    int most = (int) (pixels / CHARACTER);
    String line = ".{1,%1$s}$|.{1,%2$s}[ :/]|.{1,%1$s}".formatted(most, most - 1);
    return Pattern.compile(line, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(part -> part.group().strip())
        .toList();
  }

  private String place(Point point) {
    return pair(x(point.x()), y(point.y()));
  }

  private double x(double value) {
    return left + chart.x().share(value) * (RIGHT - left);
  }

  private double y(double value) {
    return bottom - chart.y().share(value) * (bottom - top);
  }
}
