package sudokulab.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import sudokulab.Browser;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.read.Entry;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

@Timeout(120)
class TracePageTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = Browser.open(Files.writeString(folder.resolve("blank.html"), ""));
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void theConsoleStaysEmpty() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  private static void open(Puzzle puzzle, String source, int cap, String... names)
      throws IOException {
    Entry.Good entry =
        new Entry.Good(new Origin(source, 1), puzzle, Symbols.standard(puzzle.size()), false);
    List<Trace> traces =
        Arrays.stream(names)
            .map(name -> Trace.record(Backends.create(name, 0), puzzle, Limits.DEFAULT, cap))
            .toList();
    Path page = Files.createTempFile(folder, "trace", ".html");
    browser.get(Files.writeString(page, TracePage.of(entry, traces)).toUri().toString());
  }

  private static void open(String line, String... names) throws IOException {
    open(Samples.puzzle(line), "puzzle.txt", 100_000, names);
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static int count(String selector) {
    return browser.findElements(By.cssSelector(selector)).size();
  }

  /** Returns the text of all that a selector matches, run together. */
  private static String text(String selector) {
    return (String)
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('')",
            selector);
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  @Test
  void eachPanelEndsInItsBackendsSolutionAndGuesses() throws IOException {
    String[] names = {"naive", "singles", "choco"};
    open(Samples.HARD, names);
    press(Keys.END);
    for (int i = 0; i < names.length; i++) {
      Result result = Backends.named(names[i]).solve(Samples.puzzle(Samples.HARD), Limits.DEFAULT);
      String panel = ".panel:nth-child(" + (i + 1) + ") ";
      assertThat(text(panel + ".digit")).isEqualTo(Samples.HARD_SOLUTION);
      assertThat(text(panel + "[data-counter=guess]").replace(",", ""))
          .isEqualTo(Long.toString(result.effort().nodes()));
      assertThat(text(panel + ".sentence")).contains("unique");
    }
  }

  @Test
  void buttonsStepForwardsBackwardsAndReset() throws IOException {
    open(Samples.TWO_SOLUTIONS, "naive");
    assertThat(text(".candidates")).isEqualTo("26".repeat(4));
    assertThat(count(".cell.given")).isEqualTo(77);
    find("#step").click();
    find("#step").click();
    assertThat(text(".guess .digit") + text(".forced .digit")).isEqualTo("26");
    assertThat(text(".sentence")).isEqualTo("r1c4 must be 6, its only candidate.");
    find("#back").click();
    assertThat(text(".sentence")).isEqualTo("Guess 2 in r1c1.");
    assertThat(count(".cell.forced")).isZero();
    find("#reset").click();
    assertThat(count(".cell.guess")).isZero();
  }

  @Test
  void keysTheSliderAndThePlotMoveThroughTheSteps() throws IOException {
    open(Samples.HARD, "naive");
    press(Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.LEFT, Keys.PAGE_DOWN);
    assertThat(find("#position").getDomProperty("value")).isEqualTo("102");
    int last = Integer.parseInt(find("#position").getDomProperty("max"));
    for (String control : List.of("#position", ".plot")) {
      press(Keys.HOME);
      assertThat(text("[data-counter=step]")).isEqualTo("0");
      find(control).click();
      assertThat(Integer.parseInt(text("[data-counter=step]").replace(",", "")))
          .isBetween(last * 45 / 100, last * 55 / 100);
    }
  }

  @Test
  void runPlaysToTheEndAndCanBePaused() throws IOException, InterruptedException {
    open(Samples.HARD, "mrv:textbook");
    press(" ");
    assertThat(text("#run")).isEqualTo("Pause");
    find("#run").click();
    assertThat(text("#run")).isEqualTo("Run");
    press("+".repeat(12));
    assertThat(text("#rate")).isEqualTo("10,000 steps/s");
    find("#run").click();
    while (text("#run").equals("Pause")) {
      Thread.sleep(20);
    }
    assertThat(text(".digit")).isEqualTo(Samples.HARD_SOLUTION);
  }

  @Test
  void aDeadEndAndItsBacktrackAreRed() throws IOException {
    open(Samples.HARD, "naive");
    while (!text(".sentence").startsWith("Dead end")) {
      press(Keys.RIGHT);
    }
    String red = "rgb(198, 40, 40)";
    assertThat(find(".cell.dead .digit").getCssValue("fill")).isEqualTo(red);
    press(Keys.RIGHT);
    assertThat(text(".sentence")).startsWith("Backtrack");
    assertThat(find(".cell.undone .digit").getCssValue("fill")).isEqualTo(red);
  }

  @Test
  void aDigitIsDrawnInsideItsCell() throws IOException {
    open(Samples.HARD, "singles");
    Rectangle cell = find(".cell.given rect").getRect();
    Rectangle digit = find(".cell.given .digit").getRect();
    assertThat(digit.y).isBetween(cell.y, cell.y + cell.height - digit.height);
    assertThat(digit.x).isBetween(cell.x, cell.x + cell.width - digit.width);
  }

  @Test
  void saysFromTheStartThatASearchWasCut() throws IOException {
    open(Samples.puzzle(Samples.HARD), "puzzle.txt", 1500, "brute");
    assertThat(find(".summary").getText()).contains("Stopped at the limit of 1,500 steps");
  }

  @Test
  void drawsVariantsAndKeepsAFilesNameAsText() throws IOException {
    List<Integer> regions = "aaabcabbccdbcddd".chars().boxed().toList();
    Rules rules =
        Rules.jigsaw(regions)
            .withDiagonals()
            .withWindows()
            .withCages(List.of(new Cage(7, List.of(0, 1))));
    String name = "</title><img src=x>.json";
    open(new Puzzle(rules, Grid.empty(4)), name, 100, "choco");
    assertThat(count("[class*=diagonal]")).isEqualTo(2);
    assertThat(count(".window rect")).isEqualTo(4);
    assertThat(text(".sum")).isEqualTo("7");
    assertThat(find(".regions").getDomAttribute("d")).contains("M3,0v1").doesNotContain("M2,0v1");
    assertThat(text("header")).contains(name);
    assertThat(count("img")).isZero();
  }
}
