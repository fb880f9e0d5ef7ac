package sudokulab.io.report;

import java.util.List;
import java.util.Locale;
import sudokulab.io.Printable;

/**
 * A report for people, before it has a format.
 *
 * @param headline the verdict, in one sentence
 * @param detail what follows the headline, or ""
 */
public record Document(String headline, String detail, Status status, List<Block> blocks) {
  /** Whether all is right, something is still open, or something is wrong. */
  public enum Status {
    RIGHT,
    OPEN,
    WRONG;

    /** Returns the worst status that applies. */
    public static Status of(boolean wrong, boolean open) {
      return wrong ? WRONG : open ? OPEN : RIGHT;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Makes users' text safe to show, as every block does. */
  public Document {
    headline = Printable.of(headline);
    detail = Printable.of(detail);
  }

  /** Returns the headline and the detail together. */
  public String summary() {
    return (headline + " " + detail).strip();
  }

  /** Returns the blocks of one kind, apart from those inside sections. */
  <B extends Block> List<B> all(Class<B> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
