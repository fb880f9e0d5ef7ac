package sudokulab.io.read.source;

import java.io.IOException;

/** Knows binary files by their first bytes, without loading anything that reads one. */
public final class BinaryFiles {
  /** What to say of a NumPy array, alone or in an archive. */
  public static final String NUMPY =
      "this is a NumPy file; convert it in Python with: numpy.savetxt('puzzles.csv',"
          + " numpy.load(FILE).reshape(-1, 81), fmt='%d', delimiter=',')";

  private static final String FRAME =
      " file; convert it in Python with: pandas.read_%s(FILE).to_json('puzzles.jsonl', orient='records', lines=True)";
  private static final String PACKED =
      "this file is compressed, and not with gzip; unpack it first";
  private static final String PICTURE = " pictures are not read; export this one as JPEG or PNG";

  /** How a file starts, with ? for any byte, and what to do with it. */
  private static final String[][] ADVICE = {
    {"PAR1\025", "this is a Parquet" + FRAME.replace("%s", "parquet")},
    {"ARROW1\0", "this is an Arrow" + FRAME.replace("%s", "feather")},
    {"\223NUMPY", NUMPY},
    {"\320\317\021\340", "this is an old or encrypted Office file; save the sheet as .xlsx or CSV"},
    {"\3757zXZ", "BZh91AY", "(\265/\375", "7z\274\257", "Rar!\032", PACKED},
    {
      "%PDF-",
      "this is a binary file, a PDF; copy the puzzle's text out of it, or take a screenshot"
    },
    {"\0???ftyphe", "\0???ftyp??f1", "HEIC" + PICTURE},
    {"\0???ftypavi", "AVIF" + PICTURE},
    {"II*\0", "MM\0*", "TIFF" + PICTURE},
    {"BM????\0\0\0\0", "BMP" + PICTURE},
    {"GIF87a", "GIF89a", "GIF" + PICTURE}
  };

  private BinaryFiles() {}

  /** Tells whether a file is a JPEG, PNG or WebP. Throws for a known kind that cannot be read. */
  public static boolean isPicture(String start) throws IOException {
    for (String[] kind : ADVICE) {
      for (int i = 0; i < kind.length - 1; i++) {
        if (startsAs(start, kind[i])) {
          throw new IOException(kind[kind.length - 1]);
        }
      }
    }
    return startsAs(start, "\377\330\377")
        || startsAs(start, "\211PNG")
        || startsAs(start, "RIFF????WEBP");
  }

  private static boolean startsAs(String start, String signature) {
    boolean same = start.length() >= signature.length();
    for (int i = 0; same && i < signature.length(); i++) {
      same = signature.charAt(i) == '?' || signature.charAt(i) == start.charAt(i);
    }
    return same;
  }
}
