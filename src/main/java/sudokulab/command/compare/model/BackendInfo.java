package sudokulab.command.compare.model;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;

/**
 * What a report says about a backend.
 *
 * @param batch whether its times are shares of a batch, which give no median or worst
 * @param startUp the time that it takes to start, if it is another program
 */
public record BackendInfo(
    String name,
    String engine,
    Map<String, String> options,
    String nodeUnit,
    boolean batch,
    @Nullable Duration startUp) {
  /** Describes a backend. Another program is started for this, to measure its start-up. */
  public static BackendInfo of(NamedBackend named) {
    return new BackendInfo(
        named.name(),
        named.engine(),
        named.options(),
        named.nodeUnit(),
        named.backend().worksInBatches(),
        named.backend() instanceof OutOfProcess program ? program.startUp() : null);
  }
}
