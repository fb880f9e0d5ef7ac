package sudokulab.io.picture;

import boofcv.alg.filter.misc.AverageDownSampleOps;
import boofcv.concurrency.BoofConcurrency;
import boofcv.struct.image.GrayF32;
import java.util.ArrayList;
import java.util.List;

/** Opaque pixels, which can be sampled at any place and scale. Pixel (0, 0) spans 0 to 1. */
final class Picture {
  static {
    // Its thread pool costs more than it saves, and would outlive the reading.
    BoofConcurrency.USE_CONCURRENT = false;
  }

  final int width;
  final int height;
  private final int[] rgb;

  /** The brightness at full size, at half size, and so on. */
  private final List<GrayF32> pyramid = new ArrayList<>();

  Picture(int width, int height, int[] rgb) {
    this.width = width;
    this.height = height;
    this.rgb = rgb;
    GrayF32 level = new GrayF32(width, height);
    for (int i = 0; i < rgb.length; i++) {
      level.data[i] = brightness(rgb[i]);
    }
    pyramid.add(level);
    while (Math.min(level.width, level.height) > 100) {
      GrayF32 half = new GrayF32((level.width + 1) / 2, (level.height + 1) / 2);
      AverageDownSampleOps.down(level, 2, half);
      pyramid.add(half);
      level = half;
    }
  }

  static float brightness(int rgb) {
    return 0.3f * (rgb >> 16 & 0xff) + 0.55f * (rgb >> 8 & 0xff) + 0.15f * (rgb & 0xff);
  }

  /** Tells whether most of the picture is nearly black, as an app is in dark mode. */
  boolean isDark() {
    float[] pixels = pyramid.get(pyramid.size() - 1).data;
    int dark = 0;
    for (float pixel : pixels) {
      dark += pixel < 60 ? 1 : 0;
    }
    return dark > pixels.length / 2;
  }

  boolean contains(Point point) {
    return point.x() >= 0 && point.y() >= 0 && point.x() < width && point.y() < height;
  }

  /** Returns the colour of the nearest pixel. */
  int colour(Point point) {
    return rgb[within((int) point.y(), height) * width + within((int) point.x(), width)];
  }

  /** Returns the brightness around a place, for samples that are {@code spacing} pixels apart. */
  float brightness(double x, double y, double spacing) {
    int level = within(Math.getExponent(spacing * 1.2), pyramid.size());
    GrayF32 image = pyramid.get(level);
    float column = (float) x / (1 << level) + 0.5f;
    float row = (float) y / (1 << level) + 0.5f;
    int left = within((int) column - 1, image.width);
    int right = within((int) column, image.width);
    int top = within((int) row - 1, image.height) * image.width;
    int bottom = within((int) row, image.height) * image.width;
    float across = column - (int) column;
    float upper = mix(image.data[top + left], image.data[top + right], across);
    float lower = mix(image.data[bottom + left], image.data[bottom + right], across);
    return mix(upper, lower, row - (int) row);
  }

  /** Returns the brightness, with one pixel for each {@code spacing} of the picture's. */
  GrayF32 resampled(double spacing) {
    GrayF32 image = new GrayF32((int) (width / spacing), (int) (height / spacing));
    for (int y = 0; y < image.height; y++) {
      resampleRow(image, y, spacing);
    }
    return image;
  }

  private void resampleRow(GrayF32 image, int y, double spacing) {
    for (int x = 0; x < image.width; x++) {
      image.unsafe_set(x, y, brightness((x + 0.5) * spacing, (y + 0.5) * spacing, spacing));
    }
  }

  private static float mix(float from, float to, float share) {
    return from + (to - from) * share;
  }

  private static int within(int index, int length) {
    return index < 0 ? 0 : index < length ? index : length - 1;
  }
}
