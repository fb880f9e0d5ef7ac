package sudokulab.command.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sudokulab.Samples;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

class SolvingTest {
  @ParameterizedTest
  @EnumSource(SolveRequest.Task.class)
  void aBackendsBadSolutionIsNeverShown(SolveRequest.Task task) throws InterruptedException {
    Backend liar =
        (puzzle, tally) -> {
          tally.found(() -> Samples.grid(Samples.HARD_SOLUTION));
          return tally.finish(true, 0);
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream notes = new PrintStream(OutputStream.nullOutputStream());
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), bytes, notes, false, false, false);
    SolveRequest request =
        new SolveRequest(task, SolveRequest.Format.TEXT, liar, Limits.DEFAULT, 1, Set.of());
    try (Entries entries = new Entries(List.of(Samples.EASY), terminal.in());
        Output out = Output.standard(terminal)) {
      assertThat(SolveRun.run(request, entries, out, terminal).unanswered()).isTrue();
    }
    assertThat(bytes.toString(StandardCharsets.UTF_8))
        .startsWith("error: the backend gave a bad solution")
        .hasLineCount(1);
  }
}
