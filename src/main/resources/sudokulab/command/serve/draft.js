"use strict";

// The clue that is being drawn. What a tap does follows from the shape of the rule in the catalogue.
// A draft is {type, cells, value, typed, problem}, and for the regions also has each cell's number.
const REGIONS = {name: "regions", shape: "REGIONS", values: "ONE", title: "Regions"};
const typeOf = draft => data.types.find(type => type.name === draft.type) ?? REGIONS;
const takesKeys = draft => !["NONE", "REGIONS"].includes(typeOf(draft).values);
const takesList = draft => ["MANY", "PAIRS"].includes(typeOf(draft).values);
const nameOf = (cell, size) => `r${Math.floor(cell / size) + 1}c${cell % size + 1}`;
const toggled = (cells, cell) => cells.includes(cell) ? cells.filter(other => other !== cell) : [...cells, cell];

/** Returns the cells from one edge to the other that a straight line from one cell to another passes, or none. */
function straight(from, to, size, allowed = () => true) {
  const [row, column] = [Math.floor(from / size), from % size];
  const [down, right] = [Math.floor(to / size) - row, to % size - column];
  return from === to || (down && right && Math.abs(down) !== Math.abs(right)) || !allowed(down, right) ? []
    : range(2 * size).map(i => [row + (i - size) * Math.sign(down), column + (i - size) * Math.sign(right)])
      .filter(place => place.every(index => index >= 0 && index < size)).map(([y, x]) => y * size + x);
}

/** A second tap aims a clue outside the grid, and a third starts again. */
const aimed = allowed => (cells, cell, size) => {
  const line = cells.length === 1 ? straight(cells[0], cell, size, allowed) : [];
  return line.length ? line : [cell];
};

/**
 * For each shape: what to tell the user, the cells after one more tap, and whether some cells make a whole clue.
 */
const SHAPES = {
  CELL: {help: "Tap the cells", pick: toggled},
  GROUP: {help: "Tap the cells", pick: toggled},
  HALVES: {
    help: "Tap the cells of a shape, and then those of its copy in the same order",
    pick: toggled,
    whole: cells => cells.length % 2 === 0,
  },
  DOT: {
    help: "Tap two cells that share a side",
    pick: (cells, cell, size) => cells.length === 1
      && straight(cells[0], cell, size, (down, right) => Math.hypot(down, right) === 1).length ? [cells[0], cell] : [cell],
    whole: cells => cells.length === 2,
    ofTwoTaps: true,
  },
  LINE: {
    help: "Tap or drag along the line, from its start",
    pick: (cells, cell, size) => {
      const line = straight(cells.at(-1), cell, size);
      return !cells.length ? [cell] : cell === cells.at(-1) || cell === cells.at(-2) ? cells.slice(0, -1)
        : [...cells, ...line.slice(line.indexOf(cells.at(-1)) + 1, line.indexOf(cell) + 1)];
    },
    whole: cells => cells.length > 1,
  },
  ROW: {
    help: "Tap the cell beside the clue, and then another in its row or column",
    pick: aimed((down, right) => !down || !right),
    ofTwoTaps: true,
    margin: 1,
    whole: cells => cells.length > 1,
  },
  DIAGONAL: {
    help: "Tap the cell beside the clue, and then another on its diagonal",
    pick: aimed((down, right) => down && right),
    ofTwoTaps: true,
    margin: 1,
    whole: (cells, size) => cells.length > 1 || [0, size - 1, size * (size - 1), size * size - 1].includes(cells[0]),
  },
  REGIONS: {help: "Choose a region's number on the keypad, and tap the cells that should join it"},
};

const redraft = (parts, go = change) => go(edited({draft: {...current().draft, problem: "", typed: 0, ...parts}}));

function pick(cell, dragged = false) {
  const {draft} = current();
  if (draft?.regions) {
    redraft({regions: draft.regions.with(cell, draft.value - 1)});
  } else if (draft) {
    const shape = SHAPES[typeOf(draft).shape];
    // A drag adds cells, and takes back only the end of a line. It never starts a clue again.
    const complete = shape.ofTwoTaps && draft.cells.length > 1;
    if (!dragged || shape === SHAPES.LINE || !(complete || draft.cells.includes(cell))) {
      redraft({cells: shape.pick(draft.cells, cell, sizeOf(current()))});
    }
  }
}

/** Returns the keys of the keypad. A sum is typed digit by digit, and a list number by number. */
function draftKeys(puzzle) {
  const {values} = typeOf(puzzle.draft);
  const digits = range(sizeOf(puzzle)).map(i => i + 1);
  return puzzle.draft.regions || values === "MANY" || !takesKeys(puzzle.draft) ? digits
    : [...values === "PAIRS" ? digits : range(10).slice(1), 0];
}

function tapInDraft(digit, typed = 0, before = current().draft.value) {
  const {draft} = current();
  redraft({value: draft.regions ? String(digit) : before + digit + (takesList(draft) ? " " : ""), typed}, amend);
}

