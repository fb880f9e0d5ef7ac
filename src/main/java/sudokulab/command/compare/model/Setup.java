package sudokulab.command.compare.model;

import java.util.List;

/** Who is compared, and how. Every list of claims or scores is in the order of the backends. */
public record Setup(List<BackendInfo> backends, Plan plan) {
  /** Returns the name of the backend at a position. */
  public String name(int backend) {
    return backends.get(backend).name();
  }
}
