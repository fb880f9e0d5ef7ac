package sudokulab.io.picture;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * Turns a file's bytes into pixels. EXIF orientation needs no care here, as the digits themselves
 * show which way is up.
 */
final class PictureDecoder {
  private static final int MOST_MEGAPIXELS = 120;

  /** Larger pictures are thinned out as they are decoded, to no fewer pixels than this. */
  private static final double ENOUGH_PIXELS = 1.3e6;

  private PictureDecoder() {}

  /** Returns the picture on white and, if parts of it are transparent, on black too. */
  static List<Picture> decode(byte[] bytes) throws IOException {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw damaged();
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return opaque(read(reader, bytes));
      } finally {
        reader.dispose();
      }
    }
  }

  private static BufferedImage read(ImageReader reader, byte[] bytes) throws IOException {
    long width;
    long height;
    try {
      width = reader.getWidth(0);
      height = reader.getHeight(0);
      if (width * height <= MOST_MEGAPIXELS * 1_000_000L) {
        int step = (int) Math.max(1, Math.sqrt((double) (width * height) / ENOUGH_PIXELS));
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, thinned);
        WritableRaster alpha = image.getAlphaRaster();
        if (alpha != null && reader.getFormatName().equalsIgnoreCase("webp")) {
          WebpAlpha.correct(alpha, bytes, (int) width, (int) height, step);
        }
        return image;
      }
    } catch (IOException | RuntimeException e) {
      // The decoders throw all kinds of exceptions at damaged bytes.
      throw damaged();
    }
    throw new IOException(
        String.format(
            Locale.ROOT,
            "the picture has too many pixels: %dx%d, and the limit is %d megapixels; scale it down",
            width,
            height,
            MOST_MEGAPIXELS));
  }

  private static IOException damaged() {
    return new IOException("the picture is damaged or cut short; save it again as JPEG or PNG");
  }

  private static List<Picture> opaque(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      readRow(image, y, pixels);
    }
    if (!image.getColorModel().hasAlpha() || Arrays.stream(pixels).allMatch(p -> p >>> 24 == 255)) {
      return List.of(new Picture(width, height, pixels));
    }
    return IntStream.of(255, 0)
        .mapToObj(backdrop -> Arrays.stream(pixels).map(pixel -> over(pixel, backdrop)).toArray())
        .map(rgb -> new Picture(width, height, rgb))
        .toList();
  }

  /** Takes plain samples as they are: getRGB is slow on them, and washes out greys. */
  private static void readRow(BufferedImage image, int y, int[] pixels) {
    int width = image.getWidth();
    if (!(image.getColorModel() instanceof ComponentColorModel model)
        || model.getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      image.getRGB(0, y, width, 1, pixels, y * width, width);
      return;
    }
    int[] samples = image.getRaster().getPixels(0, y, width, 1, (int[]) null);
    int bands = model.getNumComponents();
    int next = model.getNumColorComponents() == 3 ? 1 : 0;
    int excess = Math.max(0, model.getComponentSize(0) - 8);
    for (int x = 0; x < width; x++) {
      int at = x * bands;
      int alpha = model.hasAlpha() ? samples[at + bands - 1] >> excess : 255;
      pixels[y * width + x] =
          (alpha << 24)
              | ((samples[at] >> excess) << 16)
              | ((samples[at + next] >> excess) << 8)
              | (samples[at + 2 * next] >> excess);
    }
  }

  private static int over(int argb, int backdrop) {
    int alpha = argb >>> 24;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |= (((argb >> shift & 0xff) * alpha + backdrop * (255 - alpha)) / 255) << shift;
    }
    return rgb;
  }
}
