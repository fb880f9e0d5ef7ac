package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import sudokulab.Run;
import sudokulab.Samples;

/** Typing and hints on the page, and that no work is lost. */
class PageHistoryTest extends PageUser {
  @Test
  void typingMarksClashesAndTellsTheVerdict() throws InterruptedException {
    click("#advance", cell(1, 1));
    type("5", Keys.ARROW_RIGHT, "5");
    assertThat(count(".marked")).isEqualTo(2);
    assertThat(browser.switchTo().activeElement().getAccessibleName())
        .isEqualTo("row 1, column 2, 5, clashes");
    await("#verdict", "No solution: 5 twice in row 1");
    find("#undo").click();
    find("#keypad button:nth-child(3)").click();
    assertThat(count(".marked")).isZero();
    await("#verdict", "Several solutions");

    paste(Samples.TWO_SOLUTIONS);
    await("#verdict", "differ in the 4 tinted cells");
    int open = Integer.parseInt(find(".differs").getDomAttribute("data-cell"));
    browser.findElements(By.cssSelector("[role=gridcell]")).get(open).click();
    type(Samples.EASY_SOLUTION.substring(open, open + 1));
    await("#verdict", "One solution");
    find("#reveal").click();
    assertThat(shownDigits()).isEqualTo(Samples.EASY_SOLUTION);
  }

  @Test
  void typingWorksAtOnceAndMovesOn() {
    type("12.4", "05", Keys.BACK_SPACE, "6");
    assertThat(shownDigits()).startsWith("12.4.6.");
    assertThat(linked().givens().toString()).isEqualTo(shownDigits());
    assertThat(count(".number")).isEqualTo(18);
  }

  @Test
  void aNumberOfTwoDigitsIsTypedAsOne() throws InterruptedException {
    open(".".repeat(256));
    type("16", "17", "1 2", "10", "b");
    assertThat(linked().givens().digits()).startsWith(16, 1, 7, 1, 2, 10, 11, 0);
    assertThat(shownDigits()).startsWith("161712");
    click("#undo", "#undo");
    assertThat(linked().givens().digits()).startsWith(16, 1, 7, 1, 2, 0, 0);
  }

  @Test
  void undoAndRedoOutlastAReloadAndNeverWipeALink() throws InterruptedException {
    visit(server.address() + "#" + Samples.EASY);
    await("#verdict", "One solution");
    assertThat(find("#undo").isEnabled()).isFalse();
    type("9");
    browser.navigate().refresh();
    click("#undo", "#undo");
    assertThat(shownDigits()).isEqualTo(Samples.EASY);
    browser.navigate().refresh();
    click("#redo");
    assertThat(shownDigits()).isEqualTo("9" + Samples.EASY.substring(1));
  }

  @Test
  void theAddressAndTheGridAgreeAfterBackAndForward() throws InterruptedException {
    type("123");
    assertThat(browser.getCurrentUrl()).endsWith("#123" + "0".repeat(78));
    browser.get(server.address() + "#" + Samples.EASY);
    await("#verdict", "One solution");
    browser.navigate().back();
    await(() -> shownDigits().startsWith("123..."));
    assertThat(linked().givens().toString()).isEqualTo(shownDigits());
    browser.navigate().forward();
    await(() -> shownDigits().equals(Samples.EASY));
    assertThat(linked()).isEqualTo(Samples.puzzle(Samples.EASY));
  }

  @Test
  void anEditToOnePuzzleOfAFileIsKept() throws InterruptedException {
    open(Samples.EASY + "\n" + Samples.HARD);
    type("9");
    click("#which :nth-child(2)");
    assertThat(shownDigits()).isEqualTo(Samples.HARD);
    click("#which :nth-child(1)");
    assertThat(shownDigits()).isEqualTo("9" + Samples.EASY.substring(1));
  }

  @Test
  void aConflictIsMarkedAndNothingMoves() throws InterruptedException {
    onAPhone();
    int keys = find("#keypad").getRect().y;
    type("12345678.", "........9");
    await("#verdict", "These conflict");
    assertThat(count(".conflict")).isEqualTo(7);
    assertThat(find("#keypad").getRect().y).isEqualTo(keys);
  }

  @Test
  void aHintIsInSightWithItsGridOnAPhone() throws InterruptedException {
    onAPhone();
    open(Samples.EASY);
    click("#hint");
    await("#step", "1. Naked single: ");
    assertThat(List.of("#editor", "#step", "#hint")).allMatch(PageUser::inSight);
    int cell = Integer.parseInt(find(".noted").getDomAttribute("data-cell"));
    assertThat(find(".chosen").getText())
        .isEqualTo(Samples.EASY_SOLUTION.substring(cell, cell + 1));
  }

  @Test
  void hintsGoOnAfterAReloadOrADigitAndCanBeLeft() throws InterruptedException {
    open(Samples.EASY);
    click("#hint");
    await("#step", "1. ");
    click("#hint", "#hint", "#hint", "#previous");
    browser.navigate().refresh();
    await("#step", "3. ");

    int cell = Integer.parseInt(find(".noted").getDomAttribute("data-cell"));
    int right = Samples.EASY_SOLUTION.charAt(cell) - '0';
    click(cell(cell / 9 + 1, cell % 9 + 1), "#keypad :nth-child(" + (right % 9 + 1) + ")");
    await("#step", "is wrong");
    click("#keypad :nth-child(" + right + ")", "#hint");
    await("#step", "4. ");
    click("#undo", "#undo");
    await("#step", "4. ");

    click("#leave");
    assertThat(count(".chosen") + count(".noted")).isZero();
  }

  @Test
  void theHardSampleIsHardAndCanBeChosenTwice() throws InterruptedException {
    String hard = find("#sample :nth-child(3)").getDomAttribute("value");
    assertThat(find("#sample :nth-child(3)").getText()).isEqualTo("Hard");
    assertThat(Run.sudoku("explain", hard, "--format", "json").out())
        .contains("\"grade\":\"hard\"");
    for (int time = 0; time < 2; time++) {
      click("#sample :nth-child(3)");
      await(() -> shownDigits().equals(hard));
      type("9");
      assertThat(shownDigits()).isNotEqualTo(hard);
    }
  }
}
