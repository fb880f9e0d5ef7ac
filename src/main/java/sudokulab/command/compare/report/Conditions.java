package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.command.compare.model.BackendInfo;
import sudokulab.command.compare.model.Machine;
import sudokulab.command.compare.model.Plan;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.io.Figures;
import sudokulab.io.Printable;

/** What it takes to repeat a comparison: the engines, their options, the limits and the machine. */
final class Conditions {
  /** One line of the record. */
  record Line(String label, String text) {
    Line {
      label = Printable.of(label);
      text = Printable.of(text);
    }
  }

  private Conditions() {}

  static List<Line> of(Comparison comparison) {
    List<Line> lines = new ArrayList<>();
    for (BackendInfo info : comparison.setup().backends()) {
      String nodes =
          info.nodeUnit().equals(NamedBackend.NO_NODES) ? "" : ", counting " + info.nodeUnit();
      String options = info.options().isEmpty() ? "" : "; " + options(info);
      Line shared = new Line("submissions", "command=" + info.options().get("command"));
      if (!League.isSubmission(info)) {
        lines.add(new Line(info.name(), info.engine() + nodes + options));
      } else if (!lines.contains(shared)) {
        lines.add(shared);
      }
    }
    lines.add(new Line("settings", settings(comparison.setup().plan())));
    for (Machine machine : comparison.machines()) {
      String cores = Figures.count(machine.cores(), "core");
      lines.add(
          new Line(
              "machine", String.join(", ", machine.cpu(), cores, machine.os(), machine.jdk())));
    }
    return lines;
  }

  static String options(BackendInfo info) {
    return info.options().entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(Collectors.joining(" "));
  }

  private static String settings(Plan plan) {
    return ("--limit " + plan.limits().solutions())
        + (" --timeout " + Figures.typed(plan.limits().time()))
        + (" --seed " + plan.seed())
        + (plan.repeat() > 1 ? " --repeat " + plan.repeat() : "")
        + (plan.shuffle() ? " --shuffle" : "")
        + (plan.sample() > 0 ? " --sample " + plan.sample() : "")
        + (" --threads " + plan.threads())
        + (" --warmup " + Figures.typed(plan.warmUp()));
  }
}
