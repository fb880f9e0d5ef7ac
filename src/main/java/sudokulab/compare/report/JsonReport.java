package sudokulab.compare.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Estimate;
import sudokulab.compare.stats.SetScore;
import sudokulab.grid.Grid;
import sudokulab.io.Figures;
import sudokulab.io.Json;
import sudokulab.solver.Verdict;

/** The report for programs. Its fields may be added to, but never renamed or removed. */
final class JsonReport {
  private static final int FORMAT = 1;

  private JsonReport() {}

  static String of(Comparison comparison) {
    ObjectNode root = Json.mapper().createObjectNode().put("format", FORMAT);
    summary(root, comparison.overall());
    root.put("interrupted", comparison.coverage().interrupted());
    root.put("unreadable", comparison.coverage().unreadable());
    root.put("missing", comparison.coverage().missing());
    ArrayNode files = root.putArray("files");
    comparison
        .files()
        .forEach((name, summary) -> summary(files.addObject().put("name", name), summary));
    ArrayNode disagreements = root.putArray("disagreements");
    for (Trial trial : comparison.examples().disagreed()) {
      ArrayNode claims = place(disagreements.addObject(), trial.task()).putArray("claims");
      for (int backend = 0; backend < trial.claims().size(); backend++) {
        claim(
            claims.addObject().put("backend", comparison.setup().name(backend)),
            trial.task(),
            trial.claims().get(backend));
      }
    }
    failures(root.putArray("failures"), comparison);
    Notes.of(comparison).forEach(root.putArray("notes")::add);
    conditions(root, comparison);
    return Json.indented(root) + "\n";
  }

  private static void summary(ObjectNode json, SetScore summary) {
    json.putObject("agreement")
        .put("puzzles", summary.puzzles())
        .put("confirmed", summary.confirmed())
        .put("unconfirmed", summary.unconfirmed())
        .put("disagreed", summary.disagreed())
        .put("uniquenessUnconfirmed", summary.uniquenessUnconfirmed())
        .put("independent", summary.independent())
        .put("countUnconfirmed", summary.countUnconfirmed())
        .put("countUnfinished", summary.countUnfinished());
    ObjectNode verdicts = json.putObject("verdicts");
    for (Verdict verdict : Verdict.values()) {
      if (verdict.isDecided()) {
        verdicts.put(verdict.toString(), summary.verdicts().getOrDefault(verdict, 0L));
      }
    }
    json.put("solutions", summary.solutions());
    ArrayNode backends = json.putArray("backends");
    for (BackendScore score : summary.scores()) {
      ObjectNode backend = backends.addObject().put("name", score.backend().name());
      backend.setAll(Json.mapper().<ObjectNode>valueToTree(score.counts()));
      times(backend, score.times());
      ranking(backend, score);
      backend.put("startUpMicros", micros(score.startUpNanos()));
      describe(backend, score.backend());
    }
  }

  private static void times(ObjectNode json, BackendScore.@Nullable Times times) {
    json.put("timed", times == null ? 0 : times.puzzles());
    json.put("meanMicros", micros(times == null ? null : times.mean().value()));
    interval(json, "meanIntervalMicros", times == null ? null : times.mean(), 1000);
    json.put("medianMicros", micros(times == null ? null : times.median()));
    json.put("geometricMeanMicros", micros(times == null ? null : times.geometricMean()));
    json.put("worstMicros", micros(times == null ? null : times.worst()));
    json.put("buildShare", times == null ? null : Figures.plain(times.buildShare()));
    json.put("meanNodes", times == null ? null : Figures.plain(times.nodes()));
    json.put("meanOwnMicros", micros(times == null ? null : times.ownNanos()));
    json.put(
        "meanOwnNodes",
        times == null || times.ownNodes() == null ? null : Figures.plain(times.ownNodes()));
  }

  private static void ranking(ObjectNode json, BackendScore score) {
    BackendScore.Ratio ratio = score.ratio();
    json.put("par2Micros", micros(score.par2Nanos()));
    json.put("ratio", ratio == null ? null : Figures.plain(ratio.estimate().value()));
    interval(json, "ratioInterval", ratio == null ? null : ratio.estimate(), 1);
    json.put(
        "rank",
        ratio == null ? null : ratio.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static void describe(ObjectNode json, BackendInfo info) {
    json.put("definition", info.unlabelled());
    json.put("nodeUnit", info.nodeUnit()).put("engine", info.engine()).put("family", info.family());
    info.shares().forEach(json.putArray("shares")::add);
    info.options().forEach(json.putObject("options")::put);
  }

  private static void interval(
      ObjectNode json, String name, @Nullable Estimate estimate, double unit) {
    Estimate.Interval interval = estimate == null ? null : estimate.interval();
    if (interval == null) {
      json.putNull(name);
    } else {
      json.putArray(name)
          .add(Figures.plain(interval.low() / unit))
          .add(Figures.plain(interval.high() / unit));
    }
  }

  private static ObjectNode place(ObjectNode json, Task task) {
    return json.put("file", task.origin().source())
        .put("line", task.origin().line())
        .put("puzzle", Evidence.text(task, task.puzzle()));
  }

  private static void claim(ObjectNode json, Task task, Claim claim) {
    json.put("verdict", claim.verdict().toString())
        .put("count", claim.count())
        .put("exact", claim.exact());
    json.put("solution", line(task, claim.solution()));
    Mistake mistake = claim.mistake();
    if (mistake == null) {
      json.putNull("mistake");
      return;
    }
    json.putObject("mistake")
        .put("proven", mistake.proven())
        .put("reason", mistake.reason())
        .put("puzzle", Evidence.text(task, mistake.puzzle()))
        .put("evidence", line(task, mistake.evidence()))
        .putPOJO("cells", mistake.cells().stream().map(task.puzzle().givens()::cellName).toList());
  }

  private static void failures(ArrayNode json, Comparison comparison) {
    for (int backend = 0; backend < comparison.setup().backends().size(); backend++) {
      for (Verdict verdict : Evidence.FAILURES) {
        for (Trial trial : comparison.examples().unanswered(backend, verdict)) {
          place(json.addObject().put("backend", comparison.setup().name(backend)), trial.task())
              .put("verdict", verdict.toString())
              .put("message", trial.claims().get(backend).message());
        }
      }
    }
  }

  private static void conditions(ObjectNode json, Comparison comparison) {
    Setup setup = comparison.setup();
    Shard shard = comparison.coverage().shard();
    settings(json, setup.plan(), shard);
    for (int i = 0; i < setup.backends().size(); i++) {
      settings((ObjectNode) json.path("backends").path(i), setup.plan(i), shard);
    }
    json.set("machines", Json.mapper().valueToTree(comparison.machines()));
  }

  private static void settings(ObjectNode json, Plan plan, Shard shard) {
    json.putObject("settings")
        .put("limit", plan.limits().solutions())
        .put("timeoutMicros", micros(plan.limits().time().toNanos()))
        .put("seed", plan.seed())
        .put("repeat", plan.repeat())
        .put("shuffle", plan.shuffle())
        .put("sample", plan.sample() == 0 ? null : plan.sample())
        .put("shard", shard.toString())
        .put("threads", plan.threads())
        .put("warmUpMicros", micros(plan.warmUp().toNanos()));
  }

  static @Nullable String line(Task task, @Nullable Grid grid) {
    return grid == null ? null : task.symbols().line(grid);
  }

  static @Nullable BigDecimal micros(@Nullable Number nanos) {
    return nanos == null ? null : Figures.plain(nanos.doubleValue() / 1000);
  }
}
