package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.explain.technique.Grade;
import sudokulab.generate.Pairing;
import sudokulab.generate.Recipe;
import sudokulab.generate.Variant;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;

/** The options of {@code generate} that say what kind of puzzle to make. */
public final class RecipeOptions {
  private static final int USUAL_SIZE = 9;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Rows in the grid, from 4 to 25, or to 64 with --keep (default 9).")
  @Nullable Integer size;

  @Option(names = "--box", paramLabel = "RxC", description = "Box shape, as rows x columns.")
  @Nullable String box;

  @Option(
      names = "--rules",
      paramLabel = "RULE",
      split = ",",
      description =
          "Any of diagonal, windoku, jigsaw, killer, antiknight, antiking, disjointgroups and nonconsecutive.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--difficulty",
      paramLabel = "GRADE",
      description =
          "The grade from explain, for classic 9x9: easy, medium, hard, expert or extreme.")
  @Nullable String difficulty;

  @Option(
      names = "--symmetry",
      paramLabel = "KIND",
      description = "Pattern of the givens: rotational, mirror or none (default).")
  String symmetry = "none";

  @Option(names = "--minimal", description = "Remove every given that is not needed.")
  boolean minimal;

  @Option(
      names = "--guesses",
      paramLabel = "N",
      converter = Converters.Count.class,
      description =
          "Guesses allowed to prove that a given can be removed. A higher number makes"
              + " killers and large grids harder.")
  long guesses;

  @Option(
      names = "--climb",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Exchange givens for N rounds, to make each puzzle harder for a search.")
  int climb;

  @Option(
      names = "--effort",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Exchange givens until mrv needs N guesses. Above 50, this can take minutes.")
  int effort;

  @Option(
      names = "--keep",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description =
          "Keep this percentage of a full grid, such as 45%%, chosen at random. The puzzles"
              + " may then have many solutions.")
  int keep;

  public Recipe recipe() {
    try {
      Rules boxes = box == null ? null : RuleNames.boxes(box);
      if (boxes != null && size != null && size != boxes.size()) {
        throw new UsageException("--box " + box + " makes size " + boxes.size() + ", not " + size);
      }
      Set<Variant> variants = EnumSet.noneOf(Variant.class);
      List<String> globals = new ArrayList<>();
      for (String name : rules) {
        Object[] known =
            Stream.concat(Stream.of(Variant.values()), RuleNames.global().stream()).toArray();
        Object rule =
            name.equalsIgnoreCase("classic") ? "" : named("rule", RuleNames.type(name), known);
        if (rule instanceof Variant variant) {
          variants.add(variant);
        } else {
          globals.add(rule.toString());
        }
      }
      return new Recipe(
          boxes != null ? boxes.size() : Objects.requireNonNullElse(size, USUAL_SIZE),
          boxes != null ? boxes.boxHeight() : 0,
          variants,
          named("symmetry", symmetry, Pairing.values()),
          difficulty == null ? null : named("difficulty", difficulty, Grade.values()),
          minimal,
          guesses,
          climb,
          effort,
          keep,
          globals);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  private static <T> T named(String kind, String name, T[] choices) {
    for (T choice : choices) {
      if (String.valueOf(choice).equalsIgnoreCase(name.strip())) {
        return choice;
      }
    }
    String expected = Arrays.stream(choices).map(String::valueOf).collect(Collectors.joining(", "));
    throw new UsageException("unknown " + kind + " '" + name + "'; expected one of " + expected);
  }
}
