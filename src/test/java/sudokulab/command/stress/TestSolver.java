package sudokulab.command.stress;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small 9x9 filter that shares nothing with the backends. Its argument names its flaw. */
final class TestSolver {
  enum Flaw {
    NONE,
    IGNORES_BOXES,
    OVERWRITES_A_GIVEN,
    GIVES_UP,
    HANGS_IF_UNSOLVABLE
  }

  /** How it picks a cell: the first, the one with the fewest candidates, or any single first. */
  enum Order {
    ROWS,
    FEWEST,
    SINGLES
  }

  private final Flaw flaw;
  private final Order order;
  private final int[] digits;
  private int guesses;

  TestSolver(Flaw flaw, Order order, String puzzle) {
    this.flaw = flaw;
    this.order = order;
    this.digits = new int[81];
    for (int cell = 0; cell < 81; cell++) {
      digits[cell] = Math.max(0, puzzle.charAt(cell) - '0');
    }
  }

  /** Buffers its output, as most programs do when they write to a pipe. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Flaw flaw = Flaw.valueOf(args[0]);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    StringBuilder out = new StringBuilder();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String solution = new TestSolver(flaw, Order.FEWEST, line).solve();
      if (solution == null && flaw == Flaw.HANGS_IF_UNSOLVABLE) {
        Thread.sleep(600_000);
      }
      out.append(solution == null ? "no solution" : solution).append('\n');
    }
    System.out.print(out);
  }

  @Nullable String solve() {
    if (flaw == Flaw.OVERWRITES_A_GIVEN) {
      digits[80] = 0;
    }
    for (int cell = 0; cell < 81; cell++) {
      if (digits[cell] != 0 && (candidates(cell) & 1 << digits[cell]) == 0) {
        return null;
      }
    }
    return search() ? Arrays.toString(digits).replaceAll("\\D", "") : null;
  }

  private boolean search() {
    int[] options = new int[81];
    int best = -1;
    for (int cell = 0;
        cell < 81 && (best < 0 || (order != Order.ROWS && Integer.bitCount(options[best]) > 1));
        cell++) {
      if (digits[cell] == 0) {
        options[cell] = candidates(cell);
        best =
            best < 0 || Integer.bitCount(options[cell]) < Integer.bitCount(options[best])
                ? cell
                : best;
      }
    }
    if (best >= 0 && order == Order.SINGLES && Integer.bitCount(options[best]) > 1) {
      best = hiddenSingleOr(best, options);
    }
    return best < 0 || tryDigits(best, options[best]);
  }

  private boolean tryDigits(int cell, int options) {
    for (int left = options; left != 0; left &= left - 1) {
      if (Integer.bitCount(options) > 1 && ++guesses > 1000 && flaw == Flaw.GIVES_UP) {
        break;
      }
      digits[cell] = Integer.numberOfTrailingZeros(left);
      if (search()) {
        return true;
      }
    }
    digits[cell] = 0;
    return false;
  }

  /** A digit with no place left in a house empties the fallback's options. */
  private int hiddenSingleOr(int fallback, int[] options) {
    for (int house = 0; house < 27; house++) {
      for (int digit = 1; digit <= 9; digit++) {
        int places = 0;
        int place = fallback;
        for (int i = 0; i < 9; i++) {
          int cell = cellOf(house, i);
          places += digits[cell] == digit ? 2 : options[cell] >> digit & 1;
          place = (options[cell] >> digit & 1) == 1 ? cell : place;
        }
        if (places < 2) {
          options[place] = places << digit;
          return place;
        }
      }
    }
    return fallback;
  }

  private int candidates(int cell) {
    int[] houses = {cell / 9, 9 + cell % 9, 18 + cell / 27 * 3 + cell % 9 / 3};
    int free = 0b11_1111_1110;
    for (int h = 0; h < (flaw == Flaw.IGNORES_BOXES ? 2 : 3); h++) {
      for (int i = 0; i < 9; i++) {
        int peer = cellOf(houses[h], i);
        free &= peer == cell ? -1 : ~(1 << digits[peer]);
      }
    }
    return free;
  }

  private static int cellOf(int house, int i) {
    int n = house % 9;
    return switch (house / 9) {
      case 0 -> n * 9 + i;
      case 1 -> i * 9 + n;
      default -> n / 3 * 27 + n % 3 * 3 + i / 3 * 9 + i % 3;
    };
  }
}
