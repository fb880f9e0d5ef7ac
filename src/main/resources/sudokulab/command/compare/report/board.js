'use strict';

const data = JSON.parse(document.getElementById('data').textContent);

/** The side of a cell, in the units of a board's view box. */
const CELL = 10;

function svg(name, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return element;
}

/** Returns the path around each group of cells, drawn `inset` inside their edges. */
function outline(size, groups, inset) {
  const groupAt = (row, column) =>
    row < 0 || column < 0 || row >= size || column >= size ? undefined : groups[row * size + column];
  let path = '';
  groups.forEach((group, cell) => {
    const row = Math.floor(cell / size);
    const column = cell % size;
    const joins = (down, right) => groupAt(row + down, column + right) === group;
    const left = column * CELL + (joins(0, -1) ? 0 : inset);
    const right = (column + 1) * CELL - (joins(0, 1) ? 0 : inset);
    const top = row * CELL + (joins(-1, 0) ? 0 : inset);
    const bottom = (row + 1) * CELL - (joins(1, 0) ? 0 : inset);
    path += joins(-1, 0) ? '' : `M${left} ${top}H${right}`;
    path += joins(1, 0) ? '' : `M${left} ${bottom}H${right}`;
    path += joins(0, -1) ? '' : `M${left} ${top}V${bottom}`;
    path += joins(0, 1) ? '' : `M${right} ${top}V${bottom}`;
  });
  return path;
}

/** Draws a grid under its rules. Givens are bold, and marked cells are ringed. */
function board({shape, givens, grid = givens, marked = []}, cellPixels) {
  const {size, regions, diagonals, windows, cages} = data.shapes[shape];
  const side = size * CELL;
  const root = svg('svg', {
    class: 'board', role: 'img', 'aria-label': grid, width: size * cellPixels,
    viewBox: `-1 -1 ${side + 2} ${side + 2}`,
  });
  const add = (...what) => root.append(svg(...what));
  const x = (cell) => (cell % size) * CELL;
  const y = (cell) => Math.floor(cell / size) * CELL;
  const symbols = (line) => line.split(line.includes(' ') ? ' ' : '');

  windows.forEach((cell) => add('rect', {class: 'window', x: x(cell), y: y(cell), width: CELL, height: CELL}));
  add('path', {class: 'cells', d: outline(size, regions.map((_, cell) => cell), 0)});
  add('path', {class: 'regions', d: outline(size, regions, 0)});
  if (diagonals) {
    add('path', {class: 'diagonals', d: `M0 0L${side} ${side}M${side} 0L0 ${side}`});
  }
  marked.forEach((cell) => add('circle', {class: 'marked', cx: x(cell) + CELL / 2, cy: y(cell) + CELL / 2, r: 4}));

  const cageOf = [];
  cages.forEach((cage, number) => cage.cells.forEach((cell) => (cageOf[cell] = number)));
  add('path', {class: 'cages', d: outline(size, cageOf, 1.1)});
  for (const {sum, cells} of cages) {
    const first = Math.min(...cells);
    add('text', {class: 'sum', x: x(first) + 0.9, y: y(first) + 2.1}, sum);
  }

  const given = symbols(givens);
  symbols(grid).forEach((symbol, cell) => {
    if (symbol !== '.') {
      const kind = given[cell] === '.' ? 'digit' : 'given';
      add('text', {class: kind, x: x(cell) + CELL / 2, y: y(cell) + CELL / 2}, symbol);
    }
  });
  return root;
}

for (const figure of document.querySelectorAll('figure[data-picture]')) {
  figure.append(board(data.pictures[figure.dataset.picture], 34));
}
