"use strict";

/**
 * The one state of the page, and its history. All else is drawn from it by render().
 *
 * A state is {puzzles, index}, and is never changed in place. A puzzle has:
 *   rules     as the server described them: their JSON form, their drawings and their groups of cells
 *   digits    the givens
 *   source    where it came from: its title, notes and picture
 *   doubtful  the cells of a picture that are still to be checked
 *   hints     how far the hints have gone, if they are shown
 *   draft     the clue that is being drawn, if one is
 */
const BLANK = {puzzles: [{...data.empty, source: {}}], index: 0};
const MOST_UNDONE = 500;
let timeline = {past: [], present: BLANK, future: []};

/** What the server has worked out for the puzzle as it stands. It goes when that puzzle changes. */
let results = {};

/** Each of these draws one part of the page. */
const views = [];

/** These ask for results, so they are stopped when the puzzle changes. */
const searches = {};

const current = () => timeline.present.puzzles[timeline.present.index];
const sizeOf = puzzle => puzzle.rules.shape.size;
const isClassic9 = puzzle => sizeOf(puzzle) === 9 && !Object.keys(puzzle.rules.form).length;
const isBlank = puzzle => isClassic9(puzzle) && !puzzle.source.warning && puzzle.digits.every(digit => !digit);

/** Writes rules and digits in the JSON form. */
function jsonOf(form, digits) {
  const numbers = digits.length >= 36 * 36;
  const puzzle = digits.map(digit => digit ? digit.toString(numbers ? 10 : 36).toUpperCase() : ".").join(numbers ? " " : "");
  return JSON.stringify({format: form.constraints?.length ? 2 : 1, puzzle, ...form});
}

/** Empty cells are zeros, because chat programs drop the dots at the end of a link. */
const textOf = puzzle => isClassic9(puzzle) ? puzzle.digits.join("") : jsonOf(puzzle.rules.form, puzzle.digits);

/** A link holds its puzzle after the #, and any warning that a reader of the verdict needs. */
function linkOf(puzzle) {
  const {title, prose, warning} = puzzle.source;
  const escape = text => encodeURIComponent(text.toWellFormed?.() ?? text)
    .replace(/[!'()*]|[-_.~]$/g, character => "%" + character.charCodeAt(0).toString(16));
  return location.origin + "/" + (isBlank(puzzle) ? "" : "#" + escape(textOf(puzzle)) + (prose ? "&prose" : "")
    + (title ? "&title=" + escape(title) : "") + (warning ? "&note=" + escape(warning) : ""));
}

/** Returns the text in a link of this page and what it says about its source, or null for any other text. */
function unlink(link) {
  const [, text, more] = link.match(/^\s*http:\/\/(?:127\.0\.0\.1|localhost)(?::\d+)?\/#([^&\s]+)(\S*)\s*$/) ?? [];
  const fields = new URLSearchParams(`text=${text?.replaceAll("+", "%2B")}${more}`);
  return text ? {
    text: fields.get("text"),
    source: {prose: fields.has("prose"), title: fields.get("title"), warning: fields.get("note"), symbols: ""},
  } : null;
}

/** Goes to a new state, as a step that Undo takes back. */
function change(present) {
  travel({past: [...timeline.past, timeline.present].slice(-MOST_UNDONE), present, future: []});
}

/** Goes to a new state with no step of its own, for what only changes the view. */
function amend(present) {
  travel({...timeline, present});
}

/** Returns the state with some parts of the current puzzle replaced. */
function edited(parts) {
  const {puzzles, index} = timeline.present;
  return {puzzles: puzzles.with(index, {...current(), ...parts}), index};
}

/** Opens puzzles in place of the present ones. An empty page that was never touched is nothing to go back to. */
function start(puzzles) {
  byId("reveal").checked = false;
  (isBlank(current()) && timeline.present.puzzles.length === 1 && !timeline.past.length && !timeline.future.length ? amend : change)({puzzles, index: 0});
}

/** Undo and Redo leave the hints where they are, as long as it is the same puzzle. */
function withHints({puzzles, index}) {
  const {source, rules, hints} = current();
  const same = puzzles[index].source === source && puzzles[index].rules === rules;
  return {puzzles: same ? puzzles.with(index, {...puzzles[index], hints}) : puzzles, index};
}

function undo() {
  const {past, present, future} = timeline;
  if (past.length) {
    travel({past: past.slice(0, -1), present: withHints(past.at(-1)), future: [present, ...future]});
  }
}

function redo() {
  const {past, present, future} = timeline;
  if (future.length) {
    travel({past: [...past, present], present: withHints(future[0]), future: future.slice(1)});
  }
}

function travel(next) {
  timeline = next;
  save();
  render();
}

/** The browser keeps the whole history with the address, so that both survive a reload. */
function save() {
  const link = linkOf(current());
  clearTimeout(save.again);
  // A browser refuses a history that is too large, and calls that come too fast.
  const kept = [timeline, {past: [], present: timeline.present, future: []}, null].some(state => {
    try {
      history.replaceState(state, "", link);
      return true;
    } catch {
      return false;
    }
  });
  if (!kept || location.href !== link) {
    save.again = setTimeout(save, 500);
  }
}

function render() {
  const text = textOf(current());
  if (results.text !== text) {
    results = {text};
    Object.values(searches).forEach(channel => channel.stop());
  }
  views.forEach(view => view(current()));
}

const chosenBackends = () => [...document.querySelectorAll("[name=backend]:checked")].map(box => box.value);
const question = (puzzle = results.text) => JSON.stringify({puzzle, backends: chosenBackends(), count: byId("count").checked});

/** Asks the server about the puzzle, and gathers its answer in results[route]. */
async function search(route, onEvent = Object.assign) {
  const result = results[route] = {};
  const asked = (searches[route] ??= new Channel()).ask(route, question(), event => {
    (event.error ? Object.assign : onEvent)(result, event);
    render();
  });
  render();
  result.stopped = !await asked;
  render();
}

/** Changes the rules, once the server has checked them. Resolves to what is wrong with them, or to "". */
async function editRules(changeForm, parts = {}) {
  const {rules, digits} = current();
  // Taps and keys wait, because an edit in between would start from the old rules.
  document.body.ariaBusy = "true";
  const answer = await read(new Channel(), jsonOf(changeForm(rules.form), digits.map(() => 0)));
  document.body.ariaBusy = "false";
  const [checked] = answer.puzzles;
  if (checked && current().rules === rules) {
    change(edited({rules: checked.rules, hints: null, ...parts}));
  }
  return checked ? "" : sentence(answer.notes[0].text);
}

byId("undo").onclick = undo;
byId("redo").onclick = redo;
views.push(() => {
  byId("undo").disabled = !timeline.past.length;
  byId("redo").disabled = !timeline.future.length;
});
