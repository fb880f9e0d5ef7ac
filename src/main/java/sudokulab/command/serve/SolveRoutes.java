package sudokulab.command.serve;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sudokulab.analysis.Candidates;
import sudokulab.backend.Fastest;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.explain.Lesson;
import sudokulab.explain.LessonJson;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Json;
import sudokulab.io.read.Entry;
import sudokulab.run.Conflict;
import sudokulab.run.Probe;
import sudokulab.run.Runner;
import sudokulab.run.TrueCandidates;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;
import sudokulab.trace.Trace;
import sudokulab.trace.TracePage;

/** What {@code solve}, {@code explain} and {@code trace} have to say about the page's puzzle. */
final class SolveRoutes {
  private static final Limits WHILE_TYPING = Limits.DEFAULT.withTime(Duration.ofSeconds(5));
  private static final int MOST_STEPS = 20_000;

  private SolveRoutes() {}

  /** Sends the verdict, and then the cells that differ or conflict. */
  static void verdict(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    Entry.Good entry = PageRequest.of(body).entry();
    Puzzle puzzle = entry.puzzle();

    Backend backend = new Fastest();
    Result result =
        Runner.verified(
            puzzle, Runner.solve(backend, puzzle, WHILE_TYPING), entry.symbols()::symbol);
    events.accept(
        Map.of(
            "verdict", result.verdict().toString(),
            "message", result.message(),
            "solutions", result.solutions().stream().map(Grid::digits).toList()));

    Probe probe = new Probe(backend, WHILE_TYPING);
    if (result.verdict() == Verdict.MULTIPLE) {
      TrueCandidates.of(puzzle, result, probe)
          .map(cells -> Arrays.stream(cells).mapToObj(Candidates::digits).toList())
          .ifPresent(cells -> events.accept(Map.of("candidates", cells)));
    } else if (result.verdict() == Verdict.NONE) {
      Conflict conflict = Conflict.in(puzzle, entry.symbols(), probe);
      events.accept(Map.of("why", conflict.message(), "conflict", conflict.cells()));
    }
  }

  static void explain(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    Lesson lesson = Lesson.of(PageRequest.of(body).entry());
    events.accept(Map.of("lesson", Json.mapper().readTree(LessonJson.of(lesson))));
  }

  /** Sends the page of {@code trace}, for those of the backends that report their steps. */
  static void trace(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    PageRequest request = PageRequest.of(body);
    Entry.Good entry = request.entry();
    List<Trace> traces = new ArrayList<>();
    List<String> silent = new ArrayList<>();
    for (NamedBackend backend : request.chosen()) {
      if (Trace.obstacle(backend).isPresent()) {
        silent.add(backend.name());
      } else if (!Thread.currentThread().isInterrupted()) {
        Limits limits = Limits.DEFAULT.withTime(PageRequest.TIME);
        traces.add(Trace.record(backend, entry.puzzle(), limits, MOST_STEPS));
      }
    }
    if (traces.isEmpty()) {
      throw new InputException("none of these backends reports its steps; choose mrv or choco");
    }
    events.accept(Map.of("page", TracePage.of(entry, traces), "silent", silent));
  }
}
