package sudokulab.io.read.source;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Counts the bytes of a stream, and ends one that unpacks to far more than any puzzles would. */
public final class UnpackLimit extends FilterInputStream {
  /** Puzzles shrink to a third or so. */
  private static final int RATIO = 100;

  static final int ALWAYS_ALLOWED = 32_000_000;

  private final LongSupplier packed;
  private volatile long count;

  /** Watches unpacked bytes, given how many packed ones they have taken so far. */
  public UnpackLimit(InputStream in, LongSupplier packed) {
    super(in);
    this.packed = packed;
  }

  /** Unpacks the start once for nothing, so that a refusal need not wait for it to be parsed. */
  static InputStream gunzipped(InputStream stored) throws IOException {
    byte[] head = stored.readNBytes(ALWAYS_ALLOWED / RATIO);
    try (var trial =
        new UnpackLimit(new GZIPInputStream(new ByteArrayInputStream(head)), () -> 0)) {
      trial.transferTo(OutputStream.nullOutputStream());
    } catch (EOFException | ZipException e) {
      // The head ends anywhere, and real damage is reported after the puzzles before it.
    }
    var packed = counted(new SequenceInputStream(new ByteArrayInputStream(head), stored));
    return new UnpackLimit(new GZIPInputStream(packed, 1 << 15), packed::count);
  }

  /** Returns a stream that is only counted. */
  static UnpackLimit counted(InputStream in) {
    return new UnpackLimit(in, () -> Long.MAX_VALUE);
  }

  long count() {
    return count;
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread reads at a time.
  public int read(byte[] bytes, int offset, int wanted) throws IOException {
    int read = in.read(bytes, offset, wanted);
    count += Math.max(0, read);
    if (count > ALWAYS_ALLOWED && count / RATIO > packed.getAsLong()) {
      throw new IOException("the unpacked file is over the limit of 32 MB and 100 times its size");
    }
    return read;
  }

  /** Older JDKs drop the later members of a gzip stream when no bytes are ready. */
  @Override
  public int available() {
    return 1;
  }
}
