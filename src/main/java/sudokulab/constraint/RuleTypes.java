package sudokulab.constraint;

import static sudokulab.constraint.rule.RuleType.Shape.CELL;
import static sudokulab.constraint.rule.RuleType.Shape.DIAGONAL;
import static sudokulab.constraint.rule.RuleType.Shape.DOT;
import static sudokulab.constraint.rule.RuleType.Shape.GRID;
import static sudokulab.constraint.rule.RuleType.Shape.GROUP;
import static sudokulab.constraint.rule.RuleType.Shape.HALVES;
import static sudokulab.constraint.rule.RuleType.Shape.LINE;
import static sudokulab.constraint.rule.RuleType.Shape.ROW;
import static sudokulab.constraint.rule.RuleType.Shape.SIDES;
import static sudokulab.constraint.rule.RuleType.Values.MANY;
import static sudokulab.constraint.rule.RuleType.Values.NONE;
import static sudokulab.constraint.rule.RuleType.Values.ONE;
import static sudokulab.constraint.rule.RuleType.Values.OPTIONAL;
import static sudokulab.constraint.rule.RuleType.Values.PAIRS;
import static sudokulab.constraint.rule.RuleType.Values.REGIONS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.constraint.cell.ChessMove;
import sudokulab.constraint.cell.Clone;
import sudokulab.constraint.cell.Diagonal;
import sudokulab.constraint.cell.Digits;
import sudokulab.constraint.cell.DisjointGroups;
import sudokulab.constraint.cell.Distinct;
import sudokulab.constraint.cell.Dot;
import sudokulab.constraint.cell.Extreme;
import sudokulab.constraint.cell.GlobalEntropy;
import sudokulab.constraint.cell.Indexer;
import sudokulab.constraint.cell.LookAndSay;
import sudokulab.constraint.cell.Negative;
import sudokulab.constraint.cell.Quadruple;
import sudokulab.constraint.line.Arrow;
import sudokulab.constraint.line.Between;
import sudokulab.constraint.line.DoubleArrow;
import sudokulab.constraint.line.LittleKiller;
import sudokulab.constraint.line.Lockout;
import sudokulab.constraint.line.Nabner;
import sudokulab.constraint.line.NumberedRooms;
import sudokulab.constraint.line.Palindrome;
import sudokulab.constraint.line.ParityLine;
import sudokulab.constraint.line.RegionSum;
import sudokulab.constraint.line.Renban;
import sudokulab.constraint.line.Sandwich;
import sudokulab.constraint.line.Sequence;
import sudokulab.constraint.line.Skyscraper;
import sudokulab.constraint.line.SlowThermometer;
import sudokulab.constraint.line.Thermometer;
import sudokulab.constraint.line.ThreeClasses;
import sudokulab.constraint.line.Whispers;
import sudokulab.constraint.line.XSum;
import sudokulab.constraint.line.Zipper;
import sudokulab.constraint.rule.Rule;
import sudokulab.constraint.rule.RuleType;
import sudokulab.constraint.rule.RuleType.Shape;
import sudokulab.constraint.rule.RuleType.Values;

/** The catalogue of rules. The readers and writers know a rule only by its entry here. */
public final class RuleTypes {
  private static final Map<String, RuleType> TYPES = new LinkedHashMap<>();

