package sudokulab.compare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.taking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import sudokulab.Browser;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.report.Format;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/** The page, in a real browser. */
class HtmlReportTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  private static void open(List<Puzzle> puzzles, NamedBackend... backends) throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    Files.writeString(page, Fakes.report(Format.HTML, Fakes.plan(1, false), puzzles, backends));
    if (browser == null) {
      browser = Browser.open(page);
    } else {
      browser.get(page.toUri().toString());
    }
  }

  @AfterEach
  void logsNoErrorAndFetchesNothing() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
      assertThat(script("performance.getEntriesByType('resource').length")).isEqualTo(0L);
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static Object script(String expression) {
    return browser.executeScript("return " + expression);
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  /** Returns where the scatter plot has marks of one kind, as "x,y". */
  private static List<String> marks(String kind) {
    String path = all("#scatter .series ." + kind).get(0).getDomAttribute("d");
    return Pattern.compile("M([\\d.,]+)").matcher(path).results().map(m -> m.group(1)).toList();
  }

  /** Moves the mouse to a mark of the scatter plot, and returns the tooltip. */
  private static WebElement hover(String mark) {
    List<?> at =
        (List<?>)
            browser.executeScript(
                """
                const svg = document.querySelector('#scatter svg');
                svg.scrollIntoView();
                const {x, y} = new DOMPoint(...arguments[0].split(',')).matrixTransform(svg.getScreenCTM());
                return [Math.round(x), Math.round(y)];
                """,
                mark);
    new Actions(browser)
        .moveToLocation(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue())
        .perform();
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    WebElement tip = browser.findElement(By.cssSelector(".tip:not([hidden])"));
    browser.manage().timeouts().implicitlyWait(Duration.ZERO);
    return tip;
  }

  @Test
  void drawsTheChartsUnderTheVerdictAndPlotsAnyPairOfBackends() throws IOException {
    open(
        Fakes.puzzles(EASY, HARD),
        taking("a", 30, 20),
        taking("b", 400, 5000),
        Fakes.except("c", HARD, Fakes.timeOut()));
    assertThat(browser.findElement(By.tagName("body")).getText())
        .startsWith("2 puzzles: all confirmed");
    assertThat(all("tbody tr").get(1).getText()).startsWith("b 2/2 400 µs 2.70 ms 1.41 ms 5.00 ms");
    assertThat(all(".figure"))
        .map(each -> each.getDomAttribute("id"))
        .containsExactly("cactus", "distribution", "scatter", "mean");

    assertThat(marks("hollow")).isEmpty();
    WebElement tip = hover(marks("filled").get(1));
    assertThat(tip.getText()).startsWith("puzzle:2\na: 20 µs\nb: 5 ms");
    assertThat(tip.findElement(By.className("board")).getDomAttribute("aria-label"))
        .isEqualTo(HARD);

    all("#up option").get(2).click();
    assertThat(all("#scatter .y-label").get(0).getText()).startsWith("time of c (");
    assertThat(marks("filled")).hasSize(1);
    assertThat(hover(marks("hollow").get(0)).getText())
        .startsWith("puzzle:2\na: 20 µs\nc: out of time");
  }

  @Test
  void onePuzzleGetsNoCactusPlotAndNoDistribution() throws IOException {
    open(Fakes.puzzles(EASY), taking("a", 30), taking("b", 40));
    assertThat(all(".figure")).map(each -> each.getDomAttribute("id")).containsExactly("mean");
  }

  @Test
  void marksTheOffendingCellsAndKeepsNamesAsText() throws IOException {
    String name = "</script><img src=x onerror=alert(1)>{a}<!--";
    open(
        Fakes.puzzles(EASY, EASY), taking(name, 30), taking("b", 40), Fakes.swapping("<b>bad</b>"));
    // The swap puts an 8 in r1c2, and column 1 has its own in r8c1.
    assertThat(all(".problem .marked"))
        .map(cell -> cell.getDomAttribute("data-cell"))
        .containsExactly("0", "63", "0", "63");
    assertThat(all("figcaption").get(0).getText()).startsWith("<b>bad</b> is wrong");
    assertThat(hover(marks("filled").get(0)).getText()).contains(name);
    assertThat(all("img, b")).isEmpty();
  }

  @Test
  void drawsRegionsCagesDiagonalsAndWindows() throws IOException {
    Rules rules =
        Rules.jigsaw(List.of("aaababbbcccdcddd".split("")))
            .withDiagonals()
            .withWindows()
            .withCages(List.of(new Cage(7, List.of(0, 1))));
    Result bad = Result.of(Ending.EXHAUSTED, 1, List.of(Samples.grid("1".repeat(16))), Effort.NONE);
    open(List.of(new Puzzle(rules, Grid.empty(4))), Fakes.answering("a", puzzle -> bad));
    assertThat(all(".board .window rect")).hasSize(4);
    assertThat(all(".board [class*=diagonal]")).hasSize(2);
    assertThat(all(".board .sum")).map(WebElement::getText).containsExactly("7");
    assertThat(all(".board .regions").get(0).getDomAttribute("d"))
        .contains("M3,0v1")
        .doesNotContain("M2,0v1");
    assertThat(all(".figure")).isEmpty();
  }

  @Test
  void fitsAPhoneInDarkMode() throws IOException {
    open(
        Fakes.puzzles(EASY, HARD),
        taking("choco:consistency=FC:search=mindom:restarts=true", 30),
        Fakes.swapping("bad"));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    browser.navigate().refresh();
    Object width = script("document.documentElement.scrollWidth");
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    assertThat(width).isEqualTo(360L);
    assertThat(script("getComputedStyle(document.body).backgroundColor"))
        .isEqualTo("rgb(20, 23, 27)");
  }

  @Test
  void showsEachOf50000PuzzlesWithOneMarkForEachPlace() throws IOException {
    Puzzle puzzle = Samples.puzzle(EASY);
    Result usual = Fakes.right(puzzle, 10);
    List<Puzzle> puzzles = new ArrayList<>(Collections.nCopies(50_000, puzzle));
    puzzles.set(43_210, Samples.puzzle(HARD));
    Function<Puzzle, Result> answer =
        asked -> asked.equals(puzzle) ? usual : Fakes.right(asked, 700);
    open(puzzles, Fakes.answering("a", answer), Fakes.answering("b", answer));
    assertThat(marks("filled")).hasSize(2);
    assertThat(hover(marks("filled").get(1)).getText()).startsWith("puzzle:43211");
  }
}
