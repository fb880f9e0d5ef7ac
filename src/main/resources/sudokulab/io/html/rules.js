"use strict";

/**
 * How each kind of rule is drawn, the way setters draw it. A painter gets the board and the rule's
 * cells and values. A rule with no painter is only named in the board's legend.
 */
const PAINTERS = (() => {
  const path = points => "M" + points.map(({x, y}) => `${x},${y}`).join("L");
  const shift = ({x, y}, by, far) => ({x: x + by.x * far, y: y + by.y * far});
  const heading = (from, to) => {
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    return {x: (to.x - from.x) / length, y: (to.y - from.y) / length};
  };
  const disc = (layer, kind, {x, y}, r) => draw(layer, "circle", {class: kind, cx: x, cy: y, r});
  const square = (layer, kind, {x, y}, side, turn = 0) => draw(layer, "rect",
    {class: kind, x: x - side / 2, y: y - side / 2, width: side, height: side, transform: `rotate(${turn},${x},${y})`});
  const stroke = (layer, points, width) =>
    draw(layer, "path", {class: "stroke", d: path([points[0], ...points]), "stroke-width": width});
  const chevron = (layer, tip, by, size, width) => stroke(layer, [
    shift(shift(tip, by, -size), {x: by.y, y: -by.x}, size), tip,
    shift(shift(tip, by, -size), {x: -by.y, y: by.x}, size)], width);

  /** One group for a whole rule, so that its parts take one colour and do not darken each other. */
  const painter = paint => (board, rule) => paint({
    ...rule, board,
    layer: draw(board.under, "g", {class: `rule ${rule.kind}`}),
    points: rule.cells.map(cell => board.centre(cell)),
  });
  const coloured = paint => Object.assign(painter(paint), {isLine: true});
  const line = width => coloured(({layer, points}) => stroke(layer, points, width));
  const shade = painter(({layer, points}) => points.forEach(point => square(layer, "solid", point, 1)));
  const ended = end => coloured(({layer, points}) => {
    stroke(layer, points, .1);
    [points[0], points.at(-1)].forEach(point => end(layer, point));
  });
  const diagonal = (from, to) => painter(({layer, board: {size}}) =>
    stroke(layer, [{x: 0, y: from * size}, {x: size, y: to * size}], .04));
  const lettered = letter => painter(({layer, points: [point], board}) => {
    square(layer, "solid", point, 1);
    write(board.over, "mark", point.x + .36, point.y + .36, .2, letter);
  });
  const extreme = outward => painter(({layer, points}) => points.forEach(point => {
    square(layer, "solid pale", point, 1);
    for (const by of [{x: 1, y: 0}, {x: -1, y: 0}, {x: 0, y: 1}, {x: 0, y: -1}]) {
      chevron(layer, shift(point, by, outward ? .45 : .36), shift({x: 0, y: 0}, by, outward ? 1 : -1), .09, .03);
    }
  }));

  /** A mark that lies between some cells, over the grid's lines. */
  const between = paint => (board, {cells, values}) => {
    const mean = axis => cells.reduce((sum, cell) => sum + board.centre(cell)[axis], 0) / cells.length;
    paint(board.over, {x: mean("x"), y: mean("y")}, values, board, cells);
  };
  const dot = (kind, usual) => between((layer, point, [value = usual]) => {
    disc(layer, `dot ${kind}`, point, value === usual ? .11 : .15);
    write(layer, `on-${kind}`, point.x, point.y, .22, value === usual ? "" : value);
  });

  /** A clue outside the grid, before the first of its cells. A lone cell is a corner's diagonal. */
  const outside = decorate => painter(({board, layer, points: [first, second], values: [value]}) => {
    const by = second ? {x: second.x - first.x, y: second.y - first.y}
      : {x: first.x < 1 ? 1 : -1, y: first.y < 1 ? -1 : 1};
    const point = shift(first, by, -1);
    board.margin = 1;
    decorate(layer, point, by);
    write(board.over, "clue", point.x, point.y, .4, value);
  });

  const cage = (board, {cells, values: [sum = ""]}) => {
    draw(board.over, "path", {class: "cage", d: board.outline(cells, .07)});
    board.labels.push({cell: Math.min(...cells), text: sum});
    board.crowded = true;
  };

  return {
    "window": shade,
    "extraregion": shade,
    "clone": painter(({board, layer, points}) => {
      const number = board.clones++;
      // Red is left for conflicts.
      layer.style.color = `hsl(${40 + (160 + number * 107) % 280} 75% 50%)`;
      points.forEach((point, i) => {
        const label = String.fromCharCode(65 + number % 26) + (points.length > 2 ? i % (points.length / 2) + 1 : "");
        square(layer, "solid", point, 1);
        write(board.over, "mark", point.x - .3 + number % 3 * .3, point.y + .35, .2, label);
      });
    }),
    "diagonal+": diagonal(1, 0),
    "diagonal-": diagonal(0, 1),
    "cage": cage,
    "killercage": cage,
    "lookandsay": (board, {cells, values}) => cage(board, {cells, values: [`"${values.join("")}"`]}),
    "candidates": (board, {cells: [cell], values}) => {
      const {x, y} = board.centre(cell);
      const text = values.join(board.size > 9 ? " " : "");
      write(board.over, "mark", x, y + .37, Math.min(.2, 1.45 / text.length), text);
    },
    "odd": painter(({layer, points: [point]}) => disc(layer, "solid", point, .38)),
    "even": painter(({layer, points: [point]}) => square(layer, "solid", point, .74)),
    "minimum": extreme(false),
    "maximum": extreme(true),
    "rowindexer": lettered("R"),
    "columnindexer": lettered("C"),
    "boxindexer": lettered("B"),
    "difference": dot("white", 1),
    "ratio": dot("black", 2),
    "xv": between((layer, {x, y}, [sum]) => write(layer, "mark halo", x, y, .34, {5: "V", 10: "X"}[sum] ?? sum)),
    "quadruple": between((layer, point, digits, board, cells) => {
      if (cells.map(cell => board.centre(cell)).some(({x, y}) => Math.hypot(x - point.x, y - point.y) > .75)) {
        cells.forEach(cell => stroke(draw(board.under, "g", {class: "rule"}), [point, board.centre(cell)], .04));
      }
      board.indents[Math.round(point.y) * board.size + Math.round(point.x)] = .25;
      disc(layer, "dot white", point, .26);
      const rows = digits.length > 2 ? [digits.slice(0, 2), digits.slice(2)] : [digits];
      rows.forEach((row, i) =>
        write(layer, "on-white", point.x, point.y + (i - (rows.length - 1) / 2) * .19, .19, row.join(" ")));
    }),
    "thermometer": painter(({layer, points}) => {
      stroke(layer, points, .26);
      disc(layer, "solid", points[0], .38);
    }),
    "arrow": painter(({layer, points, values: [pill = 1]}) => {
      const [head, shaft] = [points.slice(0, pill), points.slice(pill)];
      const away = point => Math.hypot(point.x - shaft[0].x, point.y - shaft[0].y);
      if (shaft.length) {
        const all = [head.reduce((near, point) => away(point) < away(near) ? point : near), ...shaft];
        const by = heading(all.at(-2), all.at(-1));
        const tip = shift(all.at(-1), by, .2);
        stroke(layer, [...all, tip], .05);
        chevron(layer, tip, by, .15, .05);
      }
      stroke(layer, head, .84);
      stroke(layer, head, .74).classList.add("blank");
    }),
    "slowthermometer": painter(({layer, points}) => {
      stroke(layer, points, .26);
      disc(layer, "hollow", points[0], .38);
    }),
    "doublearrow": ended((layer, point) => disc(layer, "hollow", point, .4)),
    "betweenline": ended((layer, point) => disc(layer, "hollow", point, .4)),
    "lockout": ended((layer, point) => square(layer, "hollow", point, .62, 45)),
    "palindrome": line(.22),
    "renban": line(.3),
    "whispers": coloured(({board, layer, points, cells: [cell], values}) => {
      stroke(layer, points, .22);
      board.labels.push(...values.map(value => ({cell, text: `\u2265${value}`})));
    }),
    "regionsumline": line(.2),
    "entropicline": line(.2),
    "modularline": line(.2),
    "nabner": line(.3),
    "sequence": line(.12),
    "parityline": line(.2),
    "zipperline": coloured(({layer, points}) => {
      stroke(layer, points, .18);
      const [a, b] = [Math.floor, Math.ceil].map(round => points[round((points.length - 1) / 2)]);
      disc(layer, "solid", {x: (a.x + b.x) / 2, y: (a.y + b.y) / 2}, .22);
    }),
    "littlekillersum": outside((layer, point, by) => {
      const tip = shift(point, by, .44);
      stroke(layer, [shift(point, by, .24), tip], .04);
      chevron(layer, tip, heading(point, tip), .08, .04);
    }),
    "sandwichsum": outside(() => {}),
    "numberedrooms": outside((layer, point) => square(layer, "hollow", point, .56, 45)),
    "xsum": outside((layer, point) => disc(layer, "hollow", point, .36)),
    "skyscraper": outside((layer, point) => square(layer, "hollow", point, .66)),
  };
})();
