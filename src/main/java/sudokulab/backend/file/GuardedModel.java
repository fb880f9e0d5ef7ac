package sudokulab.backend.file;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Keeps from a user's code the rules that it lacks, and names the line at which it fails. */
final class GuardedModel implements Traceable {
  private final String path;
  private final Backend model;
  private final boolean declaresRules;

  GuardedModel(String path, Backend model) {
    this.path = path;
    this.model = model;
    declaresRules =
        Arrays.stream(model.getClass().getMethods())
            .anyMatch(
                method ->
                    method.getName().equals("supports")
                        && method.getDeclaringClass() != Backend.class);
  }

  /** Returns a failure in words, with the innermost line of the user's file that led to it. */
  static String describe(Throwable failure, String path) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (ModelLoader.NAME.equals(frame.getClassLoaderName())) {
        return "threw " + cause + ", at " + path + ":" + frame.getLineNumber();
      }
    }
    return cause instanceof IllegalArgumentException
        ? String.valueOf(cause.getMessage())
        : "threw " + cause;
  }

  @Override
  public Optional<String> load() {
    return model.load();
  }

  /** The default of {@link Backend} would take cages too. A file must ask for them. */
  @Override
  public boolean supports(Rules rules) {
    return declaresRules
        ? model.supports(rules)
        : rules.cages().isEmpty() && rules.constraints().isEmpty();
  }

  @Override
  public boolean worksInBatches() {
    return model.worksInBatches();
  }

  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    if (worksInBatches() && puzzles.stream().allMatch(puzzle -> supports(puzzle.rules()))) {
      try {
        return model.solveAll(puzzles, limits);
      } catch (RuntimeException | Error e) {
        return Collections.nCopies(puzzles.size(), Result.error(describe(e, path)));
      }
    }
    return Traceable.super.solveAll(puzzles, limits);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    try {
      if (!supports(puzzle.rules())) {
        return Result.unsupportedRules(puzzle.rules());
      }
      Result result =
          model instanceof Traceable traced
              ? traced.search(puzzle, tally, tracer)
              : model.search(puzzle, tally);
      return result == null ? Result.error("the search returned null") : result;
    } catch (TooLargeException e) {
      return Result.unsupported(String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      return Result.error(describe(e, path));
    }
  }
}
