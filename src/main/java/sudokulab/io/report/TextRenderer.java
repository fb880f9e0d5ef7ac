package sudokulab.io.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.io.Paragraph;

/** Writes a document for a terminal, with a blank line between its blocks. */
record TextRenderer(boolean colour) {
  String render(Document document) {
    String head = wrap(document.headline()) + wrap(document.detail());
    return join(
        Stream.concat(Stream.of(head), document.blocks().stream().map(b -> text(b, false))));
  }

  private String text(Block block, boolean inSection) {
    if (block instanceof Table table) {
      return TextTable.of(table);
    } else if (block instanceof Block.Text text) {
      return wrap(text.paragraph()) + each(text.lines(), line -> line + "\n");
    } else if (block instanceof Block.Notes notes) {
      return each(notes.notes(), note -> Paragraph.wrap("", note, 2));
    } else if (block instanceof Block.Picture picture) {
      // Evidence is not wrapped, so that a search finds it on one line.
      return (inSection ? picture.caption() + "\n" : wrap(picture.caption()))
          + picture.drawn(colour);
    } else if (block instanceof Block.Section section) {
      String body = join(section.blocks().stream().map(inner -> text(inner, true)));
      return section.title() + "\n" + body.indent(2).replaceAll("(?m) +$", "");
    }
    return block instanceof Block.Facts facts ? facts(facts.facts()) : "";
  }

  private static String facts(List<Block.Fact> facts) {
    int longest = facts.stream().mapToInt(fact -> fact.label().length()).max().orElse(0);
    int indent = Math.min(longest, Paragraph.WIDTH / 4) + 2;
    return each(
        facts,
        fact -> {
          String padding = " ".repeat(Math.max(2, indent - fact.label().length()));
          return Paragraph.wrap(fact.label() + padding, fact.text(), indent);
        });
  }

  private static String wrap(String paragraph) {
    return Paragraph.wrap("", paragraph, 0);
  }

  /** Joins the texts of some items. */
  static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }

  /** Puts a blank line between texts that each end with a newline. */
  static String join(Stream<String> blocks) {
    return blocks.filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
  }
}
