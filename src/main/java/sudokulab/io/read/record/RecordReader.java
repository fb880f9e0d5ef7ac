package sudokulab.io.read.record;

import java.io.IOException;

/** Reads one format into a {@link RecordQueue}, a little at a time. */
public interface RecordReader {
  /** The deepest nesting of arrays, objects or elements. */
  int DEEPEST = 64;

  String TOO_DEEP = " is nested too deeply, over the limit of " + DEEPEST + " levels";

  /** Reads on a little, and returns false at the end. A {@link Flaw} ends only one record. */
  boolean advance() throws IOException;
}
