"use strict";

// The keyboard and the keypad. They fill in givens, or the value of the clue that is being drawn.
const MOVES = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0]};

/** The state in which a number was begun that may have a second digit, as the 1 of 16 has. */
let begun = null;

/** Typing in a doubtful cell settles it, even with the digit that it had. */
function enter(digit, go = change) {
  const {digits, doubtful = []} = current();
  const cell = grid.cursor;
  if (digits[cell] !== digit || doubtful.includes(cell)) {
    go(edited({digits: digits.with(cell, digit), doubtful: doubtful.filter(other => other !== cell)}));
  }
}

function advance(by = 1) {
  const cells = current().digits.length;
  grid.select(byId("advance").checked ? Math.max(0, Math.min(cells - 1, grid.cursor + by)) : grid.cursor);
}

/** Takes a digit, or a letter that stands for a number from 10. A 0 alone is an empty cell. */
function typeDigit(digit, continues) {
  const size = sizeOf(current());
  const joined = 10 * current().digits[grid.cursor] + digit;
  if (continues && digit < 10 && joined <= size) {
    enter(joined, begun.present === begun.before ? change : amend);
    advance();
  } else {
    advance(continues ? 1 : 0);
    const before = timeline.present;
    enter(digit);
    if (digit > 0 && 10 * digit <= size) {
      begun = {present: timeline.present, before};
      grid.moved = false;
    } else {
      advance();
    }
  }
}

/** Returns whether the key had a meaning. */
function press(key) {
  const size = sizeOf(current());
  const {x, y} = grid.board.corner(grid.cursor);
  const move = {...MOVES, Home: [0, -x], End: [0, size - 1 - x]}[key];
  const continues = begun?.present === timeline.present && !grid.moved;
  if (move) {
    grid.select((y + move[0] + size) % size * size + (x + move[1] + size) % size);
  } else if (current().draft) {
    return pressInDraft(key);
  } else if (continues && [" ", "Enter", ","].includes(key)) {
    advance();
  } else if (["Backspace", "Delete"].includes(key)) {
    advance(key === "Backspace" && !current().digits[grid.cursor] ? -1 : 0);
    enter(0);
  } else if ([".", " "].includes(key)) {
    advance(continues ? 1 : 0);
    typeDigit(0, false);
  } else if (key.length === 1 && parseInt(key, 36) <= size) {
    typeDigit(parseInt(key, 36), continues);
  } else {
    return false;
  }
  return true;
}

document.addEventListener("keydown", event => {
  const {key, target} = event;
  const command = event.ctrlKey || event.metaKey;
  const onGrid = target === document.body || grid.root.contains(target);
  // Other controls have no use for these keys.
  const spare = /^([\d.]|Escape|ArrowLeft|ArrowRight)$/.test(key) || (target.matches("#puzzle button") && key in MOVES);
  if (target.closest("textarea, input[type=text], dialog") || event.altKey || document.body.ariaBusy === "true") {
    return;
  } else if (command && /^[zy]$/i.test(key)) {
    (event.shiftKey || key === "y" ? redo : undo)();
  } else if (command || !(onGrid || spare) || !press(key)) {
    return;
  }
  event.preventDefault();
});

// After a click on a button, the keys belong to the grid again.
byId("puzzle").addEventListener("click", ({target, detail}) => {
  if (detail && target.matches("button")) {
    grid.cells[grid.cursor].focus({preventScroll: true});
  }
});
byId("erase").onclick = () => current().draft ? pressInDraft("Backspace") : enter(0);

views.push(puzzle => {
  const keys = puzzle.draft ? draftKeys(puzzle) : range(sizeOf(puzzle)).map(i => i + 1);
  if (byId("keypad").dataset.keys !== String(keys)) {
    byId("keypad").dataset.keys = keys;
    byId("keypad").style.setProperty("--across", keys.length > 10 ? 8 : keys.length);
    byId("keypad").replaceChildren(...keys.map(digit =>
      make("button", {textContent: digit, onclick: () => current().draft ? tapInDraft(digit) : enter(digit)})));
  }
  byId("keypad").inert = !!puzzle.draft && !takesKeys(puzzle.draft);
});
