package sudokulab.command.solve;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.Fastest;
import sudokulab.grid.Puzzle;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.run.Chunks;
import sudokulab.run.Conflict;
import sudokulab.run.Pipeline;
import sudokulab.run.Probe;
import sudokulab.run.Runner;
import sudokulab.run.TrueCandidates;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** One run of {@code solve} or {@code count}: chunks of records in, their answers out in order. */
public final class SolveRun {
  private static final int BYTES_PER_LINE = 82;

  /** The text for some records, and what went amiss with them. */
  private record Part(OutputBuffer text, SolveProblems problems, int records) {}

  private final SolveRequest request;
  private final Entries entries;
  private final Chunks chunks;
  private final Output out;
  private final Terminal terminal;
  private final Progress progress;
  private final SolveProblems problems = new SolveProblems();
  private volatile boolean begun;
  private volatile long expected = -1;
  private @Nullable AnswerWriter writer;
  private long read;
  private long done;

  private SolveRun(SolveRequest request, Entries entries, Output out, Terminal terminal) {
    this.request = request;
    this.entries = entries;
    this.chunks = new Chunks(entries::next, 1);
    this.out = out;
    this.terminal = terminal;
    this.progress = new Progress(terminal, "solving", true);
    if (request.task() == SolveRequest.Task.COUNT && request.backend() instanceof Fastest fastest) {
      progress.follow(fastest::countUnderWay);
    }
  }

  /** Answers every record. However the run ends, the output is left well formed. */
  public static SolveProblems run(
      SolveRequest request, Entries entries, Output out, Terminal terminal)
      throws InterruptedException {
    return new SolveRun(request, entries, out, terminal).run();
  }

  private SolveProblems run() throws InterruptedException {
    // A listing has no bound, so it cannot wait in memory for its turn: it runs alone.
    int threads = request.task() == SolveRequest.Task.LIST ? 1 : request.threads();
    try (progress) {
      if (request.task() == SolveRequest.Task.LIST) {
        Pipeline.run(threads, this::nextEntry, entry -> entry, this::list);
      } else {
        Pipeline.run(
            threads, this::nextChunk, chunks.paced(this::answer), this::write, this::writeSoFar);
      }
    } finally {
      finish();
    }
    return problems;
  }

  private @Nullable Entry nextEntry() {
    Entry entry = entries.next();
    countRead(entry == null ? 0 : 1);
    return entry;
  }

  private @Nullable List<Entry> nextChunk() {
    List<Entry> chunk = chunks.next();
    countRead(chunk == null ? 0 : chunk.size());
    return chunk;
  }

  /** Reading runs ahead of answering, so the total is estimated from the records read. */
  private void countRead(int records) {
    read += records;
    double fraction = entries.fractionRead();
    expected = fraction > 0 ? Math.round((double) read / fraction) : -1;
    progress.begin();
  }

  /** The writer can be chosen only once it is known whether there is more than one puzzle. */
  private synchronized AnswerWriter writer() {
    if (writer == null) {
      writer = request.writer(out, chunks.isSingle());
    }
    return writer;
  }

  private Part answer(List<Entry> chunk) {
    List<Puzzle> puzzles = new ArrayList<>(chunk.size());
    for (Entry entry : chunk) {
      if (entry instanceof Entry.Good good) {
        puzzles.add(good.puzzle());
      }
    }
    List<Result> results =
        chunks.isSingle() && !puzzles.isEmpty()
            ? List.of(Runner.solve(request.backend(), puzzles.get(0), request.limits()))
            : Runner.solveAll(request.backend(), puzzles, request.limits());
    return Thread.currentThread().isInterrupted()
        ? renderSoFar(chunk, results)
        : render(chunk, results.iterator());
  }

  /** After Ctrl-C, renders the answers that were finished, and a count as far as it got. */
  private Part renderSoFar(List<Entry> chunk, List<Result> results) {
    List<Result> kept = new ArrayList<>();
    int records = 0;
    for (boolean cut = false; !cut && records < chunk.size(); records++) {
      if (chunk.get(records) instanceof Entry.Good) {
        Result result = results.get(kept.size());
        cut = result.ending() == Ending.OUT_OF_TIME;
        if (cut && request.task() != SolveRequest.Task.COUNT) {
          break;
        }
        kept.add(cut ? result.withMessage("interrupted") : result);
      }
    }
    return render(chunk.subList(0, records), kept.iterator());
  }

  private void writeSoFar(Part part) {
    if (part.records() > 0) {
      emit(part.text());
    }
  }

  private Part render(List<Entry> chunk, Iterator<Result> results) {
    AnswerWriter writer = writer();
    Part part =
        new Part(
            new OutputBuffer(chunk.size() * BYTES_PER_LINE), new SolveProblems(), chunk.size());
    for (int i = 0; i < chunk.size(); i++) {
      if (i > 0 && !writer.separator().isEmpty()) {
        part.text().add(writer.separator());
      }
      if (chunk.get(i) instanceof Entry.Good good) {
        Result result = Runner.verified(good.puzzle(), results.next(), good.symbols()::symbol);
        if (request.extras().isEmpty()) {
          writer.answer(good, result, part.text());
        } else {
          answerFurther(good, result, part);
        }
        part.problems().add(good, result);
      } else if (chunk.get(i) instanceof Entry.Bad bad) {
        writer.unreadable(bad, part.text());
        part.problems().add(bad);
      }
    }
    return part;
  }

  private void answerFurther(Entry.Good entry, Result result, Part part) {
    Probe probe = new Probe(request.backend(), request.limits());
    Result shown = result;
    if (request.extras().contains(SolveRequest.Extra.WHY) && result.verdict() == Verdict.NONE) {
      shown = result.withMessage(Conflict.in(entry.puzzle(), entry.symbols(), probe).message());
    } else if (request.extras().contains(SolveRequest.Extra.TRUE_CANDIDATES)
        && result.count() > 0
        && result.verdict().isDecided()) {
      Optional<long[]> candidates = TrueCandidates.of(entry.puzzle(), result, probe);
      if (candidates.isPresent()) {
        writer().answer(entry, result, candidates.get(), part.text());
        return;
      }
      part.problems()
          .addUnanswered(entry, "not all true candidates were decided; --timeout allows more");
    }
    writer().answer(entry, shown, part.text());
  }

  private void list(Entry entry) {
    List<Result> last = new ArrayList<>();
    if (done > 0 && writer() instanceof AnswerText lines && !lines.drawn()) {
      out.print("\n");
    }
    if (entry instanceof Entry.Good good) {
      OutputBuffer text = new OutputBuffer(BYTES_PER_LINE);
      last.add(
          SolutionStream.run(
              good,
              request,
              result -> {
                writer().answer(good, result, text);
                emit(text);
              }));
    }
    if (!Thread.currentThread().isInterrupted()) {
      write(render(List.of(entry), last.iterator()));
    }
  }

  private void write(Part part) {
    emit(part.text());
    out.flush();
    problems.absorb(part.problems(), terminal, out);
    done += part.records();
    progress.update(done, expected);
  }

  private void emit(OutputBuffer text) {
    if (!begun && out.isTerminal()) {
      // From here on the answers themselves show the progress.
      progress.close();
    }
    out.print(begun ? writer().separator() : writer().header());
    begun = true;
    text.drainTo(out);
  }

  private void finish() {
    if (begun) {
      out.print(writer().footer());
    }
  }
}
