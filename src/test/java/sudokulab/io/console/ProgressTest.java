package sudokulab.io.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the bar sends to a terminal. */
class ProgressTest {
  @Test
  @Timeout(60)
  void appearsBeforeTheFirstResultNeverWrapsAndLeavesNothing() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(screen, true, StandardCharsets.UTF_8);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true, true, false);
    try (Progress progress = new Progress(terminal, "work", true)) {
      progress.begin();
      while (screen.size() == 0) {
        Thread.sleep(20);
      }
    }
    assertThat(screen.toString(StandardCharsets.UTF_8))
        .startsWith("\r\033[K\033[?7lwork")
        .endsWith("\033[?7h\r\033[K");
  }
}
