package sudokulab.compare.model;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.backend.spi.Versions;

/**
 * Where times were measured.
 *
 * @param release that of Sudoku Lab, which fixes the version of every engine
 */
public record Machine(String cpu, int cores, String os, String jdk, String release) {
  /** Describes the machine that this code runs on. */
  public static Machine current() {
    return new Machine(
        cpuModel().orElse(System.getProperty("os.arch")),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        Versions.of("sudoku-lab"));
  }

  /** Java has no call for this, and each system keeps it in another place. */
  private static Optional<String> cpuModel() {
    String windows = System.getenv("PROCESSOR_IDENTIFIER");
    if (windows != null) {
      return Optional.of(windows);
    }
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    try (InputStream in =
        mac
            ? new ProcessBuilder("/usr/sbin/sysctl", "machdep.cpu.brand_string")
                .start()
                .getInputStream()
            : new FileInputStream("/proc/cpuinfo")) {
      Matcher line =
          Pattern.compile("(?m)^(?:model name|CPU part|machdep\\S+)\\s*: *(.+)$")
              .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return line.find() ? Optional.of(line.group(1).strip()) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
