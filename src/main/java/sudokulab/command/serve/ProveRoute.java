package sudokulab.command.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import sudokulab.io.InputException;
import sudokulab.io.read.Entry;
import sudokulab.prove.Proof;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** Sends the files of {@code prove} as a zip. They pass through a temporary folder of its own. */
final class ProveRoute {
  /** Past this size, the formula alone has tens of megabytes. */
  private static final int LARGEST = 25;

  private ProveRoute() {}

  static void answer(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    Entry.Good entry = PageRequest.of(body).entry();
    if (entry.puzzle().size() > LARGEST) {
      throw new InputException(
          "the page proves sizes up to " + LARGEST + "; Compare can confirm the verdict");
    }
    Proof proof = new Proof(Files.createTempDirectory("sudoku-proof"));
    try {
      Result result =
          proof.write(entry.puzzle(), entry.symbols(), Limits.DEFAULT.withTime(PageRequest.TIME));
      if (!Files.exists(proof.drat())) {
        throw new InputException("there is no proof: " + reason(result));
      }
      events.accept(Map.of("verdict", result.verdict().toString(), "zip", zip(proof)));
    } finally {
      proof.remove();
      Files.delete(proof.folder());
    }
  }

  private static String reason(Result result) {
    if (result.count() > 1) {
      return "the puzzle has several solutions";
    }
    return result.message().isEmpty()
        ? "time ran out; Compare may still confirm the verdict"
        : result.message();
  }

  private static String zip(Proof proof) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Path file : proof.files().stream().filter(Files::exists).toList()) {
        zip.putNextEntry(new ZipEntry(proof.folder().relativize(file).toString()));
        Files.copy(file, zip);
      }
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
