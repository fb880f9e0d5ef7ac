package sudokulab.command.compare.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;

/**
 * What a report says about a backend. Journals store it as it is.
 *
 * @param batch whether its times are shares of a batch, which give no median or worst
 * @param startUpNanos the time that it takes to start, if it is another program
 */
public record BackendInfo(
    String name,
    String engine,
    Map<String, String> options,
    String nodeUnit,
    boolean batch,
    @JsonSetter(nulls = Nulls.SET) @Nullable Long startUpNanos,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String family) {
  /** Finds the family where a journal of release 1.0.0 gives none. */
  public BackendInfo {
    if (family.isEmpty()) {
      family = startUpNanos == null ? Backends.familyOf(name) : "program " + options;
    }
  }

  /** Describes a backend. Another program is started for this, to measure its start-up. */
  public static BackendInfo of(NamedBackend named) {
    return new BackendInfo(
        named.name(),
        named.engine(),
        named.options(),
        named.nodeUnit(),
        named.backend().worksInBatches(),
        named.backend() instanceof OutOfProcess program ? program.startUp().toNanos() : null,
        named.family());
  }
}
