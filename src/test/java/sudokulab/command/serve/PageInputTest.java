package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.io.picture.Sketch;
import sudokulab.io.read.Puzzles;

/** The ways to open a puzzle on the page, with their notes and refusals. */
class PageInputTest extends PageUser {
  @Test
  void aPastedVariantLinkIsDrawnAndSurvivesThePagesOwnLink() throws Exception {
    String puzzle =
        browser
            .findElement(By.xpath("//*[@id='sample']/*[.='Thermometer']"))
            .getDomAttribute("value");
    paste(Run.withInput(puzzle, "export", "-", "--to", "fpuzzles").ok().out());
    await("#verdict", "One solution");
    int thermometers = puzzle.split("\"type\":\"thermometer\"", -1).length - 1;
    assertThat(count(".thermometer")).isPositive().isEqualTo(thermometers);

    visit(browser.getCurrentUrl());
    await("#verdict", "One solution");
    assertThat(count(".thermometer")).isEqualTo(thermometers);
  }

  @Test
  void aLinkKeepsTheWarningAboutProseAndAVariantsClashIsMarked() throws InterruptedException {
    String row = "[{}, {}, {}, {}]";
    paste(
        "{\"size\": 4, \"antiknight\": true, \"ruleset\": \"See the story.\", \"grid\": [%s, %<s, %<s, %<s]}"
            .formatted(row));
    await("#verdict", "was not read");
    visit(browser.getCurrentUrl());
    await("#verdict", "was not read");
    find("[role=gridcell]").click();
    type("1", Keys.ARROW_DOWN, Keys.ARROW_RIGHT, "1");
    assertThat(count(".marked")).isEqualTo(2);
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

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void aLinkOfTheFirstReleaseOpens() throws InterruptedException {
    String json = "{\"format\":1,\"puzzle\":\"1...............\",\"rules\":[\"diagonal\"]}";
    visit(server.address() + "#" + URLEncoder.encode(json, StandardCharsets.UTF_8) + "&prose");
    await("#verdict", "was not read");
    assertThat(linked()).isEqualTo(Puzzles.parse(json));
  }

  @Test
  void theNotesOfAPictureGoWithIt() throws Exception {
    transfer("drop", "", Map.of("a.png", Sketch.page().grid(Samples.TWO_SOLUTIONS).as("png")));
    await("#notes", "Check against the picture");
    open(Samples.HARD);
    assertThat(find("#notes").getText()).isEmpty();
    assertThat(find("#photo").isDisplayed()).isFalse();
    click("#undo");
    assertThat(find("#notes").getText()).contains("Check against the picture");
  }

  @Test
  void everyDroppedFileIsReadAndItsNotesStay() throws InterruptedException {
    transfer(
        "drop",
        "",
        Map.of(
            "a.txt",
            bytes(Samples.EASY),
            "b.txt",
            bytes(Samples.HARD + "\n" + Samples.HARD.substring(1))));
    await("#notes", "2 files were read, with 2 puzzles in all");
    type("9");
    browser.navigate().refresh();
    assertThat(find("#notes").getText()).contains("b.txt: Line 2");
    assertThat(count("#which option")).isEqualTo(2);
  }

  @Test
  void aRefusalAdvisesAButtonAndWhatItIgnoredIsNoted() throws InterruptedException {
    paste(
        "{\"size\": 4, \"circle\": [{\"cells\": [\"R1C1\"]}], \"grid\": [%s, %<s, %<s, %<s]}"
            .formatted("[{}, {}, {}, {}]"));
    await("#refusal", "Ignore the drawings");
    assertThat(find("#refusal").getText()).doesNotContain("--");
    click("#refusal button");
    await("#notes", "was ignored");
    type("1");
    visit(browser.getCurrentUrl());
    await("#notes", "was ignored");
  }

  @Test
  void pencilMarksCanStillBeUsedAfterAReload() throws InterruptedException {
    String marks =
        Samples.EASY
            .replaceAll(".", "$0 ")
            .replace(".", "123456789")
            .replaceAll("(\\S+ ){9}", "$0\n");
    transfer("drop", "", Map.of("marks.txt", bytes(marks.replaceFirst("123456789", "49"))));
    await("#notes", "Use the pencil marks");
    browser.navigate().refresh();
    click("#notes button");
    await("#legend", "Candidates: ");
  }

  @Test
  void aRefusalIsInSightAndItsTextIsKept() throws InterruptedException {
    onAPhone();
    open(Samples.EASY);
    await("#verdict", "One solution");
    paste(Samples.HARD.substring(1));
    await("#refusal", "80");
    assertThat(inSight("#refusal")).isTrue();
    assertThat(find("#verdict").getText()).startsWith("Nothing was opened");
    assertThat(find("#text").getDomProperty("value")).isEqualTo(Samples.HARD.substring(1));
    assertThat(shownDigits()).isEqualTo(Samples.EASY);
  }

  @Test
  void theTextOfAClipboardIsTriedBeforeItsPicture() throws Exception {
    Map<String, byte[]> picture = Map.of("a.png", Sketch.page().grid(Samples.EASY).as("png"));
    transfer("paste", Samples.HARD, picture);
    await(() -> shownDigits().equals(Samples.HARD));
    transfer("paste", "A picture of a puzzle", picture);
    await(() -> shownDigits().equals(Samples.EASY));
  }
}
