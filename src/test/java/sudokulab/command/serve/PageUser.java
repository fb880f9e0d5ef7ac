package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import sudokulab.Browser;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;

/** Uses the page in Chromium as a person would. */
abstract class PageUser {
  private static final Duration PATIENCE = Duration.ofSeconds(100);

  @TempDir static Path folder;
  static LocalServer server;
  static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.open(Files.writeString(folder.resolve("blank.html"), ""));
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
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
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    visit(server.address());
  }

  @AfterEach
  void theConsoleStaysEmpty() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static int count(String selector) {
    return browser.findElements(By.cssSelector(selector)).size();
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as(() -> find("body").getText()).isLessThan(deadline);
      Thread.sleep(50);
    }
  }

  static void await(String selector, String text) throws InterruptedException {
    await(() -> find(selector).getText().contains(text));
  }

  static void type(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  /** Opens an address with none of the history that the page had before. */
  static void visit(String address) {
    browser.get("about:blank");
    browser.get(address);
  }

  static void onAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 664, "deviceScaleFactor", 1, "mobile", true));
  }

  static void click(String... selectors) {
    List.of(selectors).forEach(selector -> find(selector).click());
  }

  static String cell(int row, int column) {
    return "[role=row]:nth-child(" + row + ") > :nth-child(" + column + ")";
  }

  static void paste(String text) {
    transfer("paste", text, Map.of());
  }

  /** Pastes a puzzle, and waits until the grid shows it. */
  static void open(String text) throws InterruptedException {
    paste(text);
    await(() -> String.valueOf(find("#text").getDomProperty("value")).isEmpty());
  }

  /** Pastes or drops a text and some files. */
  static void transfer(String event, String text, Map<String, byte[]> files) {
    Map<String, String> encoded = new TreeMap<>();
    files.forEach((name, bytes) -> encoded.put(name, Base64.getEncoder().encodeToString(bytes)));
    browser.executeScript(
        """
        const [type, text, files] = arguments;
        const transfer = new DataTransfer();
        transfer.setData("text", text);
        Object.entries(files).forEach(([name, content]) =>
          transfer.items.add(new File([Uint8Array.from(atob(content), byte => byte.charCodeAt(0))], name)));
        document.body.dispatchEvent(type === "paste"
          ? new ClipboardEvent(type, {clipboardData: transfer, bubbles: true})
          : new DragEvent(type, {dataTransfer: transfer, bubbles: true}));
        """,
        event,
        text,
        encoded);
  }

  static String shownDigits() {
    return (String)
        browser.executeScript(
            "return [...document.querySelectorAll('.digit')].map(d => d.textContent || '.').join('')");
  }

  /** Returns the puzzle that the address holds. */
  static Puzzle linked() {
    String text = String.valueOf(browser.getCurrentUrl()).split("[#&]")[1];
    return Puzzles.parse(URLDecoder.decode(text, StandardCharsets.UTF_8));
  }

  static boolean inSight(String selector) {
    return (Boolean)
        browser.executeScript(
            "const box = arguments[0].getBoundingClientRect(); return box.height > 0 && box.top > -1 && box.bottom < innerHeight + 1",
            find(selector));
  }
}
