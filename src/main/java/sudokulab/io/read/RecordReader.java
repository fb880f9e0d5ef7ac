package sudokulab.io.read;

import java.io.IOException;

/** A reader for JSON or XML, which takes over from a line's start until its document ends. */
interface RecordReader {
  /** The deepest nesting of arrays, objects or elements. */
  int DEEPEST = 64;

  /** Reads on a little, and returns false once the document has ended. */
  boolean advance() throws IOException;
}
