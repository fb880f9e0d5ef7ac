package sudokulab.backend.bitboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class CountCacheTest {
  /** All keys go to one slot, so the threads overwrite each other all the time. */
  @Test
  void aSharedCacheNeverGivesOneKeyTheCountOfAnother() throws Exception {
    CountCache cache = new CountCache(1, true);
    Callable<Long> work =
        () -> {
          long hits = 0;
          long[] key = new long[9];
          for (int i = 0; i < 1_000_000; i++) {
            int value = i / 2 % 4;
            // Keys differ only at their two ends, so a half-written entry looks like another key.
            key[0] = 1 + value / 2;
            key[8] = value % 2;
            long count = 7_000_000_000L + value;
            long known = cache.get(key, 0);
            if (known >= 0 && known != count) {
              return -1L;
            }
            hits += known >= 0 ? 1 : 0;
            cache.put(key, 0, count);
          }
          return hits;
        };
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (Future<Long> hits : threads.invokeAll(Collections.nCopies(3, work))) {
        assertThat(hits.get()).isPositive();
      }
    } finally {
      threads.shutdown();
    }
  }
}
