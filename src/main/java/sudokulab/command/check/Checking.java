package sudokulab.command.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Puzzle;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Answer;
import sudokulab.io.read.Answers;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.run.Chunks;
import sudokulab.run.Pipeline;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** One run of {@code check}: pairs of puzzle and answer in, findings out in order. */
public final class Checking {
  private record Part(List<Finding> findings, String text) {}

  private final CheckOptions terms;
  private final Entries entries;
  private final Chunks chunks;
  private final Pairs pairs;
  private final Output out;
  private final Terminal terminal;
  private final Progress progress;
  private final Summary summary = new Summary();

  /** Prepares a run. With no file of answers, they come from the puzzles' own records. */
  public Checking(
      CheckOptions terms,
      Entries entries,
      @Nullable Answers answers,
      Output out,
      Terminal terminal) {
    this.terms = terms;
    this.entries = entries;
    this.chunks = new Chunks(entries, 1);
    this.pairs = new Pairs(chunks, answers);
    this.out = out;
    this.terminal = terminal;
    this.progress = new Progress(terminal, "checking", true);
  }

  /** Checks every record. After an interrupt the output still ends with the summary so far. */
  public Summary run() throws InterruptedException {
    out.print(sheet().header());
    try (progress) {
      Pipeline.run(
          terms.threads(),
          pairs,
          job -> chunks.paced(chunk -> check(job)).apply(job.entries()),
          this::write);
    } catch (InterruptedException e) {
      finish("Interrupted after ", false);
      throw e;
    }
    Optional<String> mismatch = pairs.mismatch();
    if (mismatch.isPresent()) {
      summary.lengthsDiffer();
      terminal.note(mismatch.get());
    }
    finish("", true);
    return summary;
  }

  private Sheet sheet() {
    return terms.sheet(out, chunks.isSingle());
  }

  private Part check(Pairs.Job job) {
    List<Marking> markings = new ArrayList<>();
    for (int i = 0; i < job.entries().size(); i++) {
      if (job.entries().get(i) instanceof Entry.Good good) {
        markings.add(Marking.of(good, job.answers().get(i), pairs.expectsAnswers()));
      }
    }
    List<Examination> examinations = examine(markings);
    List<Finding> findings = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < job.entries().size(); i++) {
      Answer answer = job.answers().get(i);
      if (job.entries().get(i) instanceof Entry.Good good) {
        Examination examination = examinations.get(next);
        Marking marking = markings.get(next++).inLightOf(examination);
        findings.add(
            new Finding.Checked(
                good, answer == null ? null : answer.origin(), marking, examination));
      } else if (job.entries().get(i) instanceof Entry.Bad bad) {
        findings.add(new Finding.Unreadable(bad.origin(), bad.problem()));
      }
    }
    return new Part(findings, sheet().rows(findings, job.first()));
  }

  private List<Examination> examine(List<Marking> markings) {
    List<Puzzle> puzzles = markings.stream().map(Marking::puzzle).toList();
    List<List<Result>> byBackend = new ArrayList<>();
    for (NamedBackend named : terms.backends()) {
      byBackend.add(
          Runner.solveAll(named.backend(), puzzles, Limits.DEFAULT.withTime(terms.time())));
    }
    List<Examination> examinations = new ArrayList<>();
    for (int i = 0; i < markings.size(); i++) {
      List<Result> results = new ArrayList<>(byBackend.size());
      for (List<Result> all : byBackend) {
        results.add(all.get(i));
      }
      examinations.add(Examination.of(markings.get(i), terms.backends(), results));
    }
    return examinations;
  }

  private void write(Part part) {
    if (!part.text().isEmpty() && out.isTerminal()) {
      // Findings and a bar cannot share the screen.
      progress.close();
    }
    out.print(part.text());
    out.flush();
    for (Finding finding : part.findings()) {
      summary.add(finding);
      if (finding instanceof Finding.Unreadable bad) {
        terminal.note(bad.origin() + ": " + bad.message());
      } else if (finding instanceof Finding.Checked checked
          && checked.marking().mark() == Mark.UNREADABLE) {
        terminal.note(
            checked.answerOrigin() + ": unreadable answer: " + checked.marking().reason());
      }
    }
    double fraction = entries.fractionRead();
    progress.update(
        summary.puzzles(), fraction > 0 ? Math.round(summary.puzzles() / fraction) : -1);
  }

  private void finish(String prefix, boolean complete) {
    String sentence = prefix + summary.sentence(terms.backends());
    String footer = sheet().footer(summary, sentence, complete);
    out.print(footer);
    out.flush();
    if (footer.isEmpty()) {
      terminal.note(sentence);
    }
  }
}
