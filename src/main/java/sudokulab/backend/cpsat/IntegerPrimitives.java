package sudokulab.backend.cpsat;

import com.google.ortools.sat.AutomatonConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.TableConstraint;
import java.util.Arrays;
import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;

/** The primitives of the variant rules, each as the constraint that CP-SAT has for it. */
final class IntegerPrimitives {
  private final CpModel model;
  private final IntVar[] cells;
  private final Runnable timeCheck;

  IntegerPrimitives(CpModel model, IntVar[] cells, Runnable timeCheck) {
    this.timeCheck = timeCheck;
    this.model = model;
    this.cells = cells;
  }

  void add(Primitives primitives, int size) {
    for (int cell = 0; cell < cells.length; cell++) {
      for (int digit : Candidates.digits(Candidates.all(size) & ~primitives.allowed()[cell])) {
        model.addDifferent(cells[cell], digit);
      }
    }
    primitives.different().forEach(group -> model.addAllDifferent(variables(group)));
    primitives.sums().forEach(this::add);
    primitives.pairs().forEach(this::add);
    primitives.automata().forEach(this::add);
  }

  private void add(Sum sum) {
    long[] weights = Arrays.stream(sum.weights()).asLongStream().toArray();
    model.addEquality(LinearExpr.weightedSum(variables(sum.cells()), weights), sum.total());
  }

  private void add(Pair pair) {
    TableConstraint table = model.addAllowedAssignments(variables(pair.first(), pair.second()));
    for (int digit = 1; digit <= pair.partners().length; digit++) {
      for (int partner : Candidates.digits(pair.partners()[digit - 1])) {
        table.addTuple(new int[] {digit, partner});
      }
    }
  }

  private void add(Automaton automaton) {
    AutomatonConstraint line =
        model.addAutomaton(variables(automaton.cells()), 0, new long[] {automaton.accepting()});
    for (int state = 0; state < automaton.accepting(); state++) {
      timeCheck.run();
      int[] next = automaton.next()[state];
      for (int digit = 1; digit <= next.length; digit++) {
        if (next[digit - 1] != Automaton.REJECT) {
          line.addTransition(state, next[digit - 1], digit);
        }
      }
    }
  }

  private IntVar[] variables(int... group) {
    timeCheck.run();
    return Arrays.stream(group).mapToObj(cell -> cells[cell]).toArray(IntVar[]::new);
  }
}
