package sudokulab.command.compare.report;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.command.compare.model.BackendInfo;
import sudokulab.command.compare.model.Claim;
import sudokulab.command.compare.model.Plan;
import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Task;
import sudokulab.command.compare.model.Timing;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.io.Figures;
import sudokulab.io.console.Output;
import sudokulab.io.write.RowWriter;
import sudokulab.run.Witnesses;

/**
 * A row for each puzzle and backend, written as the trials come. CSV has no place for a preamble,
 * so every row repeats the conditions. Columns may be added at the end, but never moved or renamed.
 */
final class CsvReport implements Report {
  private record CsvRow(
      Trial trial, Witnesses witnesses, Task task, BackendInfo backend, Claim claim) {}

  private final Setup setup;
  private final Output out;
  private final RowWriter<CsvRow> rows = RowWriter.csv();
  private boolean started;

  CsvReport(Setup setup, Output out) {
    this.setup = setup;
    this.out = out;
    addOutcome();
    addConditions(setup.plan());
  }

  private void addOutcome() {
    rows.column("file", row -> row.task.origin().source())
        .column("line", row -> row.task.origin().line())
        .column("puzzle", row -> ShownPuzzle.text(row.task, row.task.puzzle()))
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

  private void addConditions(Plan plan) {
    rows.column("batch", row -> row.backend.batch())
        .column("startUpMicros", CsvReport::startUpMicros)
        .column("engine", row -> row.backend.engine())
        .column("options", row -> Conditions.options(row.backend))
        .column("limit", row -> plan.limits().solutions())
        .column("timeoutMicros", row -> JsonReport.micros(plan.limits().time().toNanos()))
        .column("seed", row -> plan.seed())
        .column("repeat", row -> plan.repeat())
        .column("shuffle", row -> plan.shuffle())
        .column("threads", row -> plan.threads())
        .column("cpu", row -> row.trial.machine().cpu())
        .column("jdk", row -> row.trial.machine().jdk())
        .column("independent", row -> row.witnesses.independent())
        .column("countUnconfirmed", row -> row.witnesses.countUnconfirmed(plan.limits().kept()));
  }

  @Override
  public void add(Trial trial) {
    Witnesses witnesses = trial.witnesses(setup);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < trial.claims().size(); i++) {
      text.append(
          rows.row(
              new CsvRow(
                  trial, witnesses, trial.task(), setup.backends().get(i), trial.claims().get(i))));
    }
    write(text.toString());
  }

  @Override
  public void finish(Comparison comparison) {
    write("");
  }

  private void write(String text) {
    out.print((started ? "" : rows.header()) + text);
    out.flush();
    started = true;
  }

  private static @Nullable BigDecimal startUpMicros(CsvRow row) {
    OptionalDouble own = row.claim.startUpNanos();
    return own.isPresent()
        ? JsonReport.micros(own.getAsDouble())
        : JsonReport.micros(row.backend.startUpNanos());
  }

  private static RowWriter.Column<CsvRow> mean(ToLongFunction<Timing> measure, double unit) {
    return row -> row.claim.timed() ? Figures.plain(row.claim.mean(measure) / unit) : null;
  }
}
