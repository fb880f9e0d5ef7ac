"use strict";

/**
 * Draws a grid in SVG, one unit to a cell, for every page. A shape is what Boards.shape gives: the
 * size, each cell's region, and the further rules, which rules.js paints. Each cell is a group that carries
 * its number in data-cell, so that a page can listen for clicks.
 */
class Board {
  /** Past this size, a cell shows its candidates only when at most four are left. */
  static LARGEST_WITH_ALL_CANDIDATES = 16;

  /** Returns a picture of a grid, given as a line. Givens are bold, and marked cells are ringed. */
  static picture(shape, {givens, grid = givens, marked = []}, cellPixels) {
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    set(svg, {class: "board", role: "img", "aria-label": grid, width: shape.size * cellPixels});
    const board = new Board(svg, shape);
    const [given, shown] = [givens, grid].map(line => line.split(line.includes(" ") ? " " : ""));
    shown.slice(0, given.length).forEach((symbol, cell) => board.show(cell, {
      classes: [given[cell] === "." ? "" : "given", marked.includes(cell) ? "marked" : ""],
      text: symbol === "." ? "" : symbol,
    }));
    return svg;
  }

  /** Returns a list that says what each kind of rule asks, since not all can be drawn. */
  static legend(shape) {
    const list = Object.assign(document.createElement("ul"), {className: "rule-legend"});
    for (const {kind, text} of shape.legend) {
      // Lines differ only in their colours.
      const line = PAINTERS[kind]?.isLine;
      const key = Object.assign(document.createElement("span"), {className: `rule ${kind}`, textContent: "\u25ac "});
      list.appendChild(document.createElement("li")).append(line ? key : "", text);
    }
    return list;
  }

  /** With numbered, the rows and columns get their numbers. */
  constructor(svg, {size, regions, drawings, margin = .05}, numbered = false) {
    Object.assign(this, {size, margin, clones: 0, labels: [], indents: []});
    const [under, cells, over] = [0, 1, 2].map(() => draw(svg, "g", {}));
    Object.assign(this, {under, over});
    draw(over, "path", {class: "regions", d: this.borders(regions)});
    drawings.forEach(drawing => PAINTERS[drawing.kind]?.(this, drawing));
    this.drawLabels();
    const height = numbered ? .2 + size / 100 : 0;
    this.before = this.margin + 1.5 * height;
    this.side = this.before + size + this.margin;
    for (let i = 0; numbered && i < size; i++) {
      write(over, "number", i + .5, .7 * height - this.before, height, i + 1);
      write(over, "number", .7 * height - this.before, i + .5, height, i + 1);
    }
    svg.setAttribute("viewBox", `${-this.before} ${-this.before} ${this.side} ${this.side}`);
    this.cells = regions.map((_, cell) => this.drawCell(cells, cell));
  }

  /** Labels in the corner of a cell stand side by side, and clear of a circle on that corner. */
  drawLabels() {
    for (const {cell, text} of this.labels) {
      const {x, y} = this.corner(cell);
      const indent = this.indents[cell] ?? 0;
      write(this.over, "sum", x + .05 + indent, y + .14, .21, text);
      this.indents[cell] = indent + .13 * (String(text).length + .7);
    }
  }

  corner(cell) {
    return {x: cell % this.size, y: Math.floor(cell / this.size)};
  }

  centre(cell) {
    const {x, y} = this.corner(cell);
    return {x: x + .5, y: y + .5};
  }

  drawCell(layer, cell) {
    const {x, y} = this.corner(cell);
    const group = draw(layer, "g", {class: "cell", "data-cell": cell, transform: `translate(${x},${y})`});
    draw(group, "title", {}, `r${y + 1}c${x + 1}`);
    draw(group, "rect", {width: 1, height: 1});
    draw(group, "circle", {cx: .5, cy: .5, r: this.crowded ? .33 : .4});
    const digit = write(group, "digit", .5, .5, .56);
    return {group, digit, candidates: draw(group, "g", {class: "candidates"})};
  }

  borders(regions) {
    const size = this.size;
    return `M0,0H${size}V${size}H0Z` + regions.map((region, cell) => {
      const {x, y} = this.corner(cell);
      return (x > 0 && regions[cell - 1] !== region ? `M${x},${y}v1` : "")
        + (y > 0 && regions[cell - size] !== region ? `M${x},${y}h1` : "");
    }).join("");
  }

  /** Returns the path around some cells. Each side is drawn inside its cell, and meets the next. */
  outline(cells, inset) {
    const corners = cells.map(cell => this.corner(cell));
    const has = (x, y) => corners.some(corner => corner.x === x && corner.y === y);
    let path = "";
    for (const {x, y} of corners) {
      for (const [dx, dy] of [[0, -1], [1, 0], [0, 1], [-1, 0]]) {
        if (!has(x + dx, y + dy)) {
          const ends = [[dy, dx], [-dy, -dx]].map(([ax, ay]) => {
            const turn = !has(x + ax, y + ay) ? -inset : has(x + ax + dx, y + ay + dy) ? inset : 0;
            return [x + .5 + dx * (.5 - inset) + ax * (.5 + turn), y + .5 + dy * (.5 - inset) + ay * (.5 + turn)];
          });
          path += `M${ends[0]}L${ends[1]}`;
        }
      }
    }
    return path;
  }

  /** Fills one cell. Each of its candidates is a digit, the symbol for it, and perhaps a class. */
  show(cell, {classes = [], text = "", candidates = []}) {
    const parts = this.cells[cell];
    const key = JSON.stringify([classes, text, candidates]);
    if (parts.key === key) {
      return;
    }
    parts.key = key;
    parts.group.setAttribute("class", ["cell", ...classes].join(" "));
    parts.digit.textContent = text;
    parts.candidates.replaceChildren();
    const all = this.size <= Board.LARGEST_WITH_ALL_CANDIDATES;
    const across = all ? Math.ceil(Math.sqrt(this.size)) : 2;
    // A cage's outline and sum need the edge of the cell.
    const [left, top, side] = this.crowded ? [.16, .23, .68] : [.06, .06, .88];
    (all || candidates.length <= 4 ? candidates : []).forEach(({digit, symbol, kind = ""}, index) => {
      const slot = all ? digit - 1 : index;
      const x = left + side * (slot % across + .5) / across;
      const y = top + side * (Math.floor(slot / across) + .5) / across;
      write(parts.candidates, kind, x, y, Math.min(.3, .88 * side / across), symbol);
    });
  }
}

/** Browsers round a font's baseline to whole units, so text is set large and scaled down. */
function write(parent, kind, x, y, height, text = "") {
  const transform = `translate(${x},${y}) scale(${height / 100})`;
  return draw(parent, "text", {class: kind, transform, "font-size": 100}, text);
}

function draw(parent, tag, attributes, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  set(element, attributes);
  element.textContent = text;
  return parent.appendChild(element);
}

function set(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
}

/** What the page was filled with. A figure with data-picture gets that one of its pictures. */
const data = JSON.parse(document.getElementById("data").textContent);
for (const figure of document.querySelectorAll("figure[data-picture]")) {
  const picture = data.pictures[figure.dataset.picture];
  const shape = data.shapes[picture.shape];
  figure.append(Board.picture(shape, picture, 34), Board.legend(shape));
}
