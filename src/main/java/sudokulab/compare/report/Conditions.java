package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Plan;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.Figures;
import sudokulab.io.report.Block;

/** What it takes to repeat a comparison: the engines, their options, the limits and the machine. */
final class Conditions {
  private Conditions() {}

  static Block.Facts of(Comparison comparison) {
    List<Block.Fact> lines = new ArrayList<>();
    for (BackendInfo info : comparison.setup().backends()) {
      String nodes =
          info.nodeUnit().equals(NamedBackend.NO_NODES) ? "" : ", counting " + info.nodeUnit();
      String options = info.options().isEmpty() ? "" : "; " + options(info);
      Block.Fact shared = new Block.Fact("submissions", "command=" + info.options().get("command"));
      if (!League.isSubmission(info)) {
        String definition = info.definition().isEmpty() ? "" : info.definition() + "; ";
        lines.add(new Block.Fact(info.name(), definition + info.engine() + nodes + options));
      } else if (!lines.contains(shared)) {
        lines.add(shared);
      }
    }
    Map<Plan, List<String>> plans = comparison.setup().namesByPlan();
    plans.forEach(
        (plan, names) -> {
          String who = plans.size() > 1 ? " (" + String.join(", ", names) + ")" : "";
          lines.add(new Block.Fact("settings", String.join(" ", plan.options()) + who));
        });
    for (Machine machine : comparison.machines()) {
      String cores = Figures.count(machine.cores(), "core");
      lines.add(
          new Block.Fact(
              "machine", String.join(", ", machine.cpu(), cores, machine.os(), machine.jdk())));
    }
    return new Block.Facts(lines);
  }

  static String options(BackendInfo info) {
    return info.options().entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(Collectors.joining(" "));
  }
}
