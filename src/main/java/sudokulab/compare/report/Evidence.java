package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.Comparison;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.io.read.Puzzles;
import sudokulab.io.report.Block;
import sudokulab.io.report.Block.Picture;
import sudokulab.solver.Verdict;

/**
 * The puzzles that a report shows in full: the only one, and those with a disagreement or a
 * failure.
 */
final class Evidence {
  /** The verdicts whose messages tell how a backend went astray. */
  static final List<Verdict> FAILURES = List.of(Verdict.ERROR, Verdict.UNDECIDED);

  private Evidence() {}

  /** Returns the solved grid of a comparison of one puzzle. */
  static Optional<Picture> solution(Comparison comparison) {
    return comparison
        .only()
        .flatMap(trial -> trial.conclusion().flatMap(claim -> solution(trial.task(), claim)));
  }

  private static Optional<Picture> solution(Task task, Claim claim) {
    String caption = claim.verdict() == Verdict.UNIQUE ? "The solution" : "A solution";
    return Optional.ofNullable(claim.solution())
        .map(grid -> new Picture(caption, task.puzzle(), grid, task.symbols(), List.of()));
  }

  /** Returns the disagreements, and then the failures. */
  static List<Block> problems(Comparison comparison) {
    List<Block> problems = new ArrayList<>();
    List<Trial> disagreed = comparison.examples().disagreed();
    disagreed.forEach(trial -> problems.add(disagreement(comparison.setup(), trial)));
    long more = comparison.overall().disagreed() - disagreed.size();
    if (more > 0) {
      String title = Figures.count(more, "more disagreement");
      problems.add(section(title, List.of("--format csv lists them all."), List.of()));
    }
    for (int backend = 0; backend < comparison.setup().backends().size(); backend++) {
      for (Verdict verdict : FAILURES) {
        if (!comparison.examples().unanswered(backend, verdict).isEmpty()) {
          problems.add(failures(comparison, backend, verdict));
        }
      }
    }
    return problems;
  }

  private static Block disagreement(Setup setup, Trial trial) {
    Task task = trial.task();
    List<String> lines = new ArrayList<>(List.of("puzzle: " + text(task, task.puzzle())));
    List<Picture> pictures = new ArrayList<>();
    for (int backend = 0; backend < trial.claims().size(); backend++) {
      Claim claim = trial.claims().get(backend);
      lines.add(setup.name(backend) + " says: " + claim(claim));
      Mistake mistake = claim.mistake();
      if (mistake == null) {
        continue;
      }
      if (!mistake.puzzle().equals(task.puzzle())) {
        lines.add("  on the shuffled form " + text(task, mistake.puzzle()));
      }
      String fault =
          setup.name(backend)
              + (mistake.proven() ? " is wrong: it " : " may be wrong: it ")
              + mistake.reason();
      Grid evidence = mistake.evidence();
      if (evidence == null) {
        lines.add("  " + fault);
      } else {
        lines.add("  evidence: " + task.symbols().line(evidence));
        pictures.add(
            new Picture(fault, mistake.puzzle(), evidence, task.symbols(), mistake.cells()));
      }
    }
    if (pictures.isEmpty()) {
      pictures.add(
          new Picture(
              "The puzzle", task.puzzle(), task.puzzle().givens(), task.symbols(), List.of()));
    }
    return section("Disagreement on " + task.origin(), lines, pictures);
  }

  private static String claim(Claim claim) {
    String count = (claim.exact() ? "exactly " : "at least ") + Figures.count(claim.count());
    return claim.verdict() + (claim.verdict() == Verdict.MULTIPLE ? " (" + count + ")" : "");
  }

  /** A backend that does not load fails alike on every puzzle, so each cause is shown once. */
  private static Block failures(Comparison comparison, int backend, Verdict verdict) {
    Map<String, List<Trial>> causes = new LinkedHashMap<>();
    List<Trial> shown = comparison.examples().unanswered(backend, verdict);
    for (Trial trial : shown) {
      causes
          .computeIfAbsent(trial.claims().get(backend).message(), cause -> new ArrayList<>())
          .add(trial);
    }
    List<String> lines = new ArrayList<>();
    causes.forEach(
        (cause, trials) -> {
          Task first = trials.get(0).task();
          lines.add(first.origin() + ": " + text(first, first.puzzle()));
          cause.lines().forEach(line -> lines.add("  " + line.replace("\t", "  ")));
          if (trials.size() > 1) {
            lines.add("  Likewise on " + Notes.places(trials.subList(1, trials.size()), 0) + ".");
          }
        });
    BackendScore.Counts counts = comparison.overall().scores().get(backend).counts();
    long total = verdict == Verdict.ERROR ? counts.errors() : counts.undecided();
    String what = verdict == Verdict.ERROR ? " failed on " : " was stopped on ";
    if (total > shown.size()) {
      lines.add("--format csv lists the other " + Figures.count(total - shown.size()) + ".");
    }
    return section(
        comparison.setup().name(backend) + what + Figures.count(total, "puzzle"), lines, List.of());
  }

  private static Block section(String title, List<String> lines, List<Picture> pictures) {
    return new Block.Section(
        title,
        Stream.<Block>concat(Stream.of(new Block.Text("", lines)), pictures.stream()).toList());
  }

  /** Returns a puzzle on one line, in the input's symbols unless it has rules to state. */
  static String text(Task task, Puzzle puzzle) {
    String text = Puzzles.toText(puzzle);
    return text.startsWith("{") ? text : task.symbols().line(puzzle.givens());
  }
}
