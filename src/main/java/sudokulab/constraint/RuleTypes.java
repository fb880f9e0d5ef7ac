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
    add("diagonal+", GRID, NONE, new Diagonal(true));
    add("diagonal-", GRID, NONE, new Diagonal(false));
    add("antiknight", GRID, NONE, new ChessMove(2));
    add("antiking", GRID, NONE, new ChessMove(1));
    add("disjointgroups", GRID, REGIONS, new DisjointGroups());
    add("nonconsecutive", SIDES, MANY, new Negative(Dot.DIFFERENCE));
    add("negativeratio", SIDES, MANY, new Negative(Dot.RATIO));
    add("negativexv", SIDES, MANY, new Negative(Dot.SUM));
    add("candidates", CELL, MANY, Digits.LISTED);
    add("odd", CELL, NONE, Digits.ODD);
    add("even", CELL, NONE, Digits.EVEN);
    add("minimum", GROUP, NONE, new Extreme(false));
    add("maximum", GROUP, NONE, new Extreme(true));
    add("difference", DOT, OPTIONAL, Dot.DIFFERENCE);
    add("ratio", DOT, OPTIONAL, Dot.RATIO);
    add("xv", DOT, ONE, Dot.SUM);
    add("killercage", GROUP, OPTIONAL, new Distinct());
    add("extraregion", GROUP, NONE, new Distinct());
    add("quadruple", GROUP, MANY, new Quadruple());
    add("clone", HALVES, NONE, new Clone());
    add("rowindexer", CELL, NONE, Indexer.ROW);
    add("columnindexer", CELL, NONE, Indexer.COLUMN);
    add("boxindexer", CELL, REGIONS, Indexer.BOX);
    add("thermometer", LINE, NONE, new Thermometer());
    add("palindrome", LINE, NONE, new Palindrome());
    add("betweenline", LINE, NONE, new Between());
    add("lockout", LINE, NONE, new Lockout());
    add("renban", LINE, NONE, new Renban());
    add("whispers", LINE, OPTIONAL, new Whispers());
    add("regionsumline", LINE, REGIONS, new RegionSum());
    add("entropicline", LINE, NONE, ThreeClasses.ENTROPIC);
    add("modularline", LINE, NONE, ThreeClasses.MODULAR);
    add("arrow", LINE, OPTIONAL, new Arrow());
    add("littlekillersum", DIAGONAL, ONE, new LittleKiller());
    add("sandwichsum", ROW, ONE, new Sandwich());
    add("xsum", ROW, ONE, new XSum());
    add("skyscraper", ROW, ONE, new Skyscraper());
    add("zipperline", LINE, NONE, new Zipper());
    add("slowthermometer", LINE, NONE, new SlowThermometer());
    add("doublearrow", LINE, NONE, new DoubleArrow());
    add("nabner", LINE, NONE, new Nabner());
    add("sequence", LINE, NONE, new Sequence());
    add("parityline", LINE, NONE, new ParityLine());
    add("numberedrooms", ROW, ONE, new NumberedRooms());
    add("lookandsay", GROUP, PAIRS, new LookAndSay());
    add("globalentropy", GRID, MANY, new GlobalEntropy());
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

  private static void add(String name, Shape shape, Values values, Rule rule) {
    List<String> words = RuleWords.of(name);
    TYPES.put(name, new RuleType(name, shape, values, rule, words.get(0), words.get(1)));
  }
}
