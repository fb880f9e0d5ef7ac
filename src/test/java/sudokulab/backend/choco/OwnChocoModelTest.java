package sudokulab.backend.choco;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Samples;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.model.ChocoSudoku;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;
import sudokulab.textbook.ChocoModel;

/** However a user models the grid, each solution is counted once. There are 288 grids of 4x4. */
class OwnChocoModelTest {
  private static final Limits ALL = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(1000);
  private static final Puzzle EMPTY = Puzzle.classic(Grid.empty(4));

  /** One in 24 of the grids starts with this row. */
  private static final Puzzle TWELVE = Samples.puzzle("1234............");

  private static Backend textbookWith(boolean learning, BiConsumer<Model, IntVar[]> change) {
    return new OwnChocoModel(
        () ->
            new ChocoSudoku() {
              @Override
              public IntVar[] build(Model model, Puzzle puzzle) {
                IntVar[] cells = new ChocoModel().build(model, puzzle);
                change.accept(model, cells);
                return cells;
              }

              @Override
              public SettingsBuilder settings() {
                return SettingsBuilder.init().setLCG(learning);
              }
            });
  }

  static Stream<Arguments> changes() {
    Map<String, BiConsumer<Model, IntVar[]>> changes = new LinkedHashMap<>();
    changes.put("none", (model, cells) -> {});
    changes.put(
        "free helpers",
        (model, cells) -> {
          for (int i = 0; i < 40; i++) {
            model.arithm(model.intVar(0, 9), "!=", cells[i % 16]).post();
          }
        });
    changes.put(
        "a search on one cell",
        (model, cells) -> model.getSolver().setSearch(Search.inputOrderLBSearch(cells[0])));
    changes.put(
        "restarts",
        (model, cells) -> {
          model.getSolver().setSearch(Search.randomSearch(cells, 1));
          model.getSolver().setLubyRestart(2, new FailCounter(model, 2), 1000);
          // With learning, this fails one of Choco's own assertions.
          if (!model.getSolver().isLCG()) {
            model.getSolver().setRestartOnSolutions();
          }
        });
    return changes.entrySet().stream()
        .flatMap(
            each ->
                Stream.of(false, true)
                    .map(learning -> Arguments.of(each.getKey(), learning, each.getValue())));
  }

  @ParameterizedTest(name = "{0}, learning {1}")
  @MethodSource("changes")
  void listsEachGridOnce(String name, boolean learning, BiConsumer<Model, IntVar[]> change) {
    Backend backend = textbookWith(learning, change);
    Result result = backend.solve(TWELVE, ALL);
    assertThat(result.exhausted()).as(result.message()).isTrue();
    assertThat(result.solutions())
        .hasSize(12)
        .doesNotHaveDuplicates()
        .allMatch(grid -> Verifier.check(TWELVE, grid).isEmpty());
    for (String unique : List.of(Samples.HARD, Samples.EASY_SOLUTION)) {
      assertThat(backend.solve(Samples.puzzle(unique), ALL).toString()).startsWith("unique");
    }
  }

  @Test
  void anObjectiveIsRefusedBecauseItWouldPassForUniqueness() {
    Result result =
        textbookWith(false, (model, cells) -> model.setObjective(Model.MINIMIZE, cells[0]))
            .solve(EMPTY, ALL);
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.message()).contains("objective");
  }

  @Test
  void aLimitOfTheModelsOwnProvesNothing() {
    Result result =
        textbookWith(false, (model, cells) -> model.getSolver().limitSolution(1)).solve(EMPTY, ALL);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void onlyTheRulesThatAModelLeavesAreAdded() {
    Backend skipsItsRule =
        new OwnChocoModel(
            () ->
                new ChocoSudoku() {
                  @Override
                  public IntVar[] build(Model model, Puzzle puzzle) {
                    return new ChocoModel().build(model, EMPTY);
                  }

                  @Override
                  public Set<String> rules() {
                    return Set.of("thermometer");
                  }

                  @Override
                  public boolean addOtherRules() {
                    return true;
                  }
                });
    Rules rules =
        Rules.classic(4)
            .withCages(List.of(new Cage(5, List.of(0, 1))))
            .withConstraints(List.of(Constraint.of("thermometer", List.of(0, 1, 2, 3))));
    // Each of the four pairs that make 5 starts 24 grids. The thermometer would leave none.
    assertThat(skipsItsRule.solve(new Puzzle(rules, Grid.empty(4)), ALL).count()).isEqualTo(96);
    assertThat(textbookWith(false, (model, cells) -> {}).supports(rules)).isFalse();
  }
}
