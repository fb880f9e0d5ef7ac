package sudokulab.io.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Keeps the training program in step with the network, without the minutes of a real run. */
class TrainingTest {
  private static float[] bar(int label) {
    float[] cell = new float[CellImage.SIDE * CellImage.SIDE];
    for (int along = 6; along < 22; along++) {
      cell[label == 1 ? along * CellImage.SIDE + 14 : 14 * CellImage.SIDE + along] = 1;
    }
    return cell;
  }

  private static Network trained() {
    Training training = new Training(new Random(1));
    for (int step = 0; step < 20; step++) {
      training.learn(bar(1), 1);
      training.learn(bar(7), 7);
      training.descend(0.001);
    }
    return training.network;
  }

  @Test
  void itLearnsTwoShapesApartAndTheSeedFixesTheResult() {
    Network network = trained();
    assertThat(network.run(bar(1)).probabilities()[1]).isGreaterThan(0.9f);
    assertThat(network.run(bar(7)).probabilities()[7]).isGreaterThan(0.9f);
    assertThat(trained().first.weights).isDeepEqualTo(network.first.weights);
  }
}