  static {
    add("diagonal+", GRID, NONE, new Diagonal(true), "no repeat from bottom left to top right");
    add("diagonal-", GRID, NONE, new Diagonal(false), "no repeat from top left to bottom right");
    add("antiknight", GRID, NONE, new ChessMove(2), "cells a knight's move apart differ");
    add("antiking", GRID, NONE, new ChessMove(1), "cells that touch at a corner differ");
    add("disjointgroups", GRID, REGIONS, new DisjointGroups(), "like places in regions differ");
    add(
        "nonconsecutive",
        SIDES,
        MANY,
        new Negative(Dot.DIFFERENCE),
        "no neighbours differ by 1, or by any value given");
    add(
        "negativeratio",
        SIDES,
        MANY,
        new Negative(Dot.RATIO),
        "no unmarked neighbours have such a ratio");
    add(
        "negativexv",
        SIDES,
        MANY,
        new Negative(Dot.SUM),
        "no unmarked neighbours add up to 5 or 10, or to any value given");
    add("candidates", CELL, MANY, Digits.LISTED, "the digit is one of those listed");
    add("odd", CELL, NONE, Digits.ODD, "the digit is odd");
    add("even", CELL, NONE, Digits.EVEN, "the digit is even");
    add("minimum", GROUP, NONE, new Extreme(false), "lower than the neighbours outside it");
    add("maximum", GROUP, NONE, new Extreme(true), "higher than the neighbours outside it");
    add("difference", DOT, OPTIONAL, Dot.DIFFERENCE, "the digits differ by the value, or by 1");
    add("ratio", DOT, OPTIONAL, Dot.RATIO, "one digit is the other times the value, or 2");
    add("xv", DOT, ONE, Dot.SUM, "the digits add up to the value");
    add(
        "killercage",
        GROUP,
        OPTIONAL,
        new Distinct(),
        "different digits that add up to any value given");
    add("extraregion", GROUP, NONE, new Distinct(), "no digit repeats");
    add("quadruple", GROUP, MANY, new Quadruple(), "the digits listed are among the cells");
    add("clone", HALVES, NONE, new Clone(), "both halves hold the same digits");
    add("rowindexer", CELL, NONE, Indexer.ROW, "names the row where its column has its row number");
    add(
        "columnindexer",
        CELL,
        NONE,
        Indexer.COLUMN,
        "names the column where its row has its column number");
    add(
        "boxindexer",
        CELL,
        REGIONS,
        Indexer.BOX,
        "names the place where its region has its place number");
    add("thermometer", LINE, NONE, new Thermometer(), "digits rise from the first cell");
    add("palindrome", LINE, NONE, new Palindrome(), "reads the same from both ends");
    add("betweenline", LINE, NONE, new Between(), "inner digits lie between the ends");
    add("lockout", LINE, NONE, new Lockout(), "ends far apart, and no digit between them");
    add("renban", LINE, NONE, new Renban(), "a run of digits, in any order");
    add("whispers", LINE, OPTIONAL, new Whispers(), "neighbours on the line lie far apart");
    add(
        "regionsumline",
        LINE,
        REGIONS,
        new RegionSum(),
        "each stretch in a region has the same sum");
    add(
        "entropicline",
        LINE,
        NONE,
        ThreeClasses.ENTROPIC,
        "any three in a row are low, middle and high");
    add("modularline", LINE, NONE, ThreeClasses.MODULAR, "any three in a row differ modulo 3");
    add("arrow", LINE, OPTIONAL, new Arrow(), "the line adds up to the number in the circle");
    add("littlekillersum", DIAGONAL, ONE, new LittleKiller(), "the digits add up to the value");
    add("sandwichsum", ROW, ONE, new Sandwich(), "the value is the sum between lowest and highest");
    add("xsum", ROW, ONE, new XSum(), "the first X digits add up to the value, X being the first");
    add("skyscraper", ROW, ONE, new Skyscraper(), "the value counts the digits above all before");
    add("zipperline", LINE, NONE, new Zipper(), "cells equally far from the middle have one sum");
    add(
        "slowthermometer",
        LINE,
        NONE,
        new SlowThermometer(),
        "digits rise or stay the same from the first cell");
    add(
        "doublearrow",
        LINE,
        NONE,
        new DoubleArrow(),
        "the inner digits add up to the sum of the ends");
    add("nabner", LINE, NONE, new Nabner(), "no two digits are equal or consecutive");
    add(
        "sequence",
        LINE,
        NONE,
        new Sequence(),
        "digits change by the same step all along the line");
    add(
        "parityline",
        LINE,
        NONE,
        new ParityLine(),
        "odd and even digits take turns along the line");
    add(
        "numberedrooms",
        ROW,
        ONE,
        new NumberedRooms(),
        "the value stands in the N-th cell, N being the first digit");
    add(
        "lookandsay",
        GROUP,
        PAIRS,
        new LookAndSay(),
        "the clue counts digits, so 15 means exactly one 5");
    add(
        "globalentropy",
        GRID,
        MANY,
        new GlobalEntropy(),
        "each 2x2 square has a low, a middle and a high digit, or one of any digits given");
  }

  private RuleTypes() {}

  /** Returns every type. */
  public static List<RuleType> all() {
    return List.copyOf(TYPES.values());
  }

  /** Returns the type with this name, if there is one. */
  public static Optional<RuleType> find(String name) {
    return Optional.ofNullable(TYPES.get(name));
  }

  /** Returns the type with this name, or throws {@link IllegalArgumentException}. */
  public static RuleType named(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("unknown rule: " + name));
  }

  private static void add(String name, Shape shape, Values values, Rule rule, String meaning) {
    TYPES.put(name, new RuleType(name, shape, values, rule, meaning));
  }
}
