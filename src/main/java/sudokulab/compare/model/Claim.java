package sudokulab.compare.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.run.ShuffleCheck;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * What one backend made of one puzzle. Of several runs, the worst speaks for all: a wrong one, else
 * a failed one, else one that ran out of time. Journals store it as it is.
 *
 * @param exact whether the count is that of an exhausted search
 * @param solution the first one found, turned back if the puzzle was shuffled
 * @param otherSolutions the further solutions that were kept, likewise. They can refute a later
 *     run.
 * @param otherAnswers answers that differ from this one, from other repeats or from after the
 *     limit. Backends that are added later can prove them wrong.
 * @param runs one for each run, or none if the backend failed or had no search to do
 */
public record Claim(
    Verdict verdict,
    long count,
    boolean exact,
    @JsonSetter(nulls = Nulls.SET) @Nullable Grid solution,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Grid> otherSolutions,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY) String message,
    @JsonSetter(nulls = Nulls.SET) @Nullable Mistake mistake,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Claim> otherAnswers,
    List<Timing> runs) {
  /** Returns a claim with no times, and with these solutions in place of the result's own. */
  public static Claim of(Result result, List<Grid> solutions, List<Claim> otherAnswers) {
    Grid first = solutions.isEmpty() ? null : solutions.get(0);
    List<Grid> otherSolutions = solutions.stream().skip(1).toList();
    return new Claim(
        result.verdict(),
        result.count(),
        result.exhausted(),
        first,
        otherSolutions,
        result.message(),
        null,
        otherAnswers,
        List.of());
  }

  /** Returns this answer with another judgement and other times. */
  public Claim with(@Nullable Mistake newMistake, List<Timing> newRuns) {
    return new Claim(
        verdict,
        count,
        exact,
        solution,
        otherSolutions,
        message,
        newMistake,
        otherAnswers,
        newRuns);
  }

  /** Returns the answer as the judge takes it. */
  public Result result(Puzzle puzzle) {
    List<Grid> solutions =
        Stream.concat(Stream.ofNullable(solution), otherSolutions.stream()).toList();
    if (verdict == Verdict.INVALID) {
      return Verifier.clash(puzzle).map(Result::invalid).orElse(Result.error(message));
    }
    if (solutions.isEmpty() && verdict != Verdict.NONE) {
      return Result.error(message);
    }
    if (message.equals(ShuffleCheck.INCOMPLETE)) {
      // Its solutions hold, but the rest may be about another puzzle.
      return Result.of(Ending.OUT_OF_TIME, solutions.size(), solutions, Effort.NONE);
    }
    Ending early = verdict.isDecided() ? Ending.ENOUGH : Ending.OUT_OF_TIME;
    return Result.of(exact ? Ending.EXHAUSTED : early, count, solutions, Effort.NONE);
  }

  /** Returns whether there are times. */
  public boolean timed() {
    return !runs.isEmpty();
  }

  /** Returns whether time ran out in any run. */
  public boolean timedOut() {
    return runs.stream().anyMatch(Timing::timedOut);
  }

  /** Returns the mean of a figure that only some backends report, over the runs that have it. */
  public OptionalDouble reported(Function<Timing, @Nullable Long> figure) {
    return runs.stream().map(figure).filter(Objects::nonNull).mapToLong(Long::longValue).average();
  }

  /** Returns the mean of one measure over the runs. There must be times. */
  public double mean(ToLongFunction<Timing> measure) {
    return runs.stream().mapToDouble(measure::applyAsLong).sum() / runs.size();
  }
}
