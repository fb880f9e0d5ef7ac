"use strict";

/**
 * The grid. The shared Board draws it, and an ARIA grid of empty cells lies over the drawing to take
 * the focus and the taps.
 */
const grid = {
  root: byId("editor"),
  cursor: 0,

  build(shape, drafted) {
    const focused = this.root.contains(document.activeElement);
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    set(svg, {class: "board", "aria-hidden": true});
    this.board = new Board(svg, {...shape, ...drafted}, true);
    this.root.style.setProperty("--size", shape.size);
    this.root.style.setProperty("--before", `${100 * this.board.before / this.board.side}%`);
    this.root.style.setProperty("--after", `${100 * this.board.margin / this.board.side}%`);
    this.root.querySelector("svg").replaceWith(svg);
    byId("legend").replaceChildren(Board.legend(shape));
    if (this.cells?.length !== shape.regions.length) {
      this.cells = shape.regions.map(() => make("div"));
      this.cells.forEach(cell => set(cell, {role: "gridcell"}));
      this.root.querySelector("[role=grid]").replaceChildren(...range(shape.size).map(y => {
        const row = make("div");
        set(row, {role: "row"});
        row.append(...this.cells.slice(y * shape.size, (y + 1) * shape.size));
        return row;
      }));
      this.select(0, focused);
    }
  },

  select(cell, focus = true) {
    this.cursor = cell;
    this.moved = true;
    this.cells.forEach((element, i) => set(element, {tabindex: i === cell ? 0 : -1, "aria-selected": i === cell}));
    const {x, y} = this.board.corner(cell);
    Object.assign(byId("spot").style, {left: `${100 * x / 9}%`, top: `${100 * y / 9}%`});
    if (focus) {
      this.cells[cell].focus();
    }
  },

  draw(puzzle) {
    const {rules: {shape, groups}, digits, doubtful = [], draft} = puzzle;
    if (this.shape !== shape || this.draft !== draft) {
      Object.assign(this, {shape, draft});
      this.build(shape, draftShape(puzzle));
    }
    const clashes = new Set(groups.flatMap(group =>
      group.filter(cell => digits[cell] && group.some(other => other !== cell && digits[other] === digits[cell]))));
    const marksOf = draft ? draftMarks(puzzle) : hintMarks(puzzle) ?? verdictMarks();
    digits.forEach((given, cell) => {
      const {classes = [], digit = 0, candidates = [], words = ""} = marksOf(cell);
      const [clash, doubt] = [clashes.has(cell), doubtful.includes(cell)];
      this.board.show(cell, {
        classes: [...classes, given ? "given" : "solved", clash ? "marked" : "", doubt ? "noted" : ""],
        text: given || digit || "",
        candidates: given && !draft ? [] : candidates.map(candidate => ({symbol: candidate.digit, ...candidate})),
      });
      const {x, y} = this.board.corner(cell);
      set(this.cells[cell], {"aria-label": [`row ${y + 1}`, `column ${x + 1}`, given || "empty", clash && "clashes",
        doubt && "doubtful", !given && digit && `solved as ${digit}`, words].filter(part => part).join(", ")});
    });
    this.root.classList.toggle("drawing", !!draft);
  },
};

/** A tap moves the cursor. While a clue is drawn it also picks the cell, and so does a drag through its middle. */
grid.root.onpointerdown = event => {
  const cell = grid.cells.indexOf(event.target);
  if (cell >= 0 && event.button === 0) {
    grid.select(cell);
    // A cell is taken back only when the finger lifts, because a drag may go on from it.
    grid.pressed = current().draft?.cells.includes(cell) ? cell : null;
    if (grid.pressed === null) {
      pick(cell);
    }
  }
};
grid.root.onpointerup = () => {
  if (grid.pressed === grid.cursor) {
    pick(grid.cursor);
  }
  grid.pressed = null;
};
grid.root.onpointermove = ({clientX, clientY, buttons}) => {
  const cell = buttons && current().draft ? grid.cells.indexOf(document.elementFromPoint(clientX, clientY)) : -1;
  if (cell >= 0 && cell !== grid.cursor) {
    const {x, y, width} = grid.cells[cell].getBoundingClientRect();
    if (Math.hypot(clientX - x - width / 2, clientY - y - width / 2) < .42 * width) {
      grid.select(cell);
      grid.pressed = null;
      pick(cell, true);
    }
  }
};

views.push(puzzle => grid.draw(puzzle));
