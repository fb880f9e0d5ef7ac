package sudokulab.command.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.io.answers.Submission;
import sudokulab.io.answers.Submissions;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entry;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;
import sudokulab.io.write.RowWriter;
import sudokulab.run.Chunks;
import sudokulab.run.Pipeline;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** One run of {@code check}: pairs of puzzle and answer in, results out in order. */
public final class CheckRun {
  private record Part(List<CheckResult> results, String text) {}

  private final CheckOptions options;
  private final Submissions submissions;
  private final Chunks chunks;
  private final AnswerPairing pairs;
  private final Output out;
  private final Terminal terminal;
  private final Progress progress;
  private final CheckTotals totals;
  private final CheckText text;
  private final CheckRows rows;
  private final CheckReport report;
  private final Renderer renderer;
  private boolean begun;

  public CheckRun(CheckOptions options, Submissions submissions, Output out, Terminal terminal) {
    this.options = options;
    this.submissions = submissions;
    this.chunks = new Chunks(submissions::next, 1);
    this.pairs = new AnswerPairing(chunks, submissions);
    this.out = out;
    this.terminal = terminal;
    this.progress = new Progress(terminal, "checking", true);
    this.totals = new CheckTotals(options.by());
    this.text =
        new CheckText(options.all(), () -> out.isTerminal() && chunks.isSingle(), out.colour());
    this.rows = new CheckRows(options.format() == Format.CSV ? RowWriter.csv() : RowWriter.json());
    this.report = new CheckReport(totals, rows);
    this.renderer = Renderer.of(options.format(), out.colour());
  }

  /** Checks every record. After an interrupt the output still ends with the summary so far. */
  public CheckTotals run() throws InterruptedException {
    try (progress) {
      Pipeline.run(
          options.threads(),
          pairs,
          job -> chunks.paced(chunk -> check(job)).apply(job.entries()),
          this::write);
    } catch (InterruptedException e) {
      finish("Interrupted after ", false);
      throw e;
    }
    String mismatch = submissions.mismatch();
    if (!mismatch.isEmpty()) {
      totals.lengthsDiffer();
      terminal.note(mismatch);
    }
    if (submissions.skippedAnswer()) {
      totals.answerSkipped();
    }
    if (totals.scores().lacksField()) {
      terminal.note("--by: no record has a field named '" + options.by() + "'");
    }
    finish("", true);
    return totals;
  }

  private Part check(AnswerPairing.Job job) {
    List<MarkedAnswer> answers = new ArrayList<>();
    for (int i = 0; i < job.entries().size(); i++) {
      if (job.entries().get(i) instanceof Entry.Good good) {
        answers.add(
            MarkedAnswer.of(good, job.answers().get(i).answer(), submissions.hasAnswerFile()));
      }
    }
    List<PuzzleVerdict> verdicts = examine(answers);
    List<CheckResult> results = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < job.entries().size(); i++) {
      Submission given = job.answers().get(i);
      if (job.entries().get(i) instanceof Entry.Good good) {
        PuzzleVerdict decision = verdicts.get(next);
        MarkedAnswer marked = answers.get(next++).inLightOf(decision);
        MarkedAnswer reference =
            given.reference() != null && given.reference().equals(given.answer())
                ? marked
                : MarkedAnswer.of(good, given.reference(), false).inLightOf(decision);
        results.add(new CheckResult.Checked(good, given, marked, reference, decision));
      } else if (job.entries().get(i) instanceof Entry.Bad bad) {
        results.add(new CheckResult.Unreadable(bad.origin(), bad.problem()));
      }
    }
    return new Part(
        results,
        switch (options.format()) {
          case TABLE -> text.lines(results);
          case CSV, JSON -> rows.rows(results, job.first());
          default -> "";
        });
  }

  private List<PuzzleVerdict> examine(List<MarkedAnswer> answers) {
    List<List<Result>> results = new ArrayList<>();
    answers.forEach(answer -> results.add(new ArrayList<>()));
    PuzzleVerdict[] verdicts = new PuzzleVerdict[answers.size()];
    List<Integer> open = IntStream.range(0, answers.size()).boxed().toList();
    for (int asked = 1; asked <= options.backends().size() && !open.isEmpty(); asked++) {
      Iterator<Result> found =
          Runner.solveAll(
                  options.backends().get(asked - 1).backend(),
                  open.stream().map(i -> answers.get(i).puzzle()).toList(),
                  Limits.DEFAULT.withTime(options.time()))
              .iterator();
      open.forEach(i -> results.get(i).add(found.next()));
      if (asked >= options.alwaysAsked()) {
        open.forEach(i -> verdicts[i] = PuzzleVerdict.of(answers.get(i), options, results.get(i)));
        open = open.stream().filter(i -> verdicts[i].needsWitness()).toList();
      }
    }
    return List.of(verdicts);
  }

  private void write(Part part) {
    if (!part.text().isEmpty() && out.isTerminal()) {
      // Results and a bar cannot share the screen.
      progress.close();
    }
    print(part.text());
    for (CheckResult result : part.results()) {
      totals.add(result);
      if (options.format() == Format.HTML || options.format() == Format.MARKDOWN) {
        report.add(result);
      }
      if (result instanceof CheckResult.Unreadable bad) {
        terminal.note(bad.origin() + ": " + bad.message());
      } else if (result instanceof CheckResult.Checked checked
          && checked.marked().mark() == Mark.UNREADABLE) {
        terminal.note(checked.answerOrigin() + ": unreadable answer: " + checked.marked().reason());
      }
    }
    double fraction = submissions.fractionRead();
    progress.update(totals.puzzles(), fraction > 0 ? Math.round(totals.puzzles() / fraction) : -1);
  }

  private void finish(String prefix, boolean complete) {
    String sentence = prefix + totals.sentence(options.backends());
    report.finish(sentence, complete);
    String summary = renderer.render(report);
    if (options.format() == Format.TABLE) {
      summary = text.ending(totals, summary, sentence);
    }
    print(summary);
    if (options.format() == Format.CSV) {
      totals.scores().notes().forEach(terminal::note);
      terminal.note(sentence);
    }
  }

  /** The header waits for the first results, so that input which is refused leaves no output. */
  private void print(String part) {
    boolean hasHeader = options.format() == Format.CSV || options.format() == Format.JSON;
    out.print(hasHeader && !begun ? rows.header() + part : part);
    begun = true;
    out.flush();
  }
}
