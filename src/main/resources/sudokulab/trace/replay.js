"use strict";

/** The state of one recorded search after any number of its steps. */
class Replay {
  constructor(puzzle, trace) {
    const distinct = trace.distinct.map(([action, cell, digits, house, depth, sentence]) =>
      ({action, cell, digits, house, depth, sentence}));
    this.puzzle = puzzle;
    this.steps = trace.order.map(number => distinct[number]);
    this.groups = [...puzzle.houses, ...puzzle.cages];
  }

  /** Replays from the start, which is quick enough even at the cap and needs no undoing. */
  after(count) {
    const inForce = [];
    const guessStarts = [];
    const counts = {"guess": 0, "forced": 0, "dead-end": 0};
    let undone = [];
    for (let i = 0; i < count; i++) {
      const step = this.steps[i];
      if (step.action in counts) {
        counts[step.action]++;
      }
      if (step.action === "guess") {
        guessStarts.push(inForce.length);
      }
      if (step.action === "backtrack") {
        undone = inForce.splice(guessStarts[step.depth]);
        guessStarts.length = step.depth;
      } else if (["guess", "forced", "prune"].includes(step.action)) {
        inForce.push(step);
      }
    }
    const last = this.steps[count - 1];
    return {
      last,
      cells: this.cells(inForce),
      undone: last?.action === "backtrack" ? undone.filter(step => step.action !== "prune") : [],
      counts: {...counts, step: count, depth: guessStarts.length},
    };
  }

  /** Returns each cell's digit and how it got there, or else its candidates. */
  cells(inForce) {
    const cells = this.puzzle.givens.map(digit => ({digit, role: digit ? "given" : "", out: []}));
    for (const step of inForce) {
      if (step.action === "prune") {
        step.digits.forEach(digit => cells[step.cell].out[digit] = true);
      } else {
        Object.assign(cells[step.cell], {digit: step.digits[0], role: step.action});
      }
    }
    for (const group of this.groups) {
      const held = group.map(cell => cells[cell].digit);
      group.filter(cell => !cells[cell].digit)
        .forEach(cell => held.forEach(digit => cells[cell].out[digit] = true));
    }
    const digits = Array.from({length: this.puzzle.size}, (_, i) => i + 1);
    return cells.map(({digit, role, out}) =>
      ({digit, role, candidates: digit ? [] : digits.filter(candidate => !out[candidate])}));
  }
}
