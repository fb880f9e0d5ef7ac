package sudokulab.constraint;

import java.util.List;

/** What people call each type of rule, and what it asks of someone who solves the puzzle. */
final class RuleWords {
  private static final List<String> LINES =
      """
      diagonal+ | Rising diagonal | no digit repeats on the diagonal from bottom left to top right
      diagonal- | Falling diagonal | no digit repeats on the diagonal from top left to bottom right
      antiknight | Anti-knight | cells that are a knight's move apart hold different digits
      antiking | Anti-king | cells that touch at a corner hold different digits
      disjointgroups | Disjoint groups | cells at the same place in their boxes hold different digits
      nonconsecutive | Non-consecutive | neighbours with no dot do not differ by 1, or by the numbers given
      negativeratio | All black dots given | where there is no dot, no digit is twice its neighbour, or as many times as given
      negativexv | All X and V given | neighbours with no X or V do not add up to 5 or 10, or to the numbers given
      candidates | Candidates | the cell holds one of the digits listed
      odd | Odd cell | a cell with a grey circle holds an odd digit
      even | Even cell | a cell with a grey square holds an even digit
      minimum | Minimum | a marked cell is lower than its unmarked neighbours
      maximum | Maximum | a marked cell is higher than its unmarked neighbours
      difference | White dot | the two digits differ by 1, or by the number given
      ratio | Black dot | one digit is twice the other, or as many times as given
      xv | X or V | the two digits add up to 10 at an X, to 5 at a V, or to the number given
      killercage | Killer cage | the digits in a cage differ, and add up to its number if it has one
      extraregion | Extra region | no digit repeats in a shaded region
      quadruple | Quadruple | the digits listed are all among the cells around them
      clone | Clone | a shape and its copy hold the same digits in the same places
      rowindexer | Row indexer | a digit X in row Y means that row X has a Y in the same column
      columnindexer | Column indexer | a digit X in column Y means that column X has a Y in the same row
      boxindexer | Box indexer | a digit X in the Y-th cell of a box means that its X-th cell has a Y
      thermometer | Thermometer | digits rise from the bulb to the tip
      palindrome | Palindrome | the line reads the same from both ends
      betweenline | Between line | each digit on the line lies strictly between the two in the circles
      lockout | Lockout line | the ends differ by at least half the grid's size, rounded down, and the digits on the line lie outside their range
      renban | Renban line | the line holds consecutive digits, in any order
      whispers | Whispers line | neighbours on the line differ by at least half the grid's size, or by at least the number given
      regionsumline | Region sum line | box borders cut the line into pieces that all have the same sum
      entropicline | Entropic line | any three cells in a row on the line hold a low, a middle and a high digit
      modularline | Modular line | any three digits in a row on the line leave different remainders when divided by 3
      arrow | Arrow | the digits on the arrow add up to the number in its circle
      littlekillersum | Little killer | the digits on the diagonal add up to the clue, and may repeat
      sandwichsum | Sandwich | the clue is the sum of the digits between the lowest and the highest of its row or column
      xsum | X-sum | the clue is the sum of the first X digits, where X is the nearest digit
      skyscraper | Skyscraper | the clue counts the digits that are higher than all those nearer to it
      zipperline | Zipper line | digits equally far from the middle have the same sum, which a middle cell holds
      slowthermometer | Slow thermometer | digits rise or stay the same from the bulb to the tip
      doublearrow | Double arrow | the digits on the line have the same sum as the two in the circles
      nabner | Nabner line | no two digits anywhere on the line are equal or consecutive
      sequence | Sequence line | digits change by the same step all along the line
      parityline | Parity line | odd and even digits take turns along the line
      numberedrooms | Numbered room | the clue is the digit in the N-th cell, where N is the nearest digit
      lookandsay | Look-and-say cage | the clue counts digits, so 15 means that the cage has exactly one 5
      globalentropy | Global entropy | each 2x2 square has a low, a middle and a high digit, or one of the digits given
      """
          .lines()
          .toList();

  private RuleWords() {}

  /** Returns the title and the meaning of a type. */
  static List<String> of(String type) {
    String start = type + " | ";
    for (String line : LINES) {
      if (line.startsWith(start)) {
        return List.of(line.substring(start.length()).split(" \\| "));
      }
    }
    throw new IllegalStateException("RuleWords needs a line for " + type);
  }
}
