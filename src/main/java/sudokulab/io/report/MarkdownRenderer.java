package sudokulab.io.report;

import static sudokulab.io.report.TextRenderer.each;
import static sudokulab.io.report.TextRenderer.join;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a document to paste into a README or a forum. */
final class MarkdownRenderer {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~#$@]|^[-+]|:(?=//)|(?<=www)\\.");

  private MarkdownRenderer() {}

  static String render(Document document) {
    String head = "**" + escape(document.headline()) + "** " + escape(document.detail());
    return join(Stream.of(head.strip() + "\n", markdown(document.blocks())));
  }

  private static String markdown(List<Block> blocks) {
    return join(blocks.stream().map(MarkdownRenderer::markdown));
  }

  private static String markdown(Block block) {
    if (block instanceof Table table) {
      return table(table);
    } else if (block instanceof Block.Text text) {
      return paragraphAndCode(text.paragraph(), each(text.lines(), line -> line + "\n"));
    } else if (block instanceof Block.Notes notes) {
      return each(notes.notes(), note -> "- " + escape(note) + "\n");
    } else if (block instanceof Block.Picture picture) {
      return paragraphAndCode(picture.caption(), picture.drawn(false));
    } else if (block instanceof Block.Section section) {
      String level = section.layout() == Block.Section.Layout.FOLDED ? "#### " : "### ";
      return join(Stream.of(level + escape(section.title()) + "\n", markdown(section.blocks())));
    } else if (block instanceof Block.Facts facts) {
      return "Measured with:\n\n"
          + each(facts.facts(), f -> "- **" + escape(f.label()) + "**: " + escape(f.text()) + "\n");
    }
    return "";
  }

  private static String table(Table table) {
    List<List<String>> rows = table.texts();
    return row(rows.get(0))
        + "|:--".repeat(table.labels())
        + "|--:".repeat(table.header().size() - table.labels())
        + "|\n"
        + each(rows.subList(1, rows.size()), MarkdownRenderer::row);
  }

  private static String row(List<String> cells) {
    return "|" + each(cells, cell -> " " + escape(cell) + " |") + "\n";
  }

  /** The fence is longer than any run of backticks in the code, so that none can close it. */
  private static String paragraphAndCode(String paragraph, String code) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return join(
        Stream.of(
            paragraph.isEmpty() ? "" : escape(paragraph) + "\n",
            code.isEmpty() ? "" : fence + "\n" + code + fence + "\n"));
  }

  private static String escape(String text) {
    return MARKUP
        .matcher(text)
        .replaceAll(
            mark ->
                mark.group().equals("<") ? "&lt;" : Matcher.quoteReplacement("\\" + mark.group()));
  }
}
