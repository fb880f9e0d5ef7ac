package sudokulab.trace;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import sudokulab.io.Printable;
import sudokulab.io.read.Entry;

/** Writes traces as text: for each a line per step, the ending, and the first solution. */
public final class TraceText {
  private TraceText() {}

  /** Passes the text on, a line at a time. */
  public static void write(Entry.Good entry, List<Trace> traces, Consumer<String> out) {
    String gap = "";
    for (Trace trace : traces) {
      out.accept(gap + Printable.of(trace.name()) + "\n");
      gap = "\n";
      if (!trace.steps().isEmpty()) {
        out.accept("   step depth\n");
      }
      int number = 0;
      for (TraceStep step : trace.steps()) {
        String sentence = step.sentence(entry.puzzle(), entry.symbols());
        out.accept(String.format(Locale.ROOT, "%7d%6d  %s\n", ++number, step.depth(), sentence));
      }
      out.accept(trace.ending() + "\n");
      trace.result().solutions().stream()
          .limit(1)
          .forEach(solution -> out.accept(entry.symbols().line(solution) + "\n"));
    }
  }
}
