"use strict";

const grouped = number => number.toLocaleString("en-US");

/** One backend's board, sentence, counters and plot. */
class Panel {
  static PLOT_COLUMNS = 600;

  constructor(parent, puzzle, trace, seek) {
    const root = parent.appendChild(document.getElementById("panel").content.firstElementChild.cloneNode(true));
    this.find = selector => root.querySelector(selector);
    this.trace = trace;
    this.replay = new Replay(puzzle, trace);
    this.length = this.replay.steps.length;
    this.firstSolution = this.replay.steps.findIndex(step => step.action === "solution");
    this.puzzle = puzzle;
    this.board = new Board(this.find(".board"), puzzle.shape);
    this.find(".board").setAttribute("aria-label", `The grid as ${trace.name} fills it`);
    this.find("h2").textContent = trace.name;
    this.find(".summary").classList.toggle("cut", trace.cut);
    this.drawPlot();
    this.find(".plot").addEventListener("click", event => {
      const box = event.currentTarget.getBoundingClientRect();
      seek(Math.round((event.clientX - box.left) / box.width * this.length));
    });
  }

  /** Each column of the plot spans the least and the greatest depth among its steps. */
  drawPlot() {
    const steps = this.replay.steps;
    const deepest = steps.reduce((most, step) => Math.max(most, step.depth), 0);
    const height = depth => 1 - depth / Math.max(1, deepest);
    const width = Math.ceil(steps.length / Panel.PLOT_COLUMNS);
    let depths = "M0,1";
    let solutions = "";
    for (let from = 0; from < steps.length; from += width) {
      const column = steps.slice(from, from + width);
      const levels = column.map(step => step.depth);
      const x = (from + column.length) / steps.length;
      depths += `H${x}V${height(Math.max(...levels))}V${height(Math.min(...levels))}`;
      solutions += column.some(step => step.action === "solution") ? `M${x},0V1` : "";
    }
    this.find(".depths").setAttribute("d", depths);
    this.find(".solutions").setAttribute("d", solutions);
    this.find("figcaption").textContent = `Depth (0 to ${deepest}) over ${grouped(steps.length)} steps`
      + (solutions ? "; dashes mark a solution" : "");
  }

  /** Any position past the last step shows how the search ended, with its first solution. */
  show(position) {
    const clamped = Math.min(position, this.length + 1);
    if (clamped === this.position) {
      return;
    }
    this.position = clamped;
    const count = Math.min(position, this.length);
    const state = this.replay.after(count);
    let sentence = state.last?.sentence ?? "The givens, and the candidates that they leave.";
    if (position > this.length) {
      const cells = this.firstSolution < 0 ? state.cells : this.replay.after(this.firstSolution).cells;
      Object.assign(state, {cells, last: undefined, undone: []});
      sentence = this.trace.ending + (this.firstSolution < 0 ? "" : " This is the first solution found.");
    }
    this.showCells(state);
    this.find(".summary").textContent = this.trace.cut || position >= this.length ? this.trace.ending
      : `Step ${grouped(count)} of ${grouped(this.length)}`;
    this.find(".sentence").textContent = sentence;
    this.find(".sentence").classList.toggle("red", ["dead-end", "backtrack"].includes(state.last?.action));
    for (const [name, value] of Object.entries(state.counts)) {
      this.find(`[data-counter=${name}]`).textContent = grouped(value);
    }
    this.find(".cursor").setAttribute("d", `M${count / Math.max(1, this.length)},0V1`);
  }

  /** Shows the cells, and marks what the last step did. */
  showCells({cells, last, undone}) {
    const {houses, symbols} = this.puzzle;
    const dead = last?.action === "dead-end";
    const ghosts = new Map(undone.map(step => [step.cell, step]));
    const marks = (digits, kind) => digits.map(digit => ({digit, symbol: symbols[digit], kind}));
    cells.forEach(({digit, role, candidates}, cell) => {
      const current = cell === last?.cell;
      const ghost = ghosts.get(cell);
      const view = {classes: [role], text: digit ? symbols[digit] : "", candidates: marks(candidates)};
      if (houses[last?.house]?.includes(cell)) {
        view.classes.push(dead ? "dead" : "reason");
      }
      if (current) {
        view.classes.push(dead ? "dead blamed" : "current");
        view.candidates.push(...marks(last.action === "prune" ? last.digits : [], "pruned"));
      }
      if (ghost) {
        view.classes.push("undone", ghost.action);
        Object.assign(view, {text: symbols[ghost.digits[0]], candidates: []});
      } else if (current && dead && !digit) {
        Object.assign(view, {text: "\u00d7", candidates: []});
      }
      this.board.show(cell, view);
    });
  }
}
