package sudokulab.io.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.chart.Figure;
import sudokulab.io.write.Drawing;

/** One part of a {@link Document}. A block holds plain text, and each renderer escapes it. */
public sealed interface Block
    permits Table,
        Block.Text,
        Block.Notes,
        Block.Picture,
        Block.Section,
        Block.Facts,
        Block.Charts {
  /**
   * A paragraph, and then lines that must stay as they are, such as a command. Either may be empty.
   */
  record Text(String paragraph, List<String> lines) implements Block {
    public Text {
      paragraph = Printable.of(paragraph);
      lines = lines.stream().map(Printable::of).toList();
    }

    /** Takes the first line of a text as the paragraph. */
    public static Text of(String text) {
      return new Text(text.lines().findFirst().orElse(""), text.lines().skip(1).toList());
    }
  }

  /** What a reader must know about the table. */
  record Notes(List<String> notes) implements Block {
    public Notes {
      notes = notes.stream().map(Printable::of).toList();
    }
  }

  /** A grid to draw under a puzzle's rules, with some cells marked. */
  record Picture(String caption, Puzzle puzzle, Grid grid, Symbols symbols, List<Integer> marked)
      implements Block {
    public Picture {
      caption = Printable.of(caption);
    }

    String drawn(boolean colour) {
      return Drawing.draw(puzzle, grid, symbols, marked, colour);
    }
  }

  /**
   * The evidence for one fault.
   *
   * @param anchor the name by which a table's cell links to it, or ""
   */
  record Section(String title, Layout layout, String anchor, List<Block> blocks) implements Block {
    /** How a page shows a section: at full width, beside others, or closed until it is clicked. */
    public enum Layout {
      WIDE,
      NARROW,
      FOLDED
    }

    public Section {
      title = Printable.of(title);
    }

    /** Makes a wide section that nothing links to. */
    public Section(String title, List<Block> blocks) {
      this(title, Layout.WIDE, "", blocks);
    }
  }

  /** What it takes to repeat a run. */
  record Facts(List<Fact> facts) implements Block {
    List<String> lines() {
      return facts.stream().map(fact -> fact.label() + ": " + fact.text()).toList();
    }
  }

  /** One of the {@link Facts}. */
  record Fact(String label, String text) {
    public Fact {
      label = Printable.of(label);
      text = Printable.of(text);
    }
  }

  /**
   * A figure. Only HTML and SVG show it.
   *
   * @param scatter lets a page show other backends, if the figure is a scatter plot
   */
  record Charts(Figure figure, @Nullable ScatterData scatter) implements Block {}
}
