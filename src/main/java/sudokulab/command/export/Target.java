package sudokulab.command.export;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import sudokulab.backend.cpsat.ModelText;
import sudokulab.backend.encoding.Dimacs;
import sudokulab.backend.encoding.MiniZinc;
import sudokulab.backend.mip.ProgramText;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Puzzle;
import sudokulab.io.fpuzzles.EditorLink;
import sudokulab.io.fpuzzles.FpuzzlesEncoder;

/** The languages that a puzzle can be exported to. */
public enum Target {
  MINIZINC(".mzn"),
  DIMACS(".cnf"),
  CPSAT(".pb.txt"),
  LP(".lp"),
  MPS(".mps"),
  FPUZZLES(".txt");

  private final String extension;

  Target(String extension) {
    this.extension = extension;
  }

  /** Returns the usual end of a file's name, with its dot. */
  public String extension() {
    return extension;
  }

  /** Writes a puzzle's model, with all of its rules, or throws {@link IllegalArgumentException}. */
  public void write(Puzzle puzzle, OutputStream stream) {
    PrintWriter out = new PrintWriter(stream, false, StandardCharsets.UTF_8);
    switch (this) {
      case MINIZINC -> MiniZinc.standard().write(puzzle, out, TimeCheck.NONE);
      case DIMACS -> Dimacs.write(puzzle, out);
      case CPSAT -> ModelText.write(puzzle, out);
      case LP -> new ProgramText(puzzle).writeLp(out);
      case MPS -> new ProgramText(puzzle).writeMps(out);
      case FPUZZLES -> out.print(EditorLink.pack(FpuzzlesEncoder.encode(puzzle)) + "\n");
    }
    out.flush();
  }
}
