package sudokulab.io.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sudokulab.io.Json;

/** A page that works offline as one file: a template, its style and scripts, and the board's. */
public final class Page {
  private final Template template;
  private final StringBuilder style = new StringBuilder(resource(Page.class, "board.css"));
  private final List<String> scripts =
      new ArrayList<>(List.of(resource(Page.class, "rules.js"), resource(Page.class, "board.js")));

  /** Loads a template, and the style sheets and scripts that lie with it beside a class. */
  public Page(Class<?> owner, String template, String... parts) {
    this.template = Mustache.compiler().compile(resource(owner, template));
    for (String part : parts) {
      if (part.endsWith(".css")) {
        style.append(resource(owner, part));
      } else {
        scripts.add(resource(owner, part));
      }
    }
  }

  /** Returns the page, with its text filled in and with data for its scripts. */
  public String fill(Map<String, ?> text, Object data) {
    Map<String, Object> all = new HashMap<>(text);
    all.put("style", style);
    all.put("scripts", scripts);
    // With no "less than" sign, nothing in the data can end its script element.
    all.put("data", Json.line(data).replace("<", "\\u003c"));
    return template.execute(all);
  }

  /** Returns a text that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
