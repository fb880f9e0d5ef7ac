package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.Paragraph;
import sudokulab.io.Printable;
import sudokulab.io.report.Block;
import sudokulab.solver.Verdict;

/** What differs in the report on a class's submissions, which must still fit on a screen. */
final class League {
  /** Those with no wrong answer come first, and among them the quickest. */
  static final Comparator<BackendScore> RANKING =
      Comparator.comparing((BackendScore score) -> score.counts().wrong() > 0)
          .thenComparing(score -> Objects.requireNonNullElse(score.par2Nanos(), Double.MAX_VALUE));

  /** The columns that would push the table into a second part. */
  static final List<String> LEFT_OUT = List.of("median", "worst", "build", "nodes");

  private League() {}

  static boolean isSubmission(BackendInfo backend) {
    return backend.options().containsKey("folder");
  }

  static boolean holds(List<BackendScore> scores) {
    return scores.stream().map(BackendScore::backend).filter(League::isSubmission).count() > 1;
  }

  /** Returns a line for each backend that went wrong, in place of the evidence. */
  static List<Block> faults(Comparison comparison) {
    List<String> lines =
        IntStream.range(0, comparison.setup().backends().size())
            .mapToObj(i -> fault(comparison, i).map(fault -> comparison.setup().name(i) + fault))
            .flatMap(Optional::stream)
            .map(line -> Paragraph.cut(Printable.of(line.replaceAll("\\s*\n\\s*", " "))))
            .collect(Collectors.toCollection(ArrayList::new));
    lines.add("--only NAME shows the evidence against one.");
    return lines.size() == 1 ? List.of() : List.of(new Block.Text("", lines));
  }

  private static Optional<String> fault(Comparison comparison, int backend) {
    Stream<String> wrong =
        comparison.examples().disagreed().stream()
            .map(trial -> trial.claims().get(backend).mistake())
            .filter(Objects::nonNull)
            .map(Mistake::reason);
    List<Trial> errors = comparison.examples().unanswered(backend, Verdict.ERROR);
    return Stream.concat(
            wrong.map(reason -> " " + reason),
            errors.stream().map(trial -> ": " + trial.claims().get(backend).message()))
        .findFirst();
  }
}
