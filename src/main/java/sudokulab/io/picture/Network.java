package sudokulab.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Objects;

/**
 * The convolutional network that tells what a cell shows: nothing, a digit, or something else.
 *
 * <pre>
 * 28x28 -5x5-> 16 of 24x24 -pool-> 12x12 -3x3-> 32 of 10x10 -pool-> 5x5 -> 96 -> 11 labels
 * </pre>
 */
final class Network {
  /** The label of a cell that is blank or has only pencil marks. Labels 1 to 9 are the digits. */
  static final int EMPTY = 0;

  /** The label of a letter, a blot, or a digit that is not upright. */
  static final int OTHER = 10;

  static final String WEIGHTS = "digits.weights";

  final Layer first = new Layer(5 * 5, 16);
  final Layer second = new Layer(16 * 3 * 3, 32);
  final Layer hidden = new Layer(32 * 5 * 5, 96);
  final Layer last = new Layer(96, OTHER + 1);
  final List<Layer> layers = List.of(first, second, hidden, last);

  /** What each layer made of one cell. Training needs it all; reading needs the probabilities. */
  @SuppressWarnings("ArrayRecordComponent")
  record Activations(
      float[][] first,
      float[] firstPooled,
      float[][] second,
      float[] secondPooled,
      float[] hidden,
      float[] probabilities) {}

  /** Loads the weights: big-endian floats, layer by layer and row by row. */
  static Network trained() {
    try (InputStream in = Objects.requireNonNull(Network.class.getResourceAsStream(WEIGHTS))) {
      FloatBuffer stored = ByteBuffer.wrap(in.readAllBytes()).asFloatBuffer();
      Network network = new Network();
      for (Layer layer : network.layers) {
        for (float[] row : layer.weights) {
          stored.get(row);
        }
      }
      return network;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the network on {@link CellImage#normalized} pixels. */
  Activations run(float[] pixels) {
    float[][] edges = first.convolve(pixels, CellImage.SIDE, 5);
    float[] pooledEdges = Layer.pool(edges, 24);
    float[][] parts = second.convolve(pooledEdges, 12, 3);
    float[] pooledParts = Layer.pool(parts, 10);
    float[] shapes = hidden.dense(pooledParts);
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = Math.max(0, shapes[i]);
    }
    return new Activations(
        edges, pooledEdges, parts, pooledParts, shapes, softmax(last.dense(shapes)));
  }

  static int likeliest(float[] scores) {
    int best = 0;
    for (int label = 1; label < scores.length; label++) {
      best = scores[label] > scores[best] ? label : best;
    }
    return best;
  }

  private static float[] softmax(float[] scores) {
    float greatest = scores[likeliest(scores)];
    float sum = 0;
    for (int label = 0; label < scores.length; label++) {
      scores[label] = (float) StrictMath.exp(scores[label] - greatest);
      sum += scores[label];
    }
    for (int label = 0; label < scores.length; label++) {
      scores[label] /= sum;
    }
    return scores;
  }
}
