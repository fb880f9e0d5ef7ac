package sudokulab.command.serve;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** One thing that the page can ask for. It must stop soon after its thread is interrupted. */
@FunctionalInterface
interface Route {
  /** Does the work, and passes on each result as it comes. */
  void answer(byte[] body, Consumer<Map<String, ?>> events) throws IOException;
}
