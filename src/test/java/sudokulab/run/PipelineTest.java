package sudokulab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static Pipeline.Source<Integer> upTo(int count, AtomicInteger taken) {
    return () -> taken.get() < count ? taken.getAndIncrement() : null;
  }

  @Test
  void deliversInOrderAndNeverReadsFarAhead() throws InterruptedException {
    AtomicInteger taken = new AtomicInteger();
    List<Integer> results = new ArrayList<>();
    Pipeline.run(
        4,
        upTo(2000, taken),
        job -> {
          Thread.yield();
          return job;
        },
        result -> {
          assertThat(taken.get() - results.size()).isLessThanOrEqualTo(16);
          results.add(result);
        });
    assertThat(results).isEqualTo(IntStream.range(0, 2000).boxed().toList());
  }

  @Test
  void throwsOnWhatAWorkerThrows() {
    assertThatThrownBy(
            () ->
                Pipeline.run(
                    2, upTo(100, new AtomicInteger()), job -> 1 / (job - 50), result -> {}))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void anInterruptKeepsWhatWasDeliveredAndDropsWhatWasCutShort() throws InterruptedException {
    Thread caller = Thread.currentThread();
    AtomicReference<Thread> worker = new AtomicReference<>();
    List<Integer> results = new ArrayList<>();
    Function<Integer, Integer> work =
        job -> {
          if (job == 3) {
            worker.set(Thread.currentThread());
            caller.interrupt();
            while (!Thread.currentThread().isInterrupted()) {
              Thread.yield();
            }
          }
          return job;
        };
    assertThatThrownBy(() -> Pipeline.run(1, upTo(9, new AtomicInteger()), work, results::add))
        .isInstanceOf(InterruptedException.class);
    worker.get().join();
    assertThat(results).containsExactly(0, 1, 2);
  }
}
