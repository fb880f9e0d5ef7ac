package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;

/** Making a puzzle on the page, and how its rules are shown. */
class PageSettingTest extends PageUser {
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

  /** Touches each element with a finger, once the page is ready for it. */
  private static void touch(String... selectors) throws InterruptedException {
    for (String selector : selectors) {
      browser.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", find(selector));
      PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
      Sequence tap =
          new Sequence(finger, 0)
              .addAction(
                  finger.createPointerMove(
                      Duration.ZERO, PointerInput.Origin.fromElement(find(selector)), 0, 0))
              .addAction(finger.createPointerDown(0))
              .addAction(finger.createPointerUp(0));
      browser.perform(List.of(tap));
      settle();
    }
  }

  private static void settle() throws InterruptedException {
    await(() -> count("[aria-busy=true]") == 0);
  }

  private static void start(int size, String... choices) throws InterruptedException {
    touch("#clear");
    click("#size [value='" + size + "']");
    click(choices);
    touch("#apply");
    await(() -> count("[role=gridcell]") == size * size && !find("#setup").isDisplayed());
  }

  @Test
  void aKillerWithAThermometerIsMadeByTouchAndSurvivesAReloadAndALink()
      throws InterruptedException {
    onAPhone();
    start(6, "#box [value='3x2']");
    touch(cell(6, 6), "#keypad :nth-child(4)");
    click("#tool [value=killercage]");
    touch(cell(1, 1), cell(1, 2), "#keypad :nth-child(1)", "#keypad :nth-child(10)", "#add");
    click("#tool [value=thermometer]");
    touch(cell(3, 1), cell(3, 3), cell(4, 4), "#add", "#done");

    Puzzle made =
        new Puzzle(
            Rules.boxes(3, 2)
                .withCages(List.of(new Cage(10, List.of(0, 1))))
                .withConstraints(List.of(Constraint.of("thermometer", List.of(12, 13, 14, 21)))),
            Grid.empty(6).with(35, 4));
    assertThat(linked()).isEqualTo(made);
    browser.navigate().refresh();
    assertThat(count(".thermometer") + count(".cage")).isEqualTo(2);
    visit(browser.getCurrentUrl());
    await("#verdict", "Several solutions");
    assertThat(linked()).isEqualTo(made);
  }

  @Test
  void eachShapeOfRuleCanBeDrawnAndRemoved() throws InterruptedException {
    start(4);
    Set<List<?>> tried = new HashSet<>();
    for (RuleType type : RuleTypes.all()) {
      if (!RuleNames.global().contains(type.name())
          && tried.add(List.of(type.shape(), type.values()))) {
        click("#tool [value=" + type.name() + "]", cell(1, 1));
        type(
            type.shape() == RuleType.Shape.DIAGONAL ? Keys.ARROW_DOWN : "",
            Keys.ARROW_RIGHT,
            " 12",
            Keys.ENTER);
        settle();
        assertThat(Constraints.beyondRegions(linked().rules()))
            .extracting(Constraint::type)
            .containsOnly(type.name());
        type(" ", type.shape() == RuleType.Shape.CELL ? Keys.ARROW_LEFT + " " : "");
        click("#remove");
        settle();
        assertThat(linked().rules()).as(type.name()).isEqualTo(Rules.classic(4));
      }
    }
  }

  private static void drag(String first, String... others) {
    Actions mouse = new Actions(browser).clickAndHold(find(first));
    List.of(others).forEach(cell -> mouse.moveToElement(find(cell)));
    mouse.release().perform();
  }

  @Test
  void aDragGoesOnFromTheEndOfALineAndAimsAClueOutside() throws InterruptedException {
    start(4);
    click("#tool [value=thermometer]");
    drag(cell(1, 1), cell(1, 2));
    drag(cell(1, 2), cell(2, 2));
    click("#add");
    settle();
    click("#tool [value=littlekillersum]");
    drag(cell(1, 3), cell(2, 2), cell(3, 1));
    click("#keypad :nth-child(2)");
    type(Keys.ENTER);
    await("#verdict", "No solution");
    await(() -> count(".conflict") == 3);
    assertThat(linked().rules().constraints())
        .containsExactly(
            Constraint.of("thermometer", List.of(0, 1, 5)),
            Constraint.of("littlekillersum", List.of(2, 5, 8), 2));

    click(cell(1, 1), cell(2, 2), "#remove");
    await("#guide", "there is none on these cells");
  }

  @Test
  void aListTakesNumbersOfTwoDigits() throws InterruptedException {
    start(12);
    click("#tool [value=candidates]", cell(1, 1));
    type("121,210", Keys.ENTER);
    settle();
    assertThat(linked().rules().constraints().get(0).values()).containsExactly(12, 1, 2, 10);
  }

  @Test
  void regionsAreAppliedOnlyWhenEachIsWhole() throws InterruptedException {
    start(5);
    click("#tool [value=regions]", cell(2, 1), "#add");
    await("#guide", "region 1 has 6, region 2 has 4");
    click("#keypad :nth-child(2)", cell(1, 5), "#add");
    settle();
    assertThat(linked().rules())
        .isEqualTo(Rules.jigsaw(List.of("AAAABABBBBCCCCCDDDDDEEEEE".split(""))));
  }

  @Test
  void aDotThatIsDrawnLaterLiftsANegativeRule() throws InterruptedException {
    start(4, "#whole [value=nonconsecutive]");
    click("#tool [value=difference]", cell(1, 1), cell(1, 2), "#add");
    settle();
    assertThat(linked().rules().constraints())
        .contains(Constraint.of("nonconsecutive", List.of(0, 1)));
    click("#rules", "#whole [value=nonconsecutive]", "#apply");
    settle();
    assertThat(linked().rules().constraints())
        .containsExactly(Constraint.of("difference", List.of(0, 1)));
  }

  @Test
  void everyRuleIsListedAndNoClueHidesAnother() throws InterruptedException {
    open(
        """
        {"puzzle": "................", "rules": ["diagonal", "windoku"], "regions": "AAABCABBCCDBCDDD",
         "cages": [{"sum": 7, "cells": ["r2c2", "r2c3"]}],
         "constraints": [{"type": "quadruple", "value": 1, "cells": ["r1c1", "r1c2", "r2c1", "r2c2"]},
          {"type": "clone", "cells": ["r1c4", "r3c1"]}, {"type": "clone", "cells": ["r4c1", "r3c4"]}]}
        """);
    assertThat(find("#legend").getText())
        .contains(
            "region with a thick border",
            "Diagonals: ",
            "Windoku: ",
            "Killer cage: ",
            "Quadruple: ",
            "Clone: ");
    Rectangle circle = find(".dot").getRect();
    assertThat(find(".sum").getRect().x).isGreaterThanOrEqualTo(circle.x + circle.width);
    assertThat(browser.findElements(By.cssSelector(".clone")))
        .extracting(clone -> clone.getCssValue("color"))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }
}
