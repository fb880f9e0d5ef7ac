package sudokulab.io.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private final ByteArrayOutputStream notes = new ByteArrayOutputStream();
  private final Terminal terminal =
      new Terminal(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          new PrintStream(notes, true, StandardCharsets.UTF_8),
          false,
          false,
          false);

  @TempDir Path folder;

  @Test
  void replacesAFileOnlyWhenComplete() throws IOException {
    Path target = Files.writeString(folder.resolve("out.txt"), "old");
    try (Output out = Output.file(terminal, target, List.of())) {
      out.print("new");
      out.flush();
      assertThat(target).hasContent("old");
      out.complete();
    }
    assertThat(target).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void keepsBothTheOldFileAndAnUnfinishedOutput() throws IOException {
    Path target = Files.writeString(folder.resolve("out.txt"), "old");
    for (String text : List.of("first try", "second try")) {
      try (Output out = Output.file(terminal, target, List.of())) {
        out.print(text);
      }
    }
    assertThat(target).hasContent("old");
    assertThat(folder.resolve("out.txt.partial")).hasContent("first try");
    assertThat(folder.resolve("out.txt.partial2")).hasContent("second try");
    assertThat(notes.toString(StandardCharsets.UTF_8)).contains("out.txt.partial");
  }

  @Test
  void refusesAnInputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), "puzzles");
    Path alias = folder.resolve(".").resolve("in.txt");
    assertThatThrownBy(() -> Output.file(terminal, alias, List.of(input.toString())))
        .hasMessageContaining("also an input");
  }

  @Test
  void notesCannotSteerTheTerminal() {
    terminal.note("a\033[2Jb\nc");
    assertThat(notes.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("sudoku: a<U+001B>[2Jb<U+000A>c");
  }
}
