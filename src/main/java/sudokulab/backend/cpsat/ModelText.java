package sudokulab.backend.cpsat;

import com.google.protobuf.TextFormat;
import java.io.PrintWriter;
import sudokulab.grid.Puzzle;

/** The model that the {@code cpsat} backend solves, in protobuf's text format. */
public final class ModelText {
  private ModelText() {}

  /** Writes a puzzle's model. This needs no native library. */
  public static void write(Puzzle puzzle, PrintWriter out) {
    UnsafeWarning.silence();
    out.append("# proto-file: ortools/sat/cp_model.proto\n");
    out.append("# proto-message: operations_research.sat.CpModelProto\n");
    out.append("# Sudoku, ").append(puzzle.rules().toString());
    out.append(". The variable named r1c2=5 is 1 if row 1, column 2 holds a 5.\n");
    out.append(TextFormat.printer().printToString(new BooleanModel(puzzle, true).protoWithNames()));
  }
}
