package sudokulab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the build, to write the completion script for bash and zsh. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the file named by the only argument. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), AutoComplete.bash("sudoku", Commands.tree()));
  }
}
