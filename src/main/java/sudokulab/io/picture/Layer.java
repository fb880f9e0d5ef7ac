package sudokulab.io.picture;

import java.util.Arrays;

/** One layer of the {@link Network}. Images are square, and stored channel after channel. */
final class Layer {
  /** One row for each input and a last one of biases; one column for each output. */
  final float[][] weights;

  final int inputs;
  final int outputs;

  Layer(int inputs, int outputs) {
    this.inputs = inputs;
    this.outputs = outputs;
    weights = new float[inputs + 1][outputs];
  }

  /** Connects every input to every output. */
  float[] dense(float[] input) {
    float[] sums = weights[inputs].clone();
    for (int i = 0; i < inputs; i++) {
      if (input[i] != 0) {
        addMultiple(sums, input[i], weights[i]);
      }
    }
    return sums;
  }

  /** Slides the layer over an image as a square kernel, and returns one image for each output. */
  float[][] convolve(float[] image, int side, int kernel) {
    int reach = side - kernel + 1;
    float[][] sums = new float[outputs][reach * reach];
    for (int output = 0; output < outputs; output++) {
      Arrays.fill(sums[output], weights[inputs][output]);
    }
    // Copies of the shifted image make the inner loop one long run, which the JIT vectorizes.
    float[][] shifted = new float[4][reach * reach];
    for (int i = 0; i < inputs; i++) {
      int offset = offset(i, side, kernel);
      for (int y = 0; y < reach; y++) {
        System.arraycopy(image, offset + y * side, shifted[i % 4], y * reach, reach);
      }
      for (int output = 0; output < outputs; output++) {
        if (i % 4 == 3) {
          addFour(sums[output], i - 3, output, shifted);
        } else if (i >= inputs - inputs % 4) {
          addMultiple(sums[output], weights[i][output], shifted[i % 4]);
        }
      }
    }
    return sums;
  }

  /** Takes four inputs in one pass, which is twice as fast as one by one. */
  private void addFour(float[] sums, int input, int output, float[][] images) {
    float a = weights[input][output];
    float b = weights[input + 1][output];
    float c = weights[input + 2][output];
    float d = weights[input + 3][output];
    float[] forA = images[0];
    float[] forB = images[1];
    float[] forC = images[2];
    float[] forD = images[3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a * forA[i] + b * forB[i] + c * forC[i] + d * forD[i];
    }
  }

  /** Returns the pixel that an input reads while the kernel is at the top left. */
  static int offset(int input, int side, int kernel) {
    return (input / (kernel * kernel) * side + input / kernel % kernel) * side + input % kernel;
  }

  /** Halves images: keeps the greatest of each 2x2 pixels, or 0 if that is greater. */
  static float[] pool(float[][] images, int side) {
    float[] pooled = new float[images.length * side * side / 4];
    int next = 0;
    for (float[] image : images) {
      for (int y = 0; y < side; y += 2) {
        for (int at = y * side; at < (y + 1) * side; at += 2) {
          float upper = greater(image[at], image[at + 1]);
          float lower = greater(image[at + side], image[at + side + 1]);
          pooled[next++] = greater(0, greater(upper, lower));
        }
      }
    }
    return pooled;
  }

  /** Math.max minds NaN and -0, which makes it slow in the first seconds of a process. */
  private static float greater(float a, float b) {
    return a >= b ? a : b;
  }

  static void addMultiple(float[] sums, float factor, float[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }
}
