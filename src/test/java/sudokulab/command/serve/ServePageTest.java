package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import sudokulab.Browser;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.io.picture.Sketch;

/** The page in Chromium, used as a person would use it. */
class ServePageTest {
  private static final Duration PATIENCE = Duration.ofSeconds(100);

  @TempDir static Path folder;
  private static LocalServer server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.open(Files.writeString(folder.resolve("blank.html"), ""));
    server = new LocalServer(0);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
      server.close();
    }
  }

  @BeforeEach
  void openThePage() {
    browser.get(server.address());
  }

  @AfterEach
  void theConsoleStaysEmpty() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static int count(String selector) {
    return browser.findElements(By.cssSelector(selector)).size();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as(() -> find("body").getText()).isLessThan(deadline);
      Thread.sleep(50);
    }
  }

  private static void await(String selector, String text) throws InterruptedException {
    await(() -> find(selector).getText().contains(text));
  }

  private static void type(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void paste(String text) {
    browser.executeScript(
        """
        const clipboardData = new DataTransfer();
        clipboardData.setData("text", arguments[0]);
        document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
        """,
        text);
  }

  private static Object shownDigits() {
    return browser.executeScript(
        "return [...document.querySelectorAll('.digit')].map(d => d.textContent || '.').join('')");
  }

  @Test
  void typingMarksClashesAndTellsTheVerdict() throws InterruptedException {
    find("[role=gridcell]").click();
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
  void aPastedVariantLinkIsDrawnAndSurvivesThePagesOwnLink() throws Exception {
    String puzzle =
        browser.findElement(By.xpath("//option[.='Thermometer']")).getDomAttribute("value");
    paste(Run.withInput(puzzle, "export", "-", "--to", "fpuzzles").ok().out());
    await("#verdict", "One solution");
    int thermometers = puzzle.split("\"type\":\"thermometer\"", -1).length - 1;
    assertThat(count(".thermometer")).isPositive().isEqualTo(thermometers);
    assertThat(find("#command").getText()).startsWith("sudoku compare '{").endsWith("choco,cpsat");

    String link = browser.getCurrentUrl();
    browser.get("about:blank");
    browser.get(link);
    await("#verdict", "One solution");
    assertThat(count(".thermometer")).isEqualTo(thermometers);
  }

  @Test
  void aLinkKeepsTheWarningAboutProseAndAVariantsClashIsMarked() throws InterruptedException {
    String row = "[{}, {}, {}, {}]";
    paste(
        "{\"size\": 4, \"antiknight\": true, \"ruleset\": \"See the story.\", \"grid\": [%s, %<s, %<s, %<s]}"
            .formatted(row));
    await("#verdict", "prose");
    browser.navigate().refresh();
    await("#verdict", "prose");
    find("[role=gridcell]").click();
    type("1", Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, "1");
    assertThat(count(".marked")).isEqualTo(2);
  }

  @Test
  void everyRuleThatHasAPlaceHasAPainter() {
    List<String> placed =
        RuleTypes.all().stream()
            .filter(
                type -> !List.of(RuleType.Shape.GRID, RuleType.Shape.SIDES).contains(type.shape()))
            .map(RuleType::name)
            .toList();
    assertThat(browser.executeScript("return arguments[0].filter(n => !PAINTERS[n])", placed))
        .isEqualTo(List.of());
  }

  @Test
  void aTitleStaysText() throws InterruptedException {
    String title = "<img src=x onerror=alert(1)></script>";
    paste("{\"title\": \"" + title + "\", \"puzzle\": \"" + Samples.EASY + "\"}");
    await("#title", title);
    assertThat(count("header img")).isZero();
  }

  @Test
  void anUploadedPictureStandsBesideItsGrid() throws Exception {
    byte[] png = Sketch.page().grid(Samples.EASY).as("png");
    find("#file").sendKeys(Files.write(folder.resolve("paper.png"), png).toString());
    await("#verdict", "One solution");
    assertThat(shownDigits()).isEqualTo(Samples.EASY);
    assertThat(find("#photo img").getDomProperty("naturalWidth")).isEqualTo("576");
  }

  @Test
  void comparingShowsEachResultAndThenTheJudgement() throws InterruptedException {
    paste(Samples.HARD);
    await("#verdict", "One solution");
    find("#compare").click();
    await("#outcome", "confirmed, all 3 backends agree");
    assertThat(find("#results").getText()).contains("mrv unique", "choco unique", "cpsat unique");
    assertThat(find("#report").isEnabled()).isTrue();
    assertThat(shownDigits()).isEqualTo(Samples.HARD_SOLUTION);
  }

  @Test
  void stopEndsALongCount() throws InterruptedException {
    await(() -> server.busy() == 0 && !find("#command").getText().isEmpty());
    find("#count").click();
    find("#compare").click();
    await(() -> server.busy() > 0);
    long start = System.nanoTime();
    find("#stop").click();
    await("#results", "stopped");
    await(() -> server.busy() == 0);
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(PageRequest.TIME);
    assertThat(find("#report").isEnabled()).isFalse();
  }

  @Test
  void theSearchesCanBeSteppedThroughSideBySide() throws InterruptedException {
    paste(Samples.HARD);
    await("#verdict", "One solution");
    find("#trace").click();
    await("#silent", "cpsat");
    browser.switchTo().frame(find("iframe"));
    await(() -> count(".panel") == 2);
    find("#step").click();
    find("#step").click();
    assertThat(find(".panel h2").getText()).isEqualTo("mrv");
    assertThat(find("[data-counter=step]").getText()).isEqualTo("2");
    browser.switchTo().defaultContent();
  }

  @Test
  void theNextHumanStepIsExplainedAndMarked() throws InterruptedException {
    paste(Samples.EASY);
    await("#verdict", "One solution");
    find("#hint").click();
    await("#step", "1. Naked single");
    int cell = Integer.parseInt(find(".noted").getDomAttribute("data-cell"));
    assertThat(find(".chosen").getText())
        .isEqualTo(Samples.EASY_SOLUTION.substring(cell, cell + 1));
  }
}