/** In a list or a region's number, two keys make one number if the grid has it. A comma keeps them apart. */
function typeInDraft(digit) {
  const {draft} = current();
  const joined = 10 * (draft.typed ?? 0) + digit;
  if ((draft.regions || takesList(draft)) && draft.typed && joined <= sizeOf(current())) {
    tapInDraft(joined, 0, draft.value.slice(0, -2));
  } else if (draftKeys(current()).includes(digit)) {
    tapInDraft(digit, digit);
  }
}

/** Returns whether the key had a meaning. */
function pressInDraft(key) {
  const {draft} = current();
  if (key === " ") {
    pick(grid.cursor);
  } else if (key === "Enter") {
    addClue();
  } else if (key === "Escape") {
    chooseTool("");
  } else if (["Backspace", "Delete"].includes(key) && !draft.regions) {
    redraft(draft.value ? {value: draft.value.replace(/\d+ $|.$/, "")} : {cells: draft.cells.slice(0, -1)}, amend);
  } else if (/^\d$/.test(key) && takesKeys(draft)) {
    typeInDraft(Number(key));
  } else if (key === ",") {
    redraft({}, amend);
  } else {
    return false;
  }
  return true;
}

/** Returns the clues that a draft stands for, as the Board draws them. */
function drafted(draft) {
  const values = draft.value.split(" ").filter(text => text).map(Number);
  const places = typeOf(draft).shape === "CELL" ? draft.cells.map(cell => [cell]) : [draft.cells];
  return places.map(cells => ({kind: draft.type, cells, values}));
}

/** Returns why a draft is no whole clue, or "". */
function lack(draft, size) {
  const {shape, values} = typeOf(draft);
  if (draft.regions) {
    const counts = range(size).map(region => draft.regions.filter(other => other === region).length);
    const wrong = counts.flatMap((count, region) => count === size ? [] : [`region ${region + 1} has ${count}`]);
    return wrong.length ? `Each region needs ${size} cells, but ${wrong.join(", ")}.` : "";
  } else if (!draft.cells.length || SHAPES[shape].whole?.(draft.cells, size) === false) {
    return `${SHAPES[shape].help} first.`;
  }
  return takesKeys(draft) && values !== "OPTIONAL" && !draft.value ? "Enter its number on the keypad first." : "";
}

/** A draft that has been begun can be had back with Undo. */
function chooseTool(type) {
  const {draft, rules} = current();
  const regions = type === REGIONS.name ? {regions: rules.shape.regions, value: "1"} : {};
  (draft?.cells.length || draft?.regions ? change : amend)(edited({draft: type ? {type, cells: [], value: "", ...regions} : null}));
  byId("puzzle").scrollIntoView({block: "nearest"});
}

/** Returns what changes in the drawing: a draft is painted as its rule will be. */
function draftShape({draft, rules: {shape}}) {
  if (draft?.regions) {
    return {regions: draft.regions};
  }
  // The margin for a clue outside is made at once, so that the grid does not move under a finger.
  const drawn = draft && !lack({...draft, value: "1"}, shape.size) ? drafted(draft) : [];
  return {drawings: [...shape.drawings, ...drawn], margin: draft ? SHAPES[typeOf(draft).shape].margin : undefined};
}

function draftMarks({draft}) {
  return cell => {
    const picked = draft.regions ? draft.regions[cell] === draft.value - 1 : draft.cells.includes(cell);
    const candidates = draft.regions ? [{digit: 1, symbol: draft.regions[cell] + 1}] : [];
    const classes = picked ? ["picked"] : results.solve?.conflict?.includes(cell) ? ["conflict"] : [];
    return {classes, candidates, words: draft.regions ? `region ${draft.regions[cell] + 1}` : picked && "picked"};
  };
}

byId("tool").append(...[REGIONS, ...data.types.filter(type => type.shape in SHAPES)]
  .sort((a, b) => a.title.localeCompare(b.title)).map(({name, title}) => new Option(title, name)));
// The keyboard goes through the list one choice at a time, so it keeps the focus there.
byId("tool").onkeydown = byId("tool").onpointerdown = ({target, type}) => void (target.byKeyboard = type === "keydown");
byId("tool").onchange = ({target}) => {
  chooseTool(target.value);
  grid.select(grid.cursor, !target.byKeyboard);
};
byId("done").onclick = () => chooseTool("");

views.push(({draft}) => {
  byId("tool").value = draft?.type ?? "";
  byId("drawing").hidden = !draft;
  byId("solving").hidden = !!draft;
  if (draft) {
    const {shape, values, meaning} = typeOf(draft);
    const number = !takesKeys(draft) || draft.regions ? "" : values === "OPTIONAL" ? ", enter any number" : ", enter the number";
    byId("add").textContent = draft.regions ? "Apply" : `Add ${draft.value}`.trim();
    byId("remove").hidden = !!draft.regions;
    say("guide", draft.problem || `${SHAPES[shape].help}${number}, and press ${draft.regions ? "Apply" : "Add"}. ${sentence(meaning)}`,
      draft.problem ? "wrong" : "");
  } else {
    say("guide");
  }
});
