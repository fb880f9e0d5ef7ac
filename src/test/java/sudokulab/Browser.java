package sudokulab;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens pages in headless Chromium. */
public final class Browser {
  /**
   * Debian's Chromium without windows, which needs a third less processor time. Its script on the
   * PATH would not do: the driver would stop only that script, and leave the browser running.
   */
  private static final Path HEADLESS_SHELL = Path.of("/usr/lib/chromium/chromium-headless-shell");

  private Browser() {}

  /** Starts a browser on a file. The caller quits it. */
  public static ChromeDriver open(Path page) {
    Path program = Files.isExecutable(HEADLESS_SHELL) ? HEADLESS_SHELL : Programs.need("chromium");
    ChromeOptions options = new ChromeOptions().setBinary(program.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    File driver = Programs.need("chromedriver").toFile();
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.get(page.toUri().toString());
    return browser;
  }
}
