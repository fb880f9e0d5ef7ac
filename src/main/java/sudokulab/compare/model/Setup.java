package sudokulab.compare.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Who is compared, and how. Every list of claims or scores is in the order of the backends.
 *
 * @param plans one for each backend. They differ only if journals of several runs were merged.
 */
public record Setup(List<BackendInfo> backends, List<Plan> plans) {
  /** Sets up one run. */
  public Setup(List<BackendInfo> backends, Plan plan) {
    this(backends, Collections.nCopies(backends.size(), plan));
  }

  /** Returns the name of the backend at a position. */
  public String name(int backend) {
    return backends.get(backend).name();
  }

  /** Returns the plan of the run, or of the first run if there were several. */
  public Plan plan() {
    return plans.get(0);
  }

  /** Returns the plan under which the backend at a position ran. */
  public Plan plan(int backend) {
    return plans.get(backend);
  }

  /** Returns each plan once, with the names of the backends that ran under it. */
  public Map<Plan, List<String>> namesByPlan() {
    Map<Plan, List<String>> names = new LinkedHashMap<>();
    for (int i = 0; i < plans.size(); i++) {
      names.computeIfAbsent(plans.get(i), plan -> new ArrayList<>()).add(name(i));
    }
    return names;
  }
}
