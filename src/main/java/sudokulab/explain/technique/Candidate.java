package sudokulab.explain.technique;

/** A digit in a cell, to be placed or removed. */
public record Candidate(int cell, int digit) {}
