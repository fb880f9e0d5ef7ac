"use strict";

/**
 * The grid that is typed into. The shared Board draws it, and an ARIA grid of empty cells lies over
 * the drawing to take the focus, the keys and the taps. It fires "puzzle" on the document after each
 * change.
 */
class Editor {
  static MOVES = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0]};

  /** Earlier states, for undo. A state is a puzzle as the server described it, with its digits. */
  history = [];
  selected = 0;

  /** Gives what to add to an empty cell's drawing: classes, a digit or candidates, and words. */
  annotate = () => ({});

  constructor(root) {
    this.root = root;
    root.addEventListener("keydown", event => this.press(event));
  }

  set(puzzle) {
    this.history.push(...this.puzzle ? [this.puzzle] : []);
    this.restore(puzzle);
  }

  undo() {
    if (this.history.length) {
      this.restore(this.history.pop());
    }
  }

  restore(puzzle) {
    const redraw = puzzle.shape !== this.puzzle?.shape;
    this.puzzle = puzzle;
    if (redraw) {
      this.build();
    }
    document.dispatchEvent(new Event("puzzle"));
  }

  build() {
    const {shape, symbols} = this.puzzle;
    const focused = this.root.contains(document.activeElement);
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    set(svg, {class: "board", "aria-hidden": true});
    this.board = new Board(svg, shape);
    this.cells = shape.regions.map((_, cell) => make("div", {role: "gridcell", onclick: () => this.select(cell)}));
    const grid = make("div", {role: "grid", ariaLabel: "Givens. Arrows move, digits fill, Delete erases."});
    for (let first = 0; first < this.cells.length; first += shape.size) {
      grid.appendChild(make("div", {role: "row"})).append(...this.cells.slice(first, first + shape.size));
    }
    this.root.style.setProperty("--size", shape.size);
    this.root.style.setProperty("--margin", `${100 * this.board.margin / (shape.size + 2 * this.board.margin)}%`);
    this.root.replaceChildren(svg, grid);
    byId("legend").replaceChildren(Board.legend(shape));
    byId("keypad").replaceChildren(...symbols.slice(1).map((textContent, i) =>
      make("button", {textContent, onclick: () => this.enter(i + 1)})));
    this.select(0, focused);
  }

  select(cell, focus = true) {
    this.selected = cell;
    this.cells.forEach((element, i) => Object.assign(element, {tabIndex: i === cell ? 0 : -1, ariaSelected: i === cell}));
    const {x, y} = this.board.corner(cell);
    Object.assign(byId("spot").style, {left: `${100 * x / 9}%`, top: `${100 * y / 9}%`});
    if (focus) {
      this.cells[cell].focus();
    }
  }

  /** Typing in a doubtful cell settles it, even with the digit that it had. */
  enter(digit) {
    const {digits, doubtful = []} = this.puzzle;
    const cell = this.selected;
    if (digits[cell] !== digit || doubtful.includes(cell)) {
      this.set({...this.puzzle, digits: digits.with(cell, digit), doubtful: doubtful.filter(other => other !== cell)});
    }
  }

  press(event) {
    const {size} = this.puzzle.shape;
    const {x, y} = this.board.corner(this.selected);
    const move = {...Editor.MOVES, Home: [0, -x], End: [0, size - 1 - x]}[event.key];
    const digit = this.puzzle.symbols.indexOf(event.key.toUpperCase());
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (move) {
      this.select((y + move[0] + size) % size * size + (x + move[1] + size) % size);
    } else if (digit > 0 || ["Backspace", "Delete", "0", ".", " "].includes(event.key)) {
      this.enter(Math.max(0, digit));
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Returns the cells whose digit stands twice where digits must differ. */
  clashes() {
    const {groups, digits} = this.puzzle;
    return new Set(groups.flatMap(group =>
      group.filter(cell => digits[cell] && group.some(other => other !== cell && digits[other] === digits[cell]))));
  }

  draw() {
    const {digits, symbols, doubtful = []} = this.puzzle;
    const clashes = this.clashes();
    digits.forEach((given, cell) => {
      const {classes = [], digit = 0, candidates = [], words = ""} = given ? {} : this.annotate(cell);
      const [clash, doubt] = [clashes.has(cell), doubtful.includes(cell)];
      this.board.show(cell, {
        classes: [...classes, given ? "given" : "solved", clash ? "marked" : "", doubt ? "noted" : ""],
        text: given || digit ? symbols[given || digit] : "",
        candidates: candidates.map(candidate => ({...candidate, symbol: symbols[candidate.digit]})),
      });
      const {x, y} = this.board.corner(cell);
      this.cells[cell].ariaLabel = [`row ${y + 1}`, `column ${x + 1}`, given ? symbols[given] : "empty",
        clash && "clashes", doubt && "doubtful", digit && `solved as ${symbols[digit]}`, words].filter(part => part).join(", ");
    });
    byId("undo").disabled = !this.history.length;
  }
}

const editor = new Editor(byId("editor"));
const chosenBackends = () => [...document.querySelectorAll("[name=backend]:checked")].map(box => box.value);

/** Returns the state of the page, as the server takes it. */
const question = () => JSON.stringify(
  {rules: editor.puzzle.rules, digits: editor.puzzle.digits, backends: chosenBackends(), count: byId("count").checked});

byId("erase").onclick = () => editor.enter(0);
byId("undo").onclick = () => editor.undo();
byId("clear").onclick = () => editor.set(data.empty);
document.addEventListener("keydown", event => {
  if (event.key === "z" && (event.ctrlKey || event.metaKey) && event.target.tagName !== "TEXTAREA") {
    event.preventDefault();
    editor.undo();
  }
});
