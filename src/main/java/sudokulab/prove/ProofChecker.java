package sudokulab.prove;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * Checks a proof that a formula has no solution. It reads only the two texts, and shares no code
 * with the solver or the encoding.
 *
 * <p>Each line of a proof is a clause that must follow from the formula and the lines before it:
 * supposing it false must lead to a conflict by unit propagation alone. The last is the empty
 * clause, which nothing satisfies. A line that starts with {@code d} drops a clause that is no
 * longer needed. That is the part of DRAT which a clause-learning solver uses, known as RUP.
 */
final class ProofChecker {
  private final int variables;
  private final UnitPropagation clauses;
  private final Map<List<Integer>, int[]> learned = new HashMap<>();

  private ProofChecker(int variables) {
    this.variables = variables;
    this.clauses = new UnitPropagation(variables);
  }

  /** Returns what is wrong with the proof, or nothing if it holds. */
  static Optional<String> check(BufferedReader formula, BufferedReader proof) throws IOException {
    String header = formula.readLine();
    while (header != null && header.startsWith("c")) {
      header = formula.readLine();
    }
    if (header == null || !header.matches("p cnf \\d+ \\d+")) {
      return Optional.of("the formula has no header");
    }
    try {
      ProofChecker checker = new ProofChecker(Integer.parseInt(header.split(" ", -1)[2]));
      for (String line = formula.readLine(); line != null; line = formula.readLine()) {
        checker.clauses.add(checker.literals(line));
      }
      return checker.follow(proof);
    } catch (IllegalArgumentException e) {
      return Optional.of("a line is not a clause: " + e.getMessage());
    }
  }

  private Optional<String> follow(BufferedReader proof) throws IOException {
    long number = 1;
    for (String line = proof.readLine(); line != null; line = proof.readLine(), number++) {
      if (line.startsWith("d")) {
        int[] dropped = learned.remove(sorted(literals(line.substring(1))));
        if (dropped != null) {
          clauses.delete(dropped);
        }
        continue;
      }
      int[] clause = literals(line);
      if (!clauses.implies(clause)) {
        return Optional.of("line " + number + " does not follow from the clauses before it");
      }
      if (clause.length == 0) {
        return Optional.empty();
      }
      learned.put(sorted(clause), clauses.add(clause));
    }
    return Optional.of("it does not end in the empty clause");
  }

  /** Reads the literals of a line, which a 0 ends. */
  private int[] literals(String line) {
    StringTokenizer words = new StringTokenizer(line);
    int[] literals = new int[Math.max(0, words.countTokens() - 1)];
    Arrays.setAll(literals, i -> Integer.parseInt(words.nextToken()));
    boolean ends = words.hasMoreTokens() && words.nextToken().equals("0");
    if (!ends || Arrays.stream(literals).anyMatch(l -> l == 0 || l > variables || l < -variables)) {
      throw new IllegalArgumentException(line);
    }
    return literals;
  }

  private static List<Integer> sorted(int[] literals) {
    return Arrays.stream(literals).sorted().boxed().toList();
  }
}
