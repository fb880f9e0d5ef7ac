package sudokulab.io.picture;

import java.awt.FontFormatException;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Trains the {@link Network} by backpropagation and Adam, on cells that {@link TrainingCells}
 * paints. With the {@link TrainingFonts} installed, this replaces {@code digits.weights} in about
 * five minutes:
 *
 * <pre>
 * mvn -q -Dquick test-compile exec:java -Dexec.classpathScope=test \
 *   -Dexec.mainClass=sudokulab.io.picture.Training -Dexec.args=/usr/share/fonts
 * </pre>
 */
public final class Training {
  private static final long SEED = 1;
  private static final int BATCH = 20;
  private static final int STEPS = 12_000;
  private static final double RATE = 0.002;

  /** How many cells that the network was unsure of are kept, to be learnt from again. */
  private static final int KEPT = 1 << 14;

  /** A cell that is read with this probability has nothing to teach. */
  private static final double LEARNT = 0.99;

  private record Sample(FloatBuffer pixels, int label) {}

  final Network network = new Network();
  private final Network gradient = new Network();
  private final Network mean = new Network();
  private final Network meanSquare = new Network();

  Training(Random random) {
    for (Layer layer : network.layers) {
      for (int i = 0; i < layer.inputs; i++) {
        for (int output = 0; output < layer.outputs; output++) {
          layer.weights[i][output] = (float) (random.nextGaussian() / Math.sqrt(layer.inputs));
        }
      }
    }
  }

  /** Takes the folder of fonts, and replaces the weights under src/main/resources. */
  public static void main(String[] args) throws IOException, FontFormatException {
    System.setProperty("java.awt.headless", "true");
    Random random = new Random(SEED);
    TrainingCells painter = new TrainingCells(TrainingFonts.under(Path.of(args[0])), random);
    Training training = new Training(random);
    List<Sample> hard = new ArrayList<>();
    int unsure = 0;
    for (int step = 1; step <= STEPS; step++) {
      for (int i = 0; i < BATCH; i++) {
        int label = Math.max(Network.EMPTY, Math.min(Network.OTHER, random.nextInt(-2, 13)));
        float[] cell = painter.paint(label);
        float probability = training.learn(cell, label);
        unsure += probability < 0.5 ? 1 : 0;
        if (probability < LEARNT) {
          hard.add(new Sample(FloatBuffer.wrap(cell), label));
        }
      }
      for (int i = 0; i < BATCH / 2; i++) {
        Sample again = hard.get(hard.size() - 1 - random.nextInt(Math.min(hard.size(), KEPT)));
        training.learn(again.pixels().array(), again.label());
      }
      training.descend(RATE * Math.min(step / 200.0, 1 - (double) step / STEPS));
      if (step % 1000 == 0) {
        System.out.printf("step %d: missed %d of %d new cells%n", step, unsure, 1000 * BATCH);
        unsure = 0;
        training.save(Path.of("src/main/resources/sudokulab/io/picture", Network.WEIGHTS));
      }
    }
  }

  /** Adds the gradient of one cell's cross-entropy, and returns the probability of its label. */
  float learn(float[] cell, int label) {
    Network.Activations seen = network.run(cell);
    float[] error = seen.probabilities().clone();
    if (error[label] >= LEARNT) {
      return error[label];
    }
    error[label] -= 1;
    error = backDense(network.last, gradient.last, seen.hidden(), error);
    error = backDense(network.hidden, gradient.hidden, seen.secondPooled(), error);
    error = backPooled(network.second, gradient.second, seen.firstPooled(), seen.second(), error);
    backPooled(network.first, gradient.first, cell, seen.first(), error);
    return seen.probabilities()[label];
  }

  /** Returns the error of the inputs. One that was cut off at 0 has none. */
  private static float[] backDense(Layer layer, Layer slope, float[] input, float[] error) {
    float[] before = new float[input.length];
    Layer.addMultiple(slope.weights[layer.inputs], 1, error);
    for (int i = 0; i < input.length; i++) {
      if (input[i] > 0) {
        Layer.addMultiple(slope.weights[i], input[i], error);
        float sum = 0;
        for (int output = 0; output < error.length; output++) {
          sum += layer.weights[i][output] * error[output];
        }
        before[i] = sum;
      }
    }
    return before;
  }

  /** Goes back through pooling and convolution. Only the pixel that pooling kept has an error. */
  private static float[] backPooled(
      Layer layer, Layer slope, float[] input, float[][] sums, float[] error) {
    int reach = (int) Math.sqrt(sums[0].length);
    int kernel = input.length == CellImage.SIDE * CellImage.SIDE ? 5 : 3;
    int side = reach + kernel - 1;
    int half = reach / 2;
    int[] offsets = new int[layer.inputs];
    Arrays.setAll(offsets, i -> Layer.offset(i, side, kernel));
    float[] before = new float[input.length];
    for (int pooled = 0; pooled < error.length; pooled++) {
      if (error[pooled] == 0) {
        continue;
      }
      int output = pooled / (half * half);
      int kept = greatest(sums[output], 2 * (pooled / half % half * reach + pooled % half), reach);
      if (sums[output][kept] > 0) {
        int corner = kept / reach * side + kept % reach;
        slope.weights[layer.inputs][output] += error[pooled];
        for (int i = 0; i < offsets.length; i++) {
          slope.weights[i][output] += error[pooled] * input[corner + offsets[i]];
          before[corner + offsets[i]] += error[pooled] * layer.weights[i][output];
        }
      }
    }
    return before;
  }

  private static int greatest(float[] image, int corner, int side) {
    int upper = image[corner + 1] > image[corner] ? corner + 1 : corner;
    int lower = image[corner + side + 1] > image[corner + side] ? corner + side + 1 : corner + side;
    return image[lower] > image[upper] ? lower : upper;
  }

  /** Takes one step against the gradient, with a little weight decay, and clears it. */
  void descend(double rate) {
    for (int layer = 0; layer < network.layers.size(); layer++) {
      for (int row = 0; row <= network.layers.get(layer).inputs; row++) {
        float[] weights = network.layers.get(layer).weights[row];
        float[] slopes = gradient.layers.get(layer).weights[row];
        float[] means = mean.layers.get(layer).weights[row];
        float[] squares = meanSquare.layers.get(layer).weights[row];
        for (int i = 0; i < weights.length; i++) {
          // The tiny term keeps a dead unit's averages from turning subnormal, which is slow.
          float slope = slopes[i] + 1e-12f;
          means[i] += 0.1f * (slope - means[i]);
          squares[i] += 0.01f * (slope * slope - squares[i]);
          float direction = means[i] / ((float) Math.sqrt(squares[i]) + 1e-5f);
          weights[i] -= (float) rate * (direction + 0.03f * weights[i]);
        }
        Arrays.fill(slopes, 0);
      }
    }
  }

  private void save(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (Layer layer : network.layers) {
      for (float[] row : layer.weights) {
        for (float weight : row) {
          out.writeFloat(weight);
        }
      }
    }
    Files.write(file, bytes.toByteArray());
  }
}
