package sudokulab.compare.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;

/**
 * What a report says about a backend. Journals store it as it is.
 *
 * @param definition the name that it would have without its label, or "" if it has no label
 * @param batch whether its times are shares of a batch, which give no median or worst
 * @param startUpNanos the time that it takes to start, if it is another program
 * @param family the first of {@code shares}
 * @param shares names the code that it may have in common with other backends
 */
public record BackendInfo(
    String name,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        String definition,
    String engine,
    Map<String, String> options,
    String nodeUnit,
    boolean batch,
    @JsonSetter(nulls = Nulls.SET) @Nullable Long startUpNanos,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String family,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> shares) {
  /** Fills in the family and what is shared, where an older journal lacks them. */
  public BackendInfo {
    if (family.isEmpty()) {
      family = startUpNanos == null ? Backends.familyOf(name) : "program " + options;
    }
    if (shares.isEmpty()) {
      shares = List.of(family);
    }
  }

  /** Returns the name that it has without any label. */
  public String unlabelled() {
    return definition.isEmpty() ? name : definition;
  }

  /** Describes a backend. Another program is started for this, to measure its start-up. */
  public static BackendInfo of(NamedBackend named) {
    return new BackendInfo(
        named.name(),
        named.definition(),
        named.engine(),
        named.options(),
        named.nodeUnit(),
        named.backend().worksInBatches(),
        named.program().map(program -> program.startUp().toNanos()).orElse(null),
        named.shares().get(0),
        named.shares());
  }
}
