package sudokulab.io.read.source;

import java.util.List;

/** Knows some files that cannot be read by their first bytes, and how to convert them. */
public final class BinaryFiles {
  /** What to say of a NumPy array, alone or in an archive. */
  public static final String NUMPY =
      "this is a NumPy file; convert it in Python with: numpy.savetxt('puzzles.csv',"
          + " numpy.load(FILE).reshape(-1, 81), fmt='%d', delimiter=',')";

  private BinaryFiles() {}

  /** Returns what the user should do with a file that starts so, or "" if it is none of these. */
  public static String advice(String start) {
    if (start.startsWith("PAR1\025")) {
      return dataFrame("a Parquet", "parquet");
    }
    if (start.startsWith("ARROW1\0")) {
      return dataFrame("an Arrow", "feather");
    }
    if (start.startsWith("\223NUMPY")) {
      return NUMPY;
    }
    if (start.startsWith("\320\317\021\340")) {
      return "this is an old or encrypted Office file; save the sheet as .xlsx or CSV";
    }
    for (String packer : List.of("\3757zXZ", "BZh91AY", "(\265/\375", "7z\274\257", "Rar!\032")) {
      if (start.startsWith(packer)) {
        return "this file is compressed, and not with gzip; unpack it first";
      }
    }
    return start.startsWith("%PDF-")
        ? "this is a binary file, a PDF; copy the puzzle's text out of it, or take a screenshot"
        : "";
  }

  private static String dataFrame(String kind, String format) {
    return ("this is " + kind + " file; convert it in Python with: pandas.read_" + format)
        + "(FILE).to_json('puzzles.jsonl', orient='records', lines=True)";
  }
}
