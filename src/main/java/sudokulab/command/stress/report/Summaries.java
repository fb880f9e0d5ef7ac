package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.PuzzleKind;
import sudokulab.command.stress.StressResult;
import sudokulab.io.Figures;
import sudokulab.io.Printable;

/** The sentences that sum up one solver or a whole class. */
final class Summaries {
  private Summaries() {}

  static String name(StressResult result) {
    return Printable.of(result.solver().name());
  }

  /** Returns how one solver did, in words that follow its name. */
  static String of(StressResult result) {
    String puzzles = Figures.plural(result.tried(), "puzzle");
    if (result.problem().isPresent()) {
      return "is untested: "
          + Printable.of(
              result.problem().get().lines().findFirst().orElse("").replaceFirst(":$", ""));
    }
    String verdict = result.failed() > 0 ? "failed " + result.failed() + " of " : "passed ";
    return (result.tried() == 0 ? "is untested" : verdict + puzzles)
        + (result.finished() ? "" : " before the interrupt")
        + some("; it does not support ", result.unsupported())
        + some("; no reference could check it on ", result.unchecked());
  }

  /** Returns the lines that show why a solver is untested, and what to try. */
  static List<String> details(StressResult result) {
    return result.problem().orElse("").lines().skip(1).toList();
  }

  private static String some(String start, long puzzles) {
    return puzzles == 0 ? "" : start + Figures.plural(puzzles, "puzzle");
  }

  static String oneLine(String text) {
    return Printable.of(text.replaceAll("\\s*\n\\s*", " "));
  }

  static String ofClass(List<StressResult> results) {
    long failed = results.stream().filter(result -> result.failed() > 0).count();
    long passed =
        results.stream()
            .filter(each -> each.finished() && each.tried() > 0 && each.failed() == 0)
            .count();
    long rest = results.size() - failed - passed;
    return (Figures.count(results.size(), "solver")
            + ": "
            + passed
            + " passed, "
            + failed
            + " failed")
        + (rest == 0 ? "." : ", " + rest + " untested.");
  }

  static String cell(KindResult kind) {
    return kind.tried() == 0 ? "-" : kind.failed() == 0 ? "ok" : kind.failed() + "/" + kind.tried();
  }

  /** Returns what a reader of the class's table should know. */
  static List<String> notes(List<StressResult> results) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "In the table, a figure such as 3/25 means that 3 of 25 puzzles failed, and -"
            + " means untested.");
    for (StressResult result : results) {
      if (!result.solver().definition().isEmpty()) {
        notes.add(name(result) + " is " + result.solver().definition() + ".");
      }
    }
    return notes;
  }

  /** Says how to leave out the kinds that fail solvers which are right about all else. */
  static Optional<String> advice(List<StressResult> results) {
    List<StressResult> nearly =
        results.stream().filter(StressResult::failedOnlyOutsideAssignment).toList();
    if (nearly.isEmpty()) {
      return Optional.empty();
    }
    List<PuzzleKind> failing =
        nearly.stream()
            .flatMap(result -> result.counterexamples().stream())
            .map(example -> example.original().kind())
            .toList();
    String kept =
        nearly.get(0).kinds().stream()
            .map(KindResult::kind)
            .filter(kind -> !failing.contains(kind))
            .map(PuzzleKind::toString)
            .collect(Collectors.joining(","));
    return Optional.of(
        (results.size() == 1 ? "It" : Figures.count(nearly.size(), "solver"))
            + " failed only on kinds outside a usual assignment, in which every puzzle has one"
            + (" solution. To leave them out, add:\n  --kinds " + kept));
  }
}
