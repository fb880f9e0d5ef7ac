package sudokulab.command.compare.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import sudokulab.command.compare.model.BackendInfo;
import sudokulab.command.compare.model.Claim;
import sudokulab.command.compare.model.Mistake;
import sudokulab.command.compare.model.Plan;
import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Task;
import sudokulab.command.compare.model.Timing;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.grid.Grid;
import sudokulab.io.Figures;
import sudokulab.io.console.Output;
import sudokulab.io.write.CsvOutput;

/**
 * A row for each puzzle and backend, written as the trials come. CSV has no place for a preamble,
 * so every row repeats the conditions. Columns may be added at the end, but never moved or renamed.
 */
final class CsvReport implements Report {
  private static final String HEADER =
      "file,line,puzzle,backend,verdict,count,exact,solution,agreement,mistake,message,"
          + "micros,buildMicros,searchMicros,nodes,timedOut,batch,startUpMicros,"
          + "engine,options,limit,timeoutMicros,seed,repeat,shuffle,threads,cpu,jdk\n";

  private final Setup setup;
  private final Output out;
  private final CsvOutput csv = new CsvOutput();
  private final List<List<String>> conditions;
  private boolean started;

  CsvReport(Setup setup, Output out) {
    this.setup = setup;
    this.out = out;
    this.conditions =
        setup.entrants().stream().map(entrant -> conditions(entrant, setup.plan())).toList();
  }

  private static List<String> conditions(BackendInfo entrant, Plan plan) {
    Duration startUp = entrant.startUp();
    return List.of(
        String.valueOf(entrant.batch()),
        startUp == null ? "" : micros(startUp),
        CsvOutput.text(entrant.engine()),
        CsvOutput.text(Conditions.options(entrant)),
        String.valueOf(plan.limits().solutions()),
        micros(plan.limits().time()),
        String.valueOf(plan.seed()),
        String.valueOf(plan.repeat()),
        String.valueOf(plan.shuffle()),
        String.valueOf(plan.threads()));
  }

  @Override
  public void add(Trial trial) {
    Task task = trial.task();
    List<String> place =
        List.of(
            CsvOutput.text(task.origin().source()),
            String.valueOf(task.origin().line()),
            ShownPuzzle.text(task, task.puzzle()));
    List<String> machine =
        List.of(CsvOutput.text(trial.machine().cpu()), CsvOutput.text(trial.machine().jdk()));
    for (int backend = 0; backend < trial.claims().size(); backend++) {
      List<String> cells = new ArrayList<>(place);
      cells.add(CsvOutput.text(setup.name(backend)));
      cells.addAll(outcome(trial, trial.claims().get(backend)));
      cells.addAll(conditions.get(backend));
      cells.addAll(machine);
      csv.add(cells.toArray(String[]::new));
    }
    write();
  }

  private static List<String> outcome(Trial trial, Claim claim) {
    Grid solution = claim.solution();
    Mistake mistake = claim.mistake();
    return List.of(
        claim.verdict().toString(),
        String.valueOf(claim.count()),
        String.valueOf(claim.exact()),
        solution == null ? "" : trial.task().symbols().line(solution),
        trial.agreement().toString(),
        mistake == null ? "" : CsvOutput.text(mistake.reason()),
        CsvOutput.text(claim.message().lines().collect(Collectors.joining(" | "))),
        mean(claim, Timing::nanos, 1000),
        mean(claim, Timing::buildNanos, 1000),
        mean(claim, Timing::searchNanos, 1000),
        mean(claim, Timing::nodes, 1),
        String.valueOf(claim.timedOut()));
  }

  @Override
  public void finish(Comparison comparison) {
    write();
  }

  private void write() {
    out.print((started ? "" : HEADER) + csv.take());
    out.flush();
    started = true;
  }

  private static String mean(Claim claim, ToLongFunction<Timing> measure, double unit) {
    return claim.timed() ? Figures.plain(claim.mean(measure) / unit).toPlainString() : "";
  }

  private static String micros(Duration time) {
    return Figures.plain((double) time.toNanos() / 1000).toPlainString();
  }
}
