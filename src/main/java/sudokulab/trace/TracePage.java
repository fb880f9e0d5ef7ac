package sudokulab.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.html.Boards;
import sudokulab.io.html.Page;
import sudokulab.io.read.Entry;

/** Writes one offline page that replays traces side by side. */
public final class TracePage {
  private TracePage() {}

  /** Returns the page. */
  public static String of(Entry.Good entry, List<Trace> traces) {
    Map<String, Object> data =
        new TreeMap<>(
            Map.of(
                "puzzle", puzzle(entry),
                "traces", traces.stream().map(trace -> trace(entry, trace)).toList()));
    return new Page(
            TracePage.class, "page.mustache", "page.css", "replay.js", "panel.js", "player.js")
        .fill(
            Map.of(
                "rules",
                entry.puzzle().rules().toString(),
                "origin",
                Printable.of(entry.origin().toString())),
            data);
  }

  private static Map<String, Object> puzzle(Entry.Good entry) {
    Rules rules = entry.puzzle().rules();
    Map<String, Object> puzzle = new LinkedHashMap<>();
    puzzle.put("shape", Boards.shape(rules));
    puzzle.put("size", rules.size());
    puzzle.put("cages", rules.cages().stream().map(Cage::cells).toList());
    puzzle.put("givens", entry.puzzle().givens().digits());
    puzzle.put(
        "symbols",
        IntStream.rangeClosed(0, rules.size()).mapToObj(entry.symbols()::symbol).toList());
    puzzle.put("houses", rules.houses().stream().map(House::cells).toList());
    return puzzle;
  }

  /** A long search repeats itself, so each distinct step is written once and then referred to. */
  private static Map<String, Object> trace(Entry.Good entry, Trace trace) {
    Map<TraceStep, Integer> numbers = new LinkedHashMap<>();
    int[] order = new int[trace.steps().size()];
    for (int i = 0; i < order.length; i++) {
      numbers.putIfAbsent(trace.steps().get(i), numbers.size());
      order[i] = Objects.requireNonNull(numbers.get(trace.steps().get(i)));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", trace.name());
    json.put("ending", trace.ending());
    json.put("cut", trace.wasCut());
    json.put("distinct", numbers.keySet().stream().map(step -> step(entry, step)).toList());
    json.put("order", order);
    return json;
  }

  private static List<Object> step(Entry.Good entry, TraceStep step) {
    return List.of(
        step.kind().action,
        step.cell(),
        Candidates.digits(step.digits()),
        step.house(),
        step.depth(),
        step.sentence(entry.puzzle(), entry.symbols()));
  }
}
