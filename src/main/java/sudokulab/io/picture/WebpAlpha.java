package sudokulab.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.plugins.webp.lossless.VP8LDecoder;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the transparency of a WebP in the two cases that TwelveMonkeys 3.15 gets wrong. It
 * ignores alpha that is not compressed. And it gives an index beyond a palette the last colour,
 * where RFC 9649 says transparent black; libwebp relies on that rule to save one entry.
 */
final class WebpAlpha {
  private static final int LOSSLESS_HEADER = 5;
  private static final int GREEN = 1;
  private static final int ALPHA = 3;

  private WebpAlpha() {}

  /** Corrects the alpha of a picture of which every {@code step}th row and column was decoded. */
  static void correct(WritableRaster decoded, byte[] file, int width, int height, int step)
      throws IOException {
    byte[] alpha = decode(file, width, height);
    for (int y = 0; alpha != null && y < decoded.getHeight(); y++) {
      for (int x = 0; x < decoded.getWidth(); x++) {
        decoded.setSample(x, y, 0, alpha[(y * width + x) * step] & 0xff);
      }
    }
  }

  /** Returns each pixel's alpha, row by row, or null if the library's result is right. */
  private static byte @Nullable [] decode(byte[] file, int width, int height) throws IOException {
    ByteBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    // A chunk is a name, a length, and data that is padded to an even length.
    for (int at = 20; at < file.length; at += 8 + ((numbers.getInt(at - 4) + 1) & 0x3ffffffe)) {
      String name = new String(file, at - 8, 4, ISO_8859_1);
      if (name.equals("VP8L")) {
        return fromPalette(file, at + LOSSLESS_HEADER, width, height, ALPHA);
      } else if (name.equals("ALPH")) {
        byte[] alpha =
            (file[at] & 3) == 0
                ? Arrays.copyOfRange(file, at + 1, at + 1 + width * height)
                : fromPalette(file, at + 1, width, height, GREEN);
        return alpha == null ? null : unfiltered(alpha, width, file[at] >> 2 & 3);
      }
    }
    return null;
  }

  /**
   * Returns one channel of a lossless image, or null unless it has a palette of over 16 colours.
   */
  private static byte @Nullable [] fromPalette(
      byte[] file, int start, int width, int height, int channel) throws IOException {
    // Three set bits announce a palette, and the next eight hold its size.
    int bits = (file[start] & 0xff) | (file[start + 1] & 0xff) << 8;
    int size = (bits >> 3 & 0xff) + 1;
    if ((bits & 7) != 7 || size <= 16) {
      return null;
    }
    // Without those 11 bits, the library sees two plain images: the palette and the indices.
    BitSet rest = BitSet.valueOf(file).get(8 * (start - LOSSLESS_HEADER) + 11, 8 * file.length);
    WritableRaster palette = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, size, 1, 4, null);
    WritableRaster indices =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
    try (ImageInputStream in =
        new ByteArrayImageInputStream(Arrays.copyOf(rest.toByteArray(), file.length))) {
      VP8LDecoder decoder = new VP8LDecoder(in, false);
      in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
      in.seek(LOSSLESS_HEADER);
      decoder.readVP8Lossless(palette, false, null, size, 1);
      // The decoder skips a header before a main image.
      in.seek(in.getStreamPosition() - LOSSLESS_HEADER);
      decoder.readVP8Lossless(indices, true, null, width, height);
    }
    // Each colour is stored as its difference from the colour before.
    byte[] values = new byte[256];
    for (int i = 0; i < size; i++) {
      values[i] = (byte) (palette.getSample(i, 0, channel) + (i == 0 ? 0 : values[i - 1]));
    }
    byte[] pixels = new byte[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = values[indices.getSample(i % width, i / width, GREEN)];
    }
    return pixels;
  }

  /**
   * Filters 1 to 3 store the difference from the left pixel, the upper pixel, or their gradient.
   */
  private static byte[] unfiltered(byte[] alpha, int width, int filter) {
    for (int i = 1; i < alpha.length && filter != 0; i++) {
      int left = alpha[i % width == 0 ? i - width : i - 1] & 0xff;
      int up = i < width ? left : alpha[i - width] & 0xff;
      int corner = i < width || i % width == 0 ? left : alpha[i - width - 1] & 0xff;
      int gradient = Math.max(0, Math.min(255, left + up - corner));
      alpha[i] += (byte) (filter == 1 ? left : filter == 2 ? up : gradient);
    }
    return alpha;
  }
}
