package sudokulab.command.explain.technique;

/** One use of a technique. */
public record Step(Technique technique, Deduction deduction) {}
