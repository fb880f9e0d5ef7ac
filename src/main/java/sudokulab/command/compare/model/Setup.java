package sudokulab.command.compare.model;

import java.util.List;

/** Who is compared, and how. Every list of answers or standings is in the order of the entrants. */
public record Setup(List<BackendInfo> entrants, Plan plan) {
  /** Returns the name of the backend at a position. */
  public String name(int backend) {
    return entrants.get(backend).name();
  }
}
