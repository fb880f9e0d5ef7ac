package sudokulab.io.report;

import static sudokulab.io.chart.Xml.element;
import static sudokulab.io.chart.Xml.escape;
import static sudokulab.io.report.TextRenderer.each;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Svg;
import sudokulab.io.html.Boards;
import sudokulab.io.html.Page;

/** Writes a document as one page that works offline. Its scripts draw only the grids and tips. */
final class HtmlRenderer {
  private final Page page = new Page(HtmlRenderer.class, "report.html", "report.css", "scatter.js");

  String render(Document document) {
    Body body = new Body();
    Map<String, Object> text =
        Map.of(
            "headline", document.headline(),
            "detail", document.detail(),
            "status", document.status(),
            "body", each(document.blocks(), body::html));
    Map<String, Object> data = body.boards.data();
    data.put("scatter", body.scatter);
    return page.fill(text, data);
  }

  /** The blocks of one page, and the data that they hand to its scripts. */
  private static final class Body {
    private final Boards boards = new Boards();
    private @Nullable Map<String, Object> scatter;

    String html(Block block) {
      if (block instanceof Table table) {
        return table(table);
      } else if (block instanceof Block.Text text) {
        return optional("p", text.paragraph()) + optional("pre", String.join("\n", text.lines()));
      } else if (block instanceof Block.Notes notes) {
        return element("ul class=\"notes\"", each(notes.notes(), note -> optional("li", note)));
      } else if (block instanceof Block.Picture picture) {
        int number =
            boards.picture(picture.puzzle(), picture.grid(), picture.symbols(), picture.marked());
        return element(
            "figure data-picture=\"" + number + "\"", optional("figcaption", picture.caption()));
      } else if (block instanceof Block.Section section) {
        return section(section);
      } else if (block instanceof Block.Facts facts) {
        String list =
            each(facts.facts(), f -> optional("dt", f.label()) + optional("dd", f.text()));
        return element("section", optional("h2", "Measured with") + element("dl", list));
      }
      return charts((Block.Charts) block);
    }

    private String section(Block.Section section) {
      String id = section.anchor().isEmpty() ? "" : " id=\"" + escape(section.anchor()) + "\"";
      String body = element("div class=\"evidence\"" + id, each(section.blocks(), this::html));
      String title = section.title();
      return switch (section.layout()) {
        case WIDE -> element("section class=\"problem\"", optional("h2", title) + body);
        case NARROW -> element("section class=\"problem narrow\"", optional("h2", title) + body);
        case FOLDED -> element("details", optional("summary", title) + body);
      };
    }

    private String charts(Block.Charts block) {
      Figure figure = block.figure();
      String head = optional("h2", figure.title()) + optional("p", figure.caption());
      String charts = element("div class=\"charts\"", each(figure.charts(), Svg::inline));
      String kind = figure.charts().size() == 1 ? "figure narrow" : "figure";
      return element(
          "section class=\"" + kind + "\" id=\"" + figure.name() + "\"",
          head + (block.scatter() == null ? "" : choices(block.scatter())) + charts);
    }

    private String choices(ScatterData data) {
      List<?> charts =
          data.charts().stream().map(rows -> rows.stream().map(this::row).toList()).toList();
      scatter =
          Map.of(
              "names", data.names(),
              "labels", data.labels(),
              "pair", List.of(data.across(), data.up()),
              "charts", charts);
      String options = each(data.names(), name -> element("option", escape(name)));
      return element(
          "p class=\"choices\"",
          element("label", "Across " + element("select id=\"across\"", options))
              + element("label", "Up " + element("select id=\"up\"", options)));
    }

    private List<Object> row(ScatterData.Row row) {
      return List.of(row.place(), boards.position(row.rules()), row.givens(), row.nanos());
    }
  }

  private static String table(Table table) {
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < table.header().size(); i++) {
      String kind = i < table.labels() ? " class=\"label\"" : "";
      head.append(element("th scope=\"col\"" + kind, escape(table.header().get(i))));
    }
    String rows = each(table.rows(), row -> element("tr", cells(row, table.labels())));
    return element(
        "div class=\"scroll\" tabindex=\"0\"",
        element(
            "table", element("thead", element("tr", head.toString())) + element("tbody", rows)));
  }

  private static String cells(List<Cell> row, int labels) {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      String text = escape(cell.toString());
      cells.append(
          element(
              i < labels ? "th scope=\"row\" class=\"label\"" : "td",
              cell.link().isEmpty()
                  ? text
                  : element("a href=\"#" + escape(cell.link()) + "\"", text)));
    }
    return cells.toString();
  }

  /** Returns an element with plain text, or nothing if there is no text. */
  private static String optional(String name, String text) {
    return text.isEmpty() ? "" : element(name, escape(text));
  }
}
