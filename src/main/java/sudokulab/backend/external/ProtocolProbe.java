package sudokulab.backend.external;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.solver.Limits;

/**
 * One run of a program on easy puzzles, to see whether it understands a protocol.
 *
 * @param solution that of the first puzzle
 */
record ProtocolProbe(Program program, Puzzle puzzle, Grid solution, Transcript run) {
  private static final int LINES_SHOWN = 12;
  private static final int COLUMNS_SHOWN = 100;

  static ProtocolProbe run(Program program, int size, int puzzles, Duration time)
      throws InterruptedException {
    List<Grid> solutions = IntStream.range(0, puzzles).mapToObj(i -> solution(size, i)).toList();
    List<Puzzle> easy = solutions.stream().map(ProtocolProbe::easy).toList();
    Transcript run = program.run(easy, Limits.DEFAULT.withTime(time));
    return new ProtocolProbe(program, easy.get(0), solutions.get(0), run);
  }

  /** Returns a full grid. It is shuffled, so that no program arrives at it without reading. */
  static Grid solution(int size, int seed) {
    Rules rules = Rules.classic(size);
    int[] digits =
        IntStream.range(0, rules.cellCount())
            .map(cell -> (shift(rules, cell / size) + cell) % size + 1)
            .toArray();
    return Symmetry.random(rules, new Random(seed)).apply(Grid.of(digits));
  }

  /**
   * Empties one cell in each house. A slow solver, and even one that forgets a kind of house, gets
   * this right: its flaw is then reported as a flaw, and not as a failure to connect.
   */
  private static Puzzle easy(Grid solution) {
    Rules rules = Rules.classic(solution.size());
    int[] digits = solution.digits();
    for (int row = 0; row < rules.size(); row++) {
      digits[row * rules.size() + shift(rules, row)] = 0;
    }
    return new Puzzle(rules, Grid.of(digits));
  }

  private static int shift(Rules rules, int row) {
    return row % rules.boxHeight() * rules.boxWidth() + row / rules.boxHeight();
  }

  Protocol protocol() {
    return program.protocol();
  }

  boolean works() {
    return run.status() == Status.ANSWERED && showsSolution();
  }

  /** Returns whether the solution came back, however the run ended. */
  boolean showsSolution() {
    return rightCells() == solution.cellCount();
  }

  /** Returns whether the program did better than to echo the puzzle. */
  boolean isNear() {
    return rightCells() > puzzle.givens().filledCount();
  }

  private long rightCells() {
    List<Reply> replies = program.answers(List.of(puzzle), run);
    return !replies.isEmpty() && replies.get(0) instanceof Reply.Solution shown
        ? IntStream.range(0, solution.cellCount())
            .filter(cell -> shown.grid().digit(cell) == solution.digit(cell))
            .count()
        : 0;
  }

  /** Returns what was sent and what came back, in whole lines. */
  String account() {
    return block("Sent " + protocol().channel().meaning, protocol().input(List.of(puzzle.givens())))
        + block("Came back", run.out().isBlank() ? "(nothing)" : run.out().strip())
        + (run.err().isBlank() ? "" : block("On standard error", Transcript.end(run.err())))
        + (run.cause().isEmpty() ? "" : "  It " + Printable.of(run.cause()) + ".\n");
  }

  private static String block(String title, String text) {
    StringBuilder block = new StringBuilder("  " + title + ":\n");
    for (String line : text.lines().limit(LINES_SHOWN).toList()) {
      String start = line.substring(0, Math.min(line.length(), COLUMNS_SHOWN));
      block.append("    ").append(Printable.of(start.strip())).append('\n');
    }
    return block + (text.lines().count() > LINES_SHOWN ? "    ...\n" : "");
  }
}
