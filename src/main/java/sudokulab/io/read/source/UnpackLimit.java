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

/** Ends compressed input that unpacks to far more than any puzzles would. */
public final class UnpackLimit extends FilterInputStream {
  /** Puzzles shrink to a third or so. */
  private static final int RATIO = 100;

  private static final int ALWAYS_ALLOWED = 32_000_000;
  private static final int CHUNK = 1 << 15;

  private final LongSupplier packed;
  private long unpacked;

  /** Watches unpacked bytes, given how many packed ones they have taken so far. */
  public UnpackLimit(InputStream in, LongSupplier packed) {
    super(in);
    this.packed = packed;
  }

  /** Unpacks the start once for nothing, so that a refusal need not wait for it to be parsed. */
  static InputStream gunzipped(InputStream stored) throws IOException {
    byte[] head = stored.readNBytes(ALWAYS_ALLOWED / RATIO);
    try (InputStream trial = limited(new ByteArrayInputStream(head))) {
      trial.transferTo(OutputStream.nullOutputStream());
    } catch (EOFException | ZipException e) {
      // The head ends anywhere, and real damage is reported after the puzzles before it.
    }
    return limited(new SequenceInputStream(new ByteArrayInputStream(head), stored));
  }

  private static InputStream limited(InputStream stored) throws IOException {
    long[] packed = {0};
    InputStream counted =
        new FilterInputStream(stored) {
          @Override
          public int read(byte[] bytes, int offset, int wanted) throws IOException {
            int count = in.read(bytes, offset, wanted);
            packed[0] += count;
            return count;
          }

          /** Older JDKs drop the later members of a gzip stream when no bytes are ready. */
          @Override
          public int available() {
            return 1;
          }
        };
    return new UnpackLimit(new GZIPInputStream(counted, CHUNK), () -> packed[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int wanted) throws IOException {
    int count = in.read(bytes, offset, wanted);
    unpacked += count;
    if (unpacked > ALWAYS_ALLOWED && unpacked / RATIO > packed.getAsLong()) {
      throw new IOException(
          "the file unpacks past the limit of 32 MB and 100 times its size; if it is sound, unpack it first");
    }
    return count;
  }
}
