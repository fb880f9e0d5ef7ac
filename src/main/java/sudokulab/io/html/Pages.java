package sudokulab.io.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.Json;

/** The parts that go into a page which has to work as one file. */
public final class Pages {
  private Pages() {}

  /** Returns a template, style sheet or script that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns JSON with no "less than" sign, so that nothing in it can end its script element. */
  public static String json(Object data) {
    return Json.line(data).replace("<", "\\u003c");
  }

  /** Returns what a script needs to draw an empty grid under these rules. */
  public static Map<String, Object> shape(Rules rules) {
    Map<String, Object> shape = new LinkedHashMap<>();
    shape.put("size", rules.size());
    shape.put("regions", IntStream.range(0, rules.cellCount()).map(rules::region).toArray());
    shape.put("diagonals", rules.hasDiagonals());
    shape.put(
        "windows",
        rules.windows().stream().flatMapToInt(window -> Arrays.stream(window.cells())).toArray());
    shape.put("cages", rules.cages());
    return shape;
  }
}
