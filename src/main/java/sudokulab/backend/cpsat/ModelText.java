package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.TextFormat;
import java.io.PrintWriter;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.encoding.Formula;
import sudokulab.backend.ortools.UnsafeWarning;
import sudokulab.backend.spi.TimeCheck;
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
    out.append(TextFormat.printer().printToString(withNames(puzzle)));
  }

  /** Returns the model with names such as r1c2=5, from which another tool can read the grid. */
  private static CpModelProto withNames(Puzzle puzzle) {
    ProtoModel proto = new ProtoModel();
    BooleanModel model =
        BooleanModel.state(puzzle, BooleanModel.Strength.IMPLIED, proto, TimeCheck.NONE);
    CpModelProto.Builder named = proto.build().toBuilder();
    for (int cell = 0; cell < puzzle.rules().cellCount(); cell++) {
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        String name = puzzle.givens().cellName(cell) + "=" + digit;
        int literal = model.holds(cell, digit);
        if (literal == Formula.TRUE) {
          named.addVariablesBuilder().setName(name).addDomain(1).addDomain(1);
        } else if (literal != Formula.FALSE) {
          named.getVariablesBuilder(literal).setName(name);
        }
      }
    }
    return named.build();
  }
}
