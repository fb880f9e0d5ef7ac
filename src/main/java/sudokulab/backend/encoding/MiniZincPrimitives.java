package sudokulab.backend.encoding;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;

/** The primitives of the variant rules, as constraints on a MiniZinc model's {@code grid}. */
record MiniZincPrimitives(int size, PrintWriter out, Runnable timeCheck) {
  void write(Primitives primitives) {
    out.print(
        "\n% The further rules.\ninclude \"alldifferent.mzn\";\ninclude \"regular.mzn\";\ninclude \"table.mzn\";\n");
    for (int cell = 0; cell < size * size; cell++) {
      if (primitives.allowed()[cell] != Candidates.all(size)) {
        state(cell(cell) + " in {" + commas(Candidates.digits(primitives.allowed()[cell])) + "}");
      }
    }
    primitives.different().forEach(group -> state("alldifferent(" + cells(group) + ") :: domain"));
    primitives.sums().forEach(this::write);
    primitives.pairs().forEach(this::write);
    primitives.automata().forEach(this::write);
  }

  private void write(Sum sum) {
    String terms =
        IntStream.range(0, sum.cells().length)
            .mapToObj(i -> sum.weights()[i] + " * " + cell(sum.cells()[i]))
            .collect(Collectors.joining(" + "));
    state(terms.replace("+ -", "- ") + " = " + sum.total());
  }

  private void write(Pair pair) {
    List<String> rows = new ArrayList<>();
    for (int digit = 1; digit <= size; digit++) {
      for (int partner : Candidates.digits(pair.partners()[digit - 1])) {
        rows.add(commas(digit, partner));
      }
    }
    String table = "[|" + String.join(" | ", rows) + "|]";
    state(
        rows.isEmpty()
            ? "false"
            : "table(" + cells(pair.first(), pair.second()) + ", " + table + ")");
  }

  /** MiniZinc counts states from 1, and takes 0 for a digit that is rejected. */
  private void write(Automaton automaton) {
    int last = automaton.accepting() + 1;
    StringBuilder next = new StringBuilder("[|");
    for (int[] row : automaton.next()) {
      timeCheck.run();
      int[] states = Arrays.stream(row).map(to -> to == Automaton.REJECT ? 0 : to + 1).toArray();
      next.append("\n  ").append(commas(states)).append('|');
    }
    next.append("\n  ").append(commas(new int[size])).append("|]");
    state(
        "regular("
            + cells(automaton.cells())
            + ", "
            + last
            + ", "
            + size
            + ", "
            + next
            + ", 1, {"
            + last
            + "})");
  }

  private void state(String constraint) {
    timeCheck.run();
    out.print("constraint " + constraint + ";\n");
  }

  private String cell(int cell) {
    return "grid[" + commas(cell / size + 1, cell % size + 1) + "]";
  }

  private String cells(int... group) {
    return Arrays.stream(group).mapToObj(this::cell).toList().toString();
  }

  private static String commas(int... numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }
}
