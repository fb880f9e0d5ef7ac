package sudokulab.logic;

/** A digit in a cell, to be placed or removed. */
record Candidate(int cell, int digit) {}
