package sudokulab.backend.worker;

import sudokulab.solver.Backend;

/** The JVM in which a backend runs. A fair timing treats a worker's JVM as it treats this one. */
public interface Jvm {
  /** The JVM that runs the command. */
  Jvm THIS =
      new Jvm() {
        @Override
        public ProcessorTime processorTime() {
          return ProcessorTime.here();
        }

        @Override
        public void collectGarbage() {
          System.gc();
        }
      };

  /** Returns where a backend runs. */
  static Jvm of(Backend backend) {
    return backend instanceof Jvm worker ? worker : THIS;
  }

  /** Returns the processor time that it has used so far. */
  ProcessorTime processorTime();

  /** Collects its garbage now. */
  void collectGarbage();
}
