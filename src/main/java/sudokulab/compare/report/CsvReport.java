package sudokulab.compare.report;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Timing;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.GeometricMean;
import sudokulab.io.Figures;
import sudokulab.io.write.RowWriter;
import sudokulab.run.Witnesses;

/**
 * A row for each puzzle and backend, written as the trials come. CSV has no place for a preamble,
 * so every row repeats the conditions. Columns may be added at the end, but never moved or renamed.
 */
final class CsvReport {
  private record CsvRow(
      Trial trial,
      Witnesses witnesses,
      Task task,
      BackendInfo backend,
      Plan plan,
      Claim claim,
      Machine machine,
      GeometricMean mean) {}

  private final Setup setup;
  private final RowWriter<CsvRow> rows = RowWriter.csv();
  private final Map<String, List<GeometricMean>> meansByFile = new HashMap<>();

  CsvReport(Setup setup) {
    this.setup = setup;
    addOutcome();
    addConditions();
  }

  private void addOutcome() {
    rows.column("file", row -> row.task.origin().source())
        .column("line", row -> row.task.origin().line())
        .column("puzzle", row -> Evidence.text(row.task, row.task.puzzle()))
        .column("backend", row -> row.backend.name())
        .column("verdict", row -> row.claim.verdict())
        .column("count", row -> row.claim.count())
        .column("exact", row -> row.claim.exact())
        .column("solution", row -> JsonReport.line(row.task, row.claim.solution()))
        .column("agreement", row -> row.trial.agreement())
        .column("mistake", row -> row.claim.mistake() == null ? null : row.claim.mistake().reason())
        .column(
            "message",
            row ->
                String.join(
                    " | ",
                    (row.claim.message() + "\n" + row.task.doubt()).strip().lines().toList()))
        .column("micros", mean(Timing::nanos, 1000))
        .column("buildMicros", mean(Timing::buildNanos, 1000))
        .column("searchMicros", mean(Timing::searchNanos, 1000))
        .column("nodes", mean(Timing::nodes, 1))
        .column("timedOut", row -> row.claim.timedOut());
  }

  private void addConditions() {
    rows.column("batch", row -> row.backend.batch())
        .column("startUpMicros", CsvReport::startUpMicros)
        .column("engine", row -> row.backend.engine())
        .column("options", row -> Conditions.options(row.backend))
        .column("limit", row -> row.plan.limits().solutions())
        .column("timeoutMicros", row -> JsonReport.micros(row.plan.limits().time().toNanos()))
        .column("seed", row -> row.plan.seed())
        .column("repeat", row -> row.plan.repeat())
        .column("shuffle", row -> row.plan.shuffle())
        .column("threads", row -> row.plan.threads())
        .column("cpu", row -> row.machine.cpu())
        .column("jdk", row -> row.machine.jdk())
        .column("independent", row -> row.witnesses.independent())
        .column("countUnconfirmed", row -> row.witnesses.countUnconfirmed(row.plan.limits().kept()))
        .column(
            "geometricMeanSoFarMicros",
            row -> row.backend.batch() ? null : JsonReport.micros(row.mean.nanos()))
        .column("definition", row -> row.backend.unlabelled())
        .column("ownMicros", reported(Timing::ownNanos, 1000))
        .column("ownNodes", reported(Timing::ownNodes, 1));
  }

  /** Returns the rows of the next trial, after the header if they are the first. */
  String of(Trial trial) {
    StringBuilder text = new StringBuilder(pendingHeader());
    Witnesses witnesses = trial.witnesses(setup);
    List<GeometricMean> means =
        meansByFile.computeIfAbsent(
            trial.task().origin().source(),
            file -> Stream.generate(GeometricMean::new).limit(setup.backends().size()).toList());
    for (int i = 0; i < trial.claims().size(); i++) {
      Claim claim = trial.claims().get(i);
      if (claim.timed()) {
        means.get(i).add(claim.mean(Timing::nanos));
      }
      text.append(
          rows.row(
              new CsvRow(
                  trial,
                  witnesses,
                  trial.task(),
                  setup.backends().get(i),
                  setup.plan(i),
                  claim,
                  trial.machines().get(i),
                  means.get(i))));
    }
    return text.toString();
  }

  /** Returns the header, if there has been no row yet. */
  String pendingHeader() {
    return meansByFile.isEmpty() ? rows.header() : "";
  }

  private static @Nullable BigDecimal startUpMicros(CsvRow row) {
    OptionalDouble own = row.claim.reported(Timing::startUpNanos);
    return own.isPresent()
        ? JsonReport.micros(own.getAsDouble())
        : JsonReport.micros(row.backend.startUpNanos());
  }

  private static RowWriter.Column<CsvRow> mean(ToLongFunction<Timing> measure, double unit) {
    return row -> row.claim.timed() ? Figures.plain(row.claim.mean(measure) / unit) : null;
  }

  private static RowWriter.Column<CsvRow> reported(
      Function<Timing, @Nullable Long> figure, double unit) {
    return row -> {
      OptionalDouble mean = row.claim.reported(figure);
      return mean.isPresent() ? Figures.plain(mean.getAsDouble() / unit) : null;
    };
  }
}
