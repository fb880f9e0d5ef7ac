package sudokulab.backend.external;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.solver.Limits;

/**
 * One run of a program on easy puzzles, to see whether it understands a protocol.
 *
 * @param solution that of the first puzzle
 * @param shown the grids that came back for the first puzzle, if the output has the right form
 */
record ProtocolProbe(
    Program program, Puzzle puzzle, Grid solution, Transcript run, List<Grid> shown) {
  private static final int LINES_SHOWN = 12;
  private static final int COLUMNS_SHOWN = 100;

  static ProtocolProbe run(
      ShellCommand command, Protocol protocol, int size, int puzzles, Duration time)
      throws InterruptedException {
    List<Grid> solutions = IntStream.range(0, puzzles).mapToObj(i -> solution(size, i)).toList();
    List<Puzzle> easy = solutions.stream().map(ProtocolProbe::easy).toList();
    Program program = new Program(command, protocol);
    Transcript run =
        new Execution(program, easy, Limits.DEFAULT.withTime(time), Watch.LINGER).run();
    List<Reply> replies = program.answers(easy, run);
    boolean whole = !protocol.isFilter() || Reply.lines(run.out()).size() == puzzles;
    List<Grid> shown =
        whole && replies.get(0) instanceof Reply.Solution answer ? answer.grids() : List.of();
    return new ProtocolProbe(program, easy.get(0), solutions.get(0), run, shown);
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

  /** Returns whether the solution came back, however the run ended. */
  boolean solves() {
    return shown.contains(solution);
  }

  /**
   * Returns whether the program has solved the puzzle, even if it then spoilt a few cells or
   * printed columns as rows. Nothing but reading the puzzle rightly leads to such a grid.
   */
  boolean understands() {
    int size = solution.size();
    return shown.stream()
        .anyMatch(
            grid ->
                isNear(grid::digit)
                    || isNear(cell -> grid.digit(cell % size * size + cell / size)));
  }

  private boolean isNear(IntUnaryOperator digit) {
    int[] right =
        IntStream.range(0, solution.cellCount())
            .filter(cell -> digit.applyAsInt(cell) == solution.digit(cell))
            .toArray();
    long filledIn = IntStream.of(right).filter(cell -> puzzle.givens().digit(cell) == 0).count();
    return 4 * right.length >= 3 * solution.cellCount() && 3 * filledIn >= 2L * solution.size();
  }

  /** Returns what was sent and what came back, in whole lines. */
  String account() {
    String sent =
        "Sent " + protocol().channel().meaning + " (" + Printable.of(protocol().toString()) + ")";
    return block(sent, protocol().input(List.of(puzzle)))
        + block("Came back", run.out().isBlank() ? "(nothing)" : run.out().strip())
        + (run.err().isBlank() ? "" : block("On standard error", Transcript.end(run.err())))
        + (run.cause().isEmpty() ? "" : "  It " + Printable.of(run.cause()) + ".\n");
  }

  private static String block(String title, String text) {
    StringBuilder block = new StringBuilder("  " + title + ":\n");
    for (String line : text.lines().limit(LINES_SHOWN).toList()) {
      String start =
          line.length() > COLUMNS_SHOWN ? line.substring(0, COLUMNS_SHOWN) + "..." : line;
      block.append("    ").append(Printable.of(start.replace('\t', ' '))).append('\n');
    }
    return block + (text.lines().count() > LINES_SHOWN ? "    ...\n" : "");
  }
}
