package sudokulab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.compare;
import static sudokulab.compare.Fakes.puzzles;
import static sudokulab.compare.Fakes.taking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.model.Plan;
import sudokulab.compare.stats.Comparison;
import sudokulab.grid.Puzzle;
import sudokulab.io.report.Format;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Who is asked what, and when. */
class TurnSchedulerTest {
  private static final Plan WARM = new Plan(Fakes.LIMITS, 0, 1, false, 0, 1, Duration.ofMillis(20));

  private static List<Puzzle> copies(int count) {
    return Collections.nCopies(count, Samples.puzzle(EASY));
  }

  private static NamedBackend noting(String name, Consumer<Puzzle> note) {
    return Fakes.answering(
        name,
        puzzle -> {
          note.accept(puzzle);
          return Fakes.right(puzzle, 1);
        });
  }

  @Test
  void keepsTheBackendsWithinOneTurnOfEachOther() {
    AtomicInteger lead = new AtomicInteger();
    List<Integer> leads = new ArrayList<>();
    compare(
        copies(1500),
        noting("a", puzzle -> leads.add(lead.incrementAndGet())),
        noting("b", puzzle -> leads.add(lead.decrementAndGet())));
    assertThat(leads).hasSize(3000).allMatch(each -> Math.abs(each) <= 512);
  }

  @Test
  void givesAProgramLargeBatchesAndNoWarmUp() {
    Fakes.Filter filter = new Fakes.Filter();
    Comparison result = compare(WARM, copies(1500), trial -> {}, NamedBackend.of("filter", filter));
    assertThat(filter.batches).containsExactly(128, 1372);
    assertThat(result.overall().scores().get(0).times().median()).isNull();
  }

  @Test
  void warmsUpOnOtherFormsOfEachKindUnderAShortLimit() {
    List<Puzzle> puzzles = puzzles(HARD, "1234" + ".".repeat(12));
    Set<Integer> warmed = new HashSet<>();
    List<Puzzle> timed = new ArrayList<>();
    Backend backend =
        (puzzle, tally) -> {
          if (tally.limits().equals(Fakes.LIMITS)) {
            assertThat(warmed).contains(puzzle.size());
            timed.add(puzzle);
          } else if (!puzzle.equals(puzzles.get(0))) {
            warmed.add(puzzle.size());
          }
          return Fakes.right(puzzle, 1);
        };
    compare(WARM, puzzles, trial -> {}, NamedBackend.of("a", backend));
    assertThat(timed).isEqualTo(puzzles);
  }

  @Test
  void shufflesAlikeForAllBackendsAndTurnsTheSolutionBack() {
    List<Puzzle> first = new ArrayList<>();
    List<Puzzle> second = new ArrayList<>();
    Comparison result =
        compare(
            Fakes.plan(3, true),
            puzzles(HARD),
            trial -> {},
            noting("a", first::add),
            noting("b", second::add));
    assertThat(first)
        .isEqualTo(second)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .doesNotContain(Samples.puzzle(HARD));
    assertThat(result.only().orElseThrow().claims().get(0).solution())
        .isEqualTo(Samples.grid(Samples.HARD_SOLUTION));
  }

  @Test
  void deliversTrialsInInputOrderOnSeveralThreads() {
    List<Long> order = new ArrayList<>();
    Plan plan = new Plan(Fakes.LIMITS, 0, 2, false, 0, 4, Duration.ZERO);
    Comparison result =
        compare(
            plan,
            copies(5000),
            trial -> order.add(trial.task().index()),
            taking("a", 1),
            NamedBackend.of("filter", new Fakes.Filter()));
    assertThat(order).hasSize(5000).isSorted().doesNotHaveDuplicates();
    assertThat(result.overall().confirmed()).isEqualTo(5000);
  }

  @Test
  void reportsWhatEveryBackendHadFinishedWhenInterrupted() {
    Thread caller = Thread.currentThread();
    NamedBackend stuck =
        Fakes.answering(
            "stuck",
            puzzle -> {
              if (puzzle.equals(Samples.puzzle(EASY))) {
                return Fakes.right(puzzle, 1);
              }
              caller.interrupt();
              while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return Fakes.timeOut();
            });
    Comparison result =
        compare(
            puzzles(EASY, EASY, HARD, EASY), NamedBackend.of("filter", new Fakes.Filter()), stuck);
    assertThat(result.coverage().interrupted()).isTrue();
    assertThat(result.overall().puzzles()).isEqualTo(2);
    assertThat(result.overall().scores().get(1).counts().undecided()).isZero();
  }

  @Test
  void goesOnWhenABackendThrowsOrLosesResults() {
    NamedBackend throwing =
        Fakes.answering(
            "throwing",
            puzzle -> {
              throw new UnsatisfiedLinkError("no native code");
            });
    Backend losing =
        new Backend() {
          @Override
          public Result search(Puzzle puzzle, Tally tally) {
            return Fakes.timeOut();
          }

          @Override
          public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
            return List.of();
          }
        };
    Comparison result =
        compare(
            WARM,
            puzzles(EASY, HARD),
            trial -> {},
            throwing,
            NamedBackend.of("losing", losing),
            taking("a", 1),
            taking("b", 1));
    assertThat(result.overall().confirmed()).isEqualTo(2);
    assertThat(result.overall().scores())
        .extracting(each -> each.counts().errors())
        .containsExactly(2L, 2L, 0L, 0L);
    assertThat(result.lacksAnswers()).isTrue();
  }

  @Test
  void clashingGivensAreConfirmedAndNamed() {
    assertThat(
            Fakes.report(
                Format.TABLE,
                Fakes.plan(1, false),
                puzzles(Samples.CLASHING),
                taking("a", 1),
                taking("b", 1)))
        .startsWith("1 puzzle: confirmed")
        .contains("puzzle:1 is invalid: 5 twice in row 1: r1c1, r1c7.");
  }
}
