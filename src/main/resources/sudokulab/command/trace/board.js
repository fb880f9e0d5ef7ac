/** Draws a grid in SVG, one unit to a cell. */
class Board {
  /** Past this size, a cell shows its candidates only when at most four are left. */
  static LARGEST_WITH_ALL_CANDIDATES = 16;

  constructor(svg, puzzle) {
    const size = puzzle.size;
    this.puzzle = puzzle;
    svg.setAttribute("viewBox", `-.05 -.05 ${size + .1} ${size + .1}`);
    for (const cell of puzzle.windows) {
      draw(svg, "rect", {class: "window", ...this.corner(cell), width: 1, height: 1});
    }
    if (puzzle.diagonals) {
      draw(svg, "path", {class: "diagonal", d: `M0,0L${size},${size}`});
      draw(svg, "path", {class: "diagonal", d: `M${size},0L0,${size}`});
    }
    this.cells = puzzle.givens.map((_, cell) => this.drawCell(svg, cell));
    draw(svg, "path", {class: "regions", d: this.regionBorders()});
    puzzle.cages.forEach(cage => this.drawCage(svg, cage));
  }

  corner(cell) {
    return {x: cell % this.puzzle.size, y: Math.floor(cell / this.puzzle.size)};
  }

  drawCell(svg, cell) {
    const {x, y} = this.corner(cell);
    const group = draw(svg, "g", {transform: `translate(${x},${y})`});
    draw(group, "title", {}, `r${y + 1}c${x + 1}`);
    draw(group, "rect", {width: 1, height: 1});
    draw(group, "circle", {cx: .5, cy: .5, r: this.puzzle.cages.length ? .33 : .4});
    const digit = write(group, "digit", .5, .5, .56);
    return {group, digit, candidates: draw(group, "g", {class: "candidates"})};
  }

  regionBorders() {
    const {size, regions} = this.puzzle;
    return `M0,0H${size}V${size}H0Z` + regions.map((region, cell) => {
      const {x, y} = this.corner(cell);
      return (x > 0 && regions[cell - 1] !== region ? `M${x},${y}v1` : "")
        + (y > 0 && regions[cell - size] !== region ? `M${x},${y}h1` : "");
    }).join("");
  }

  /** Draws each outer side a little inside its cell, and lengthens it to meet the next. */
  drawCage(svg, {sum, cells}) {
    const inset = .07;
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
    draw(svg, "path", {class: "cage", d: path});
    const first = this.corner(Math.min(...cells));
    write(svg, "sum", first.x + .05, first.y + .14, .21, sum);
  }

  /** Shows the cells, and marks what the last step did. */
  show({cells, last, undone}) {
    const dead = last?.action === "dead-end";
    const house = this.puzzle.houses[last?.house] ?? [];
    const ghosts = new Map(undone.map(step => [step.cell, step]));
    cells.forEach(({digit, role, candidates}, cell) => {
      const current = cell === last?.cell;
      const ghost = ghosts.get(cell);
      const view = {classes: ["cell", role], text: digit ? this.puzzle.symbols[digit] : "", candidates, pruned: []};
      if (house.includes(cell)) {
        view.classes.push(dead ? "dead" : "reason");
      }
      if (current) {
        view.classes.push(dead ? "dead blamed" : "current");
        view.pruned = last.action === "prune" ? last.digits : [];
      }
      if (ghost) {
        view.classes.push("undone", ghost.action);
        Object.assign(view, {text: this.puzzle.symbols[ghost.digits[0]], candidates: []});
      } else if (current && dead && !digit) {
        Object.assign(view, {text: "\u00d7", candidates: []});
      }
      this.showCell(this.cells[cell], view);
    });
  }

  showCell(parts, view) {
    const key = JSON.stringify(view);
    if (parts.key === key) {
      return;
    }
    parts.key = key;
    parts.group.setAttribute("class", view.classes.join(" "));
    parts.digit.textContent = view.text;
    parts.candidates.replaceChildren();
    const digits = [...view.candidates, ...view.pruned];
    const all = this.puzzle.size <= Board.LARGEST_WITH_ALL_CANDIDATES;
    const across = all ? Math.ceil(Math.sqrt(this.puzzle.size)) : 2;
    // A cage's outline and sum need the edge of the cell.
    const [left, top, side] = this.puzzle.cages.length ? [.16, .23, .68] : [.06, .06, .88];
    (all || digits.length <= 4 ? digits : []).forEach((digit, index) => {
      const slot = all ? digit - 1 : index;
      const x = left + side * (slot % across + .5) / across;
      const y = top + side * (Math.floor(slot / across) + .5) / across;
      const kind = view.pruned.includes(digit) ? "pruned" : "";
      write(parts.candidates, kind, x, y, Math.min(.3, .88 * side / across), this.puzzle.symbols[digit]);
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
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return parent.appendChild(element);
}
