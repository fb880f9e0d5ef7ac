package sudokulab.io.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.prose.GridScanner.Found;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.Tokens;

/** Says which of the grids in a text is the puzzle of a prompt, or the answer of a reply. */
public final class Prose {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\w.-])[A-Za-z][a-z]{2,}(?![\\w.-]{2})|[\\p{L}&&[^\\x00-\\x7F]]");
  private static final Pattern TAG =
      Pattern.compile(
          "(?:[<◁]\\|?|\\[(?=/?THINK]))(?i:(/|end_of_|)(?:begin_of_|\\w{1,9}:)?"
              + "(?:(think|thinking|thoughts?|reasoning|scratchpad)|(?:final_?)?answer|solution))\\|?[>▷\\]]");

  /** An apology, or somebody who speaks of their own work. */
  private static final Pattern SPEAKER =
      Pattern.compile(
          "\\b(?:(?i:sorry|apolog|unable to|cannot|can['’]t|could not|let me\\b|let['’]s)|I[ '’][a-z])");

  private static final Pattern SENTENCE =
      Pattern.compile("(?m)^\\*{0,2}[A-Z][A-Za-z']*,?( [A-Za-z']+,?){2}.*[.:!]\\**\\r?$");

  /** A row of 16 or 36 cells could pass for a small grid, so those sizes come last. */
  private static final int[] PROMPT_SIZES = {9, 16, 25, 12, 8, 6, 4};

  private Prose() {}

  /** Returns whether a file is in prose, unlike answers with titles, comments or verdicts. */
  public static boolean isReply(String text) {
    return TAG.matcher(text).find() || SENTENCE.matcher(text).find();
  }

  /** Returns whether a text with no grid is worded as a reply, unlike a rating or a source. */
  public static boolean soundsLikeReply(String text) {
    return SPEAKER.matcher(text).find() || TAG.matcher(text).find();
  }

  /** Returns whether a text is more than a bare grid. */
  public static boolean hasWords(String text) {
    return Characters.count(text, Character::isLetter) > 0 && WORD.matcher(text).find();
  }

  /**
   * Returns the different puzzles that a prompt sets. One that it goes on to solve is an example.
   */
  public static List<Cells> puzzles(long line, String prompt) {
    if (Characters.count(prompt, Characters::isPlainCell) < 8) {
      return List.of();
    }
    List<String> lines = GridScanner.lines(prompt);
    for (int size : PROMPT_SIZES) {
      List<Found> grids = GridScanner.scan(lines, size, size > 9, cells -> false);
      List<Cells> set = new ArrayList<>();
      for (int i = 0; i < grids.size(); i++) {
        Cells grid = cells(line, grids.get(i));
        boolean example = i + 1 < grids.size() && fills(cells(line, grids.get(i + 1)), grid);
        if (grids.get(i).damage().isEmpty() && isPuzzle(grid) && !example && !set.contains(grid)) {
          set.add(grid);
        }
      }
      if (!set.isEmpty() || grids.stream().anyMatch(grid -> grid.damage().isEmpty())) {
        return set;
      }
    }
    return List.of();
  }

  /**
   * Returns a reply's last grid, passing over the puzzle restated. If that grid is damaged, no
   * draft before it stands in: this throws a {@link Flaw}, as it does if there is none.
   */
  public static Cells answer(long line, String reply, Cells givens) {
    int size = givens.side();
    boolean letters = size > 9 || Characters.count(givens.joined(), Characters::isLetter) > 0;
    String said = conclusion(reply);
    List<Found> grids =
        GridScanner.scan(GridScanner.lines(said), size, letters, cells -> keepsAll(cells, givens));
    if (grids.isEmpty()) {
      String where = said.length() < reply.length() ? " after the reasoning" : "";
      throw new Flaw(
          line, "found no %sx%s grid%s in %s", size, size, where, Printable.quoted(reply.strip()));
    }
    int last = grids.size() - 1;
    while (last > 0 && same(cells(line, grids.get(last)), givens)) {
      last--;
    }
    if (!grids.get(last).damage().isEmpty()) {
      String problem = "its last grid has %s, expected %s rows of %s";
      throw new Flaw(line, problem, grids.get(last).damage(), size, size);
    }
    return cells(line, grids.get(last));
  }

  /** A few givens may be kept by chance, as by rows and columns that a reply only goes over. */
  private static boolean keepsAll(List<String> cells, Cells givens) {
    List<String> given = givens.texts();
    return filled(givens) >= givens.side()
        && given.size() == cells.size()
        && IntStream.range(0, cells.size())
            .allMatch(i -> isEmpty(given.get(i)) || given.get(i).equalsIgnoreCase(cells.get(i)));
  }

  /**
   * Returns a reply from the end of its reasoning, or from the start of its last answer element.
   */
  private static String conclusion(String reply) {
    int from = 0;
    int opened = -1;
    boolean reasoning = false;
    for (Matcher tag = TAG.matcher(reply); tag.find(); ) {
      boolean closes = !tag.group(1).isEmpty();
      if (tag.group(2) != null) {
        reasoning = !closes;
        from = closes ? tag.end() : from;
        opened = -1;
      } else if (!closes) {
        opened = tag.end();
      } else if (opened >= 0 && !reply.substring(opened, tag.start()).isBlank()) {
        from = opened;
        reasoning = reasoning && !reply.substring(tag.end()).isBlank();
      }
    }
    return reasoning ? "" : reply.substring(from);
  }

  /** Returns whether these cells could be a puzzle: a square with gaps, and no digit too large. */
  public static boolean isPuzzle(Cells grid) {
    return grid.side() >= 4
        && !grid.isFull()
        && grid.texts().stream().anyMatch(cell -> !isEmpty(cell))
        && grid.texts().stream().allMatch(cell -> isEmpty(cell) || fits(cell, grid.side()));
  }

  private static boolean fits(String cell, int size) {
    int digit = Math.max(Symbols.NUMBERS.digit(cell), size > 9 ? Symbols.LETTERS.digit(cell) : 0);
    return digit >= 1 && digit <= size;
  }

  /** Returns whether a grid adds to a puzzle, and keeps most of its givens. */
  public static boolean fills(Cells grid, Cells puzzle) {
    return puzzle.isKeptBy(grid) && filled(grid) > filled(puzzle);
  }

  /** Returns whether two grids differ only in how they write an empty cell. */
  public static boolean same(Cells one, Cells other) {
    List<String> a = one.texts();
    List<String> b = other.texts();
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(
                i -> isEmpty(a.get(i)) ? isEmpty(b.get(i)) : a.get(i).equalsIgnoreCase(b.get(i)));
  }

  private static long filled(Cells grid) {
    return grid.texts().stream().filter(cell -> !isEmpty(cell)).count();
  }

  static boolean isEmpty(String cell) {
    return cell.equals("0") || Tokens.isEmptyCell(cell);
  }

  private static Cells cells(long line, Found grid) {
    return Cells.on(line, grid.cells());
  }
}
