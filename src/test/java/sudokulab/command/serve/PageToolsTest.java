package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import sudokulab.Run;
import sudokulab.Samples;

/** Comparing, stepping through, proving and copying on the page. */
class PageToolsTest extends PageUser {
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
    click("#count", "#compare");
    await(() -> server.busy() > 0);
    click("#stop");
    await("#results", "stopped");
    await(() -> server.busy() == 0);
    assertThat(find("#outcome").getText()).isEqualTo("Stopped.");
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
    assertThat(find(".summary").getText()).startsWith("Step 2 of ");
    click("#end");
    assertThat(find(".summary").getText()).startsWith("Finished");
    type(Keys.ESCAPE);
    browser.switchTo().defaultContent();
    await(() -> !find("#viewer").isDisplayed());
  }

  @Test
  void aJudgementOutlastsAProofAndATraceButNotItsPuzzle() throws InterruptedException {
    open(Samples.EASY);
    click("#compare", "#proof");
    await("#proving", "passed our checker");
    await("#outcome", "all 3 backends agree");
    click("#proof", "#trace");
    await("#silent", "cpsat");
    click("#close");
    await("#proving", "passed our checker");
    assertThat(find("#outcome").getText()).contains("all 3 backends agree");

    click(cell(1, 1), "#keypad :nth-child(9)");
    assertThat(find("#outcome").getText() + find("#proving").getText()).isEmpty();
    assertThat(find("#results").isDisplayed()).isFalse();
  }

  @Test
  void theCommandRepeatsWhatThePageDoes() throws Exception {
    open("{\"puzzle\": \"12" + ".".repeat(14) + "\", \"rules\": [\"diagonal\"]}");
    click("#count", "[value=choco]", "[value=cpsat]");
    String command = find("#command").getText();
    assertThat(command).startsWith("sudoku compare ").contains("--timeout 30s --warmup 500ms");

    Process shell =
        new ProcessBuilder(
                "sh", "-c", "sudoku() { printf '%s\\n' \"$@\"; }; " + command + " --format csv")
            .start();
    Run run = Run.sudoku(shell.inputReader().lines().toArray(String[]::new));
    assertThat(run.column("backend")).containsExactly("mrv");
    assertThat(run.column("count")).containsExactly("4");
  }
}
