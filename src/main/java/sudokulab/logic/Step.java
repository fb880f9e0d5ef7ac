package sudokulab.logic;

/** One use of a technique. */
record Step(Technique technique, Deduction deduction) {}
