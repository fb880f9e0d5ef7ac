package sudokulab.command.serve;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.ComparisonRun;
import sudokulab.compare.Observer;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Trial;
import sudokulab.compare.report.Headline;
import sudokulab.compare.report.ReportBuilder;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.Figures;
import sudokulab.io.read.Entry;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * Runs {@code compare} on the page's puzzle. Sends each result as it comes, and then the report.
 */
final class CompareRoute implements Observer {
  /** Shorter than on the command line, since the server's code stays warm between requests. */
  static final Duration WARM_UP = Duration.ofMillis(500);

  private final Entry.Good entry;
  private final List<NamedBackend> backends;
  private final Consumer<Map<String, ?>> events;
  private final Limits limits;
  private final ComparisonRun run;
  private final ReportBuilder builder;

  private CompareRoute(PageRequest request, Consumer<Map<String, ?>> events) {
    this.entry = request.entry();
    this.backends = request.chosen();
    this.events = events;
    Limits usual = Plan.LIMITS.withTime(PageRequest.TIME);
    this.limits = request.count() ? usual.withSolutions(Limits.ALL) : usual;
    this.run = new ComparisonRun(backends, new Plan(limits, 0, 1, false, 0, 1, WARM_UP));
    this.builder = new ReportBuilder(run.setup(), Set.of(Format.HTML), rows -> {});
  }

  static void answer(byte[] body, Consumer<Map<String, ?>> events) throws IOException {
    new CompareRoute(PageRequest.of(body), events).run();
  }

  private void run() {
    Comparison comparison = run.run(List.of(entry.puzzle()), this);
    if (!comparison.coverage().interrupted()) {
      String page = Renderer.of(Format.HTML, false).render(builder.report(comparison, null));
      events.accept(
          Map.of(
              "headline",
              Advice.onPage(
                  Headline.of(comparison)
                      + (comparison.overall().disagreed() > 0
                          ? " " + Headline.detail(comparison)
                          : "")),
              "mood",
              Headline.status(comparison).toString(),
              "report",
              page));
    }
  }

  @Override
  public void result(int position, Result unchecked) {
    Result result =
        Runner.verified(entry.puzzle(), Runner.inTime(unchecked, limits), entry.symbols()::symbol);
    NamedBackend backend = backends.get(position);
    boolean searched = result.effort().nanos() > 0;
    events.accept(
        Map.of(
            "backend",
            backend.name(),
            "verdict",
            result.verdict().toString(),
            "message",
            Advice.onPage(result.message()),
            "count",
            Figures.count(result.count()) + (result.exhausted() ? "" : "+"),
            "time",
            searched ? Figures.time((double) result.effort().nanos()) : "",
            "nodes",
            searched ? Figures.count(result.effort().nodes()) : ""));
  }

  @Override
  public void trial(Trial trial) {
    builder.trial(trial);
  }
}
