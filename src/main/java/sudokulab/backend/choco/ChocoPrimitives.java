package sudokulab.backend.choco;

import gnu.trove.set.hash.TIntHashSet;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.constraint.primitive.TooLargeException;

/** The primitives of the variant rules, each as the constraint that Choco has for it. */
sealed class ChocoPrimitives permits ChocoTuned {
  /** Choco's clauses for a table grow as the square of its rows, and it cannot be stopped there. */
  private static final int MOST_ROWS_AS_CLAUSES = 30_000;

  final Model model;
  final IntVar[] cells;
  final int size;
  private final Runnable timeCheck;

  ChocoPrimitives(Model model, IntVar[] cells, int size, Runnable timeCheck) {
    this.timeCheck = timeCheck;
    this.model = model;
    this.cells = cells;
    this.size = size;
  }

  final void post(Primitives primitives) {
    for (int cell = 0; cell < cells.length; cell++) {
      if (primitives.allowed()[cell] != Candidates.all(size)) {
        model.member(cells[cell], Candidates.digits(primitives.allowed()[cell])).post();
      }
    }
    primitives.different().forEach(group -> postAllDifferent(variables(group)));
    primitives.sums().forEach(this::postSum);
    primitives.pairs().forEach(this::post);
    primitives.automata().forEach(model.getSolver().isLCG() ? this::postSteps : this::postRegular);
  }

  void postAllDifferent(IntVar[] variables) {
    model.allDifferent(variables).post();
  }

  void postSum(Sum sum) {
    model.scalar(variables(sum.cells()), sum.weights(), "=", sum.total()).post();
  }

  final IntVar[] variables(int[] group) {
    timeCheck.run();
    return Arrays.stream(group).mapToObj(cell -> cells[cell]).toArray(IntVar[]::new);
  }

  private void post(Pair pair) {
    Tuples rows = new Tuples(true);
    for (int digit = 1; digit <= size; digit++) {
      timeCheck.run();
      for (int partner : Candidates.digits(pair.partners()[digit - 1])) {
        rows.add(digit, partner);
      }
    }
    model.table(cells[pair.first()], cells[pair.second()], rows, "AC3bit+rm").post();
  }

  private void postRegular(Automaton automaton) {
    FiniteAutomaton regular =
        new FiniteAutomaton() {
          /** Choco calls this all the time while it builds the constraint. */
          @Override
          public void delta(int state, int digit, TIntHashSet next) {
            timeCheck.run();
            super.delta(state, digit, next);
          }
        };
    for (int state = 0; state <= automaton.accepting(); state++) {
      regular.addState();
    }
    regular.setInitialState(0);
    regular.setFinal(automaton.accepting());
    for (int[] step : steps(automaton, 0, automaton.accepting()).toMatrix()) {
      timeCheck.run();
      regular.addTransition(step[0], step[2], step[1]);
    }
    model.regular(variables(automaton.cells()), regular).post();
  }

  /**
   * {@code regular} cannot explain its deductions, which learning needs. A variable for each state
   * on the way, and a table for each step, deduce just as much.
   */
  private void postSteps(Automaton automaton) {
    int[] first = automaton.firstState();
    IntVar before = model.intVar(0);
    for (int i = 0; i < automaton.cells().length; i++) {
      int last = i + 2 < first.length ? first[i + 2] - 1 : automaton.accepting();
      IntVar after = model.intVar("state", first[i + 1], last, false);
      IntVar[] step = {before, cells[automaton.cells()[i]], after};
      Tuples rows = steps(automaton, first[i], first[i + 1]);
      if (rows.nbTuples() > MOST_ROWS_AS_CLAUSES) {
        throw new TooLargeException(
            "a line is too large for Choco's clauses; try choco:learning=false");
      }
      model.table(step, rows).post();
      before = after;
    }
  }

  /** Returns the rows (state, digit, next state) for a range of states. */
  private Tuples steps(Automaton automaton, int from, int below) {
    Tuples rows = new Tuples(true);
    for (int state = from; state < below; state++) {
      timeCheck.run();
      for (int digit = 1; digit <= size; digit++) {
        if (automaton.next()[state][digit - 1] != Automaton.REJECT) {
          rows.add(state, digit, automaton.next()[state][digit - 1]);
        }
      }
    }
    return rows;
  }
}
