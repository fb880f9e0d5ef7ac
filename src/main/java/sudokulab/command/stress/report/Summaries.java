package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sudokulab.backend.spi.OutOfProcess;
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
    String verdict = result.failed() > 0 ? "failed " + result.failed() + " of " : "passed ";
    return (result.tried() == 0 ? "was not tested" : verdict + puzzles)
        + (result.finished() ? "" : " before the interrupt")
        + some("; it does not support ", result.unsupported())
        + some("; no reference could check it on ", result.unchecked())
        + result.problem().map(cause -> ": " + oneLine(cause)).orElse("");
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
        + (rest == 0 ? "." : ", " + rest + " not tested in full.");
  }

  static String cell(KindResult kind) {
    return kind.tried() == 0 ? "-" : kind.failed() == 0 ? "ok" : kind.failed() + "/" + kind.tried();
  }

  /** Returns what a reader of the class's table should know. */
  static List<String> notes(List<StressResult> results) {
    List<String> notes = new ArrayList<>();
    notes.add("3/25 means that 3 puzzles failed of 25 tried. A time-out ends its kind.");
    for (StressResult result : results) {
      if (!result.solver().definition().isEmpty()) {
        notes.add(name(result) + " is " + result.solver().definition() + ".");
      }
    }
    String mute = names(results, Summaries::speaksNoProtocol);
    if (!mute.isEmpty()) {
      notes.add("Not even an easy puzzle was solved, in any protocol, by: " + mute + ".");
    }
    return notes;
  }

  private static boolean speaksNoProtocol(StressResult result) {
    return result.solver().program().filter(OutOfProcess::speaksNoProtocol).isPresent();
  }

  private static String names(List<StressResult> results, Predicate<StressResult> chosen) {
    return results.stream().filter(chosen).map(Summaries::name).collect(Collectors.joining(", "));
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
