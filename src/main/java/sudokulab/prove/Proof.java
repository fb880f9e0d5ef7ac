package sudokulab.prove;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.encoding.Dimacs;
import sudokulab.backend.sat.SatProvider;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Symbols;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/**
 * The evidence for one puzzle's verdict, as files in a folder. A solution is its own evidence. That
 * there is no other takes a formula that asks for one, and a proof that the formula cannot hold.
 */
public record Proof(Path folder) {
  /** Returns the file with the clauses. */
  public Path formula() {
    return folder.resolve("formula.cnf");
  }

  /** Returns the file with the proof, which exists only once it has been checked. */
  public Path drat() {
    return folder.resolve("proof.drat");
  }

  /** Returns the file with the solutions, one on each line. */
  public Path solutions() {
    return folder.resolve("solution.txt");
  }

  /** Returns every file that {@link #write} replaces or removes. */
  public List<Path> files() {
    return List.of(formula(), drat(), solutions(), unchecked());
  }

  /** Removes the files. Those of an earlier run could pass for evidence about another puzzle. */
  public void remove() throws IOException {
    for (Path file : files()) {
      Files.deleteIfExists(file);
    }
  }

  private Path unchecked() {
    return folder.resolve("proof.drat.partial");
  }

  /**
   * Searches, writes the files and checks the proof, all within the time limit.
   *
   * @return {@code unique} or {@code none} only if the proof has been checked
   */
  public Result write(Puzzle puzzle, Symbols symbols, Limits limits) throws IOException {
    Tally clock = new Tally(limits);
    Files.createDirectories(folder);
    remove();
    try {
      Result result = Runner.verified(puzzle, search(puzzle, limits), symbols::symbol);
      Verdict verdict = result.verdict();
      if (verdict == Verdict.UNSUPPORTED
          || verdict == Verdict.ERROR
          || Thread.currentThread().isInterrupted()) {
        return result;
      }
      if (result.count() > 0) {
        Files.write(solutions(), result.solutions().stream().map(symbols::line).toList());
      }
      writeFormula(puzzle, result.count() == 1 ? result.solutions().get(0) : null, clock);
      return verdict == Verdict.UNIQUE || verdict == Verdict.NONE
          ? check(puzzle, result, clock)
          : result;
    } finally {
      Files.deleteIfExists(unchecked());
    }
  }

  /**
   * The formula is of use even if time has run out, because a stronger solver can take it. So it
   * gets a tenth of the limit on top, and at least a second. A part of it is of no use.
   */
  private void writeFormula(Puzzle puzzle, @Nullable Grid excluded, Tally clock)
      throws IOException {
    Duration extra =
        Collections.max(List.of(clock.limits().time().dividedBy(10), Duration.ofSeconds(1)));
    Tally longer = new Tally(clock.limits().withTime(clock.timeLeft().plus(extra)));
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(formula()))) {
      Dimacs.writePlain(puzzle, excluded, out, new TimeCheck(longer));
      failOnError(out);
    } catch (CancellationException e) {
      Files.delete(formula());
    }
  }

  private Result search(Puzzle puzzle, Limits limits) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(unchecked()))) {
      Result result = Runner.search(SatProvider.proving(out::print), puzzle, limits);
      failOnError(out);
      return result;
    }
  }

  /** A proof says only that the formula cannot hold, so the formula's rules are checked too. */
  private Result check(Puzzle puzzle, Result result, Tally clock) throws IOException {
    if (!Files.exists(formula())) {
      return clock.finish(false, 0);
    }
    Optional<String> flaw;
    try (BufferedReader formula = readInTime(formula(), clock);
        BufferedReader proof = readInTime(unchecked(), clock)) {
      flaw =
          ProofChecker.check(formula, proof)
              .map(reason -> "the proof was rejected: " + reason)
              .or(() -> Runner.loweringFault(puzzle, List.of(result)));
    } catch (CancellationException e) {
      return clock.finish(false, 0);
    }
    if (flaw.isPresent()) {
      Files.delete(formula());
      return Result.error(flaw.get());
    }
    Files.move(unchecked(), drat());
    return result;
  }

  private static BufferedReader readInTime(Path file, Tally clock) throws IOException {
    return new BufferedReader(Files.newBufferedReader(file)) {
      @Override
      public String readLine() throws IOException {
        if (clock.outOfTime()) {
          throw new CancellationException();
        }
        return super.readLine();
      }
    };
  }

  private static void failOnError(PrintWriter out) throws IOException {
    if (out.checkError()) {
      throw new IOException("a write failed; the disk may be full");
    }
  }
}
