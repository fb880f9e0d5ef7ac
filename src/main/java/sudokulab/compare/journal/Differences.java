package sudokulab.compare.journal;

import java.util.ArrayList;
import java.util.List;
import sudokulab.backend.external.engine.Engines;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.journal.Header.Source;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Plan;
import sudokulab.io.Figures;

/**
 * Says how the run in a journal differs from another, each time as "the journal's, not the
 * other's".
 */
final class Differences {
  private final List<String> found = new ArrayList<>();

  private Differences() {}

  /** Returns what forbids adding the trials of two runs up. Their shards may be different parts. */
  static List<String> between(Header journal, Header other) {
    Differences differences = new Differences();
    if (differences.check("backends", journal.names(), other.names())) {
      differences.inBackends(journal.backends(), other.backends());
    }
    differences.inPlans(journal.settings().plan(), other.settings().plan());
    if (journal.shards() != other.shards()) {
      differences.check("--shard", journal.part(), other.part());
    }
    differences.inFiles(journal.files(), other.files());
    return differences.found;
  }

  /**
   * Returns what forbids showing two runs side by side: other puzzles, or a name with two meanings.
   */
  static List<String> inPuzzlesOrNames(Header journal, Header other) {
    Differences differences = new Differences();
    differences.inBackends(journal.backends(), other.backends());
    differences.inFiles(journal.files(), other.files());
    if (!differences.found.isEmpty() && journal.settings().sample() > 0) {
      // The seed draws the sample, so it may be why the puzzles differ.
      differences.check("--seed", journal.settings().seed(), other.settings().seed());
    }
    return differences.found;
  }

  /** Compares the backends that have the same name. */
  private void inBackends(List<BackendInfo> own, List<BackendInfo> other) {
    for (BackendInfo one : own) {
      other.stream()
          .filter(two -> two.name().equals(one.name()))
          .forEach(two -> inBackend(one, two));
    }
  }

  private void inBackend(BackendInfo one, BackendInfo two) {
    if (check(one.name() + " as", one.unlabelled(), two.unlabelled())
        && check(one.name() + " running", model(one), model(two))) {
      // An option that only one side knows came with a later release. The names, as typed, are
      // the same, so nobody has set it.
      one.options()
          .forEach(
              (key, value) ->
                  check(
                      one.name() + " with " + key, value, two.options().getOrDefault(key, value)));
    }
  }

  /** Says what model a backend runs, where its name does not tell. */
  private static String model(BackendInfo backend) {
    String hash = backend.options().get(NamedBackend.FILE_HASH);
    if (hash != null) {
      return "a file with SHA-256 " + hash;
    }
    String protocol = backend.options().getOrDefault("protocol", "");
    return Engines.PROTOCOLS.contains(protocol) ? "a " + protocol + " model" : "no model file";
  }

  private void inPlans(Plan own, Plan other) {
    check("--limit", own.limits().solutions(), other.limits().solutions());
    check("--timeout", Figures.typed(own.limits().time()), Figures.typed(other.limits().time()));
    check("--seed", own.seed(), other.seed());
    check("--repeat", own.repeat(), other.repeat());
    check("--shuffle", own.shuffle() ? "on" : "off", other.shuffle() ? "on" : "off");
    check(
        "--sample",
        own.sample() == 0 ? "off" : own.sample(),
        other.sample() == 0 ? "off" : other.sample());
    check("--threads", own.threads(), other.threads());
    check("--warmup", Figures.typed(own.warmUp()), Figures.typed(other.warmUp()));
  }

  private void inFiles(List<Source> own, List<Source> other) {
    if (own.size() != other.size()) {
      found.add("the puzzles of " + fileNames(own) + ", not of " + fileNames(other));
      return;
    }
    for (int i = 0; i < own.size(); i++) {
      Source one = own.get(i);
      Source two = other.get(i);
      if (!one.sha256().equals(two.sha256())) {
        found.add("other puzzles or rules (" + describe(one) + ", against " + describe(two) + ")");
      }
    }
  }

  private static List<String> fileNames(List<Source> files) {
    return files.stream().map(Source::name).toList();
  }

  private static String describe(Source file) {
    return file.puzzles() + " from " + file.name();
  }

  private boolean check(String what, Object own, Object other) {
    if (!own.equals(other)) {
      found.add(what + " " + own + ", not " + other);
    }
    return own.equals(other);
  }
}
