package sudokulab.command.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.SharedData;
import sudokulab.SudokuLab;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** Other people's solvers find the published solutions in the exports of public puzzles. */
class ExportIT {
  @ParameterizedTest
  @ValueSource(strings = {"diagonal", "jigsaw", "windoku", "killer", "killer-gaps"})
  void otherSolversFindThePublishedSolution(String name, @TempDir Path scratch) throws IOException {
    Path file = SharedData.path("variants/" + name + ".json");
    Puzzle puzzle = SudokuLab.read(file).get(0);
    Grid solution =
        Samples.grid(new ObjectMapper().readTree(file.toFile()).get("solution").asText());
    ExportTest exports = new ExportTest();
    exports.scratch = scratch;
    exports.minizincFindsTheOneSolution(puzzle, solution);
    exports.glpsolFindsTheSameSolution(puzzle, solution);
    exports.cadicalFindsTheSameSolution(puzzle, solution);
  }
}
