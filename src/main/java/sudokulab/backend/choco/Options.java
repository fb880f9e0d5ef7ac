package sudokulab.backend.choco;

/** The options that {@link ChocoProvider} describes. */
record Options(
    String consistency,
    String search,
    boolean restarts,
    boolean learning,
    boolean implied,
    boolean lean) {}
