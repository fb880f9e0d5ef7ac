package sudokulab.explain.technique;

/** One use of a technique. */
public record Step(Technique technique, Deduction deduction) {}
