package sudokulab.backend.worker;

import java.io.Serializable;
import sudokulab.solver.Backend;

/** Makes a backend inside a worker. It is sent there, so it must hold only plain data. */
@FunctionalInterface
public interface Recipe extends Serializable {
  /** Makes the backend, or throws an exception whose message says why it cannot. */
  Backend make();
}
