package sudokulab.command.prove;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sudokulab.backend.encoding.Dimacs;
import sudokulab.backend.sat.SatProvider;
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
      Grid excluded = result.count() == 1 ? result.solutions().get(0) : null;
      try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(formula()))) {
        Dimacs.writePlain(puzzle, excluded, out);
        failOnError(out);
      }
      return verdict == Verdict.UNIQUE || verdict == Verdict.NONE ? check(result, clock) : result;
    } finally {
      Files.deleteIfExists(unchecked());
    }
  }

  private Result search(Puzzle puzzle, Limits limits) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(unchecked()))) {
      Result result = Runner.search(SatProvider.proving(out::print), puzzle, limits);
      failOnError(out);
      return result;
    }
  }

  private Result check(Result result, Tally clock) throws IOException {
    Optional<String> flaw;
    try (BufferedReader formula = readInTime(formula(), clock);
        BufferedReader proof = readInTime(unchecked(), clock)) {
      flaw = ProofChecker.check(formula, proof);
    } catch (InterruptedIOException e) {
      return clock.finish(false, 0);
    }
    if (flaw.isPresent()) {
      return Result.error("the proof was rejected: " + flaw.get());
    }
    Files.move(unchecked(), drat());
    return result;
  }

  private static BufferedReader readInTime(Path file, Tally clock) throws IOException {
    return new BufferedReader(Files.newBufferedReader(file)) {
      @Override
      public String readLine() throws IOException {
        if (clock.outOfTime()) {
          throw new InterruptedIOException();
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
