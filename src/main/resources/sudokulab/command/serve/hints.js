"use strict";

// Hints are {givens, shown}: the digits when they began, and the number of the step in sight.
// They go on while the user fills in more digits, as a player does.
const lessons = new Channel();
let lesson = {};

const cellNamed = name => (name[1] - 1) * 9 + (name[3] - 1);

/** Returns the lesson for a puzzle's hints. It has no steps while it is on its way. */
function lessonOf({hints}) {
  const text = hints.givens.join("");
  if (lesson.text !== text) {
    const own = lesson = {text};
    lessons.ask("explain", question(text), event => {
      Object.assign(own, event.lesson ?? {message: event.error});
      render();
    });
  }
  return lesson;
}

/** Returns the digits and the pencil marks before a step. */
function positionBefore(puzzle, number) {
  const earlier = lesson.steps.slice(0, number - 1);
  const digits = [...puzzle.digits];
  earlier.flatMap(step => step.placed).forEach(({cell, digit}) => digits[cellNamed(cell)] ||= digit);
  const removed = earlier.flatMap(step => step.removed).map(({cell, digit}) => `${cellNamed(cell)} ${digit}`);
  const marks = digits.map((given, cell) => {
    const taken = puzzle.rules.groups.filter(group => group.includes(cell)).flat().map(peer => digits[peer]);
    return range(10).slice(1).filter(digit => !given && !taken.includes(digit) && !removed.includes(`${cell} ${digit}`));
  });
  return {digits, marks};
}

/** Returns whether the hints were for another puzzle. Those that found no way in do not last past any change. */
function outdated(puzzle) {
  const {digits, hints: {givens}} = puzzle;
  return givens.some((digit, cell) => digit !== digits[cell] && (digit || lessonOf(puzzle).message));
}

/** Returns why the hints cannot go on, or "". */
function obstacle(puzzle) {
  const {position = "", message} = lessonOf(puzzle);
  const wrong = puzzle.digits.findIndex((digit, cell) => digit && Number(position[cell]) && digit !== Number(position[cell]));
  if (outdated(puzzle)) {
    return "The givens have changed, so the next hint starts again.";
  } else if (!message && (wrong >= 0 || results.solve?.solutions?.length === 0)) {
    const culprit = wrong >= 0 ? `The ${puzzle.digits[wrong]} in ${nameOf(wrong, 9)}` : "A digit that you added";
    return `${culprit} is wrong. Erase it, and the hints go on.`;
  }
  return sentence(message);
}

/** Returns the number of the next step or the previous one, past those that the user's own digits have made needless. */
function stepAfter(puzzle, by) {
  for (let number = puzzle.hints.shown + by; lesson.steps[number - 1]; number += by) {
    const {marks} = positionBefore(puzzle, number);
    const {placed, removed} = lesson.steps[number - 1];
    if ([...placed, ...removed].some(({cell, digit}) => marks[cellNamed(cell)].includes(digit))) {
      return number;
    }
  }
  return by > 0 ? lesson.steps.length + 1 : puzzle.hints.shown;
}

function step(by) {
  const puzzle = current();
  let {hints} = puzzle;
  if (!hints || outdated(puzzle)) {
    hints = {givens: puzzle.digits, shown: 1};
  } else if (!obstacle(puzzle) && lesson.steps) {
    hints = {...hints, shown: stepAfter(puzzle, by)};
  }
  byId("reveal").checked = false;
  amend(edited({hints}));
  byId("frame").scrollIntoView({block: "nearest"});
  byId("status").scrollIntoView({block: "nearest"});
}

/** Returns what the hint in sight adds to each cell, or null if none is. */
function hintMarks(puzzle) {
  if (!puzzle.hints || !lessonOf(puzzle).steps || obstacle(puzzle) || byId("reveal").checked) {
    return null;
  }
  const {digits, marks} = positionBefore(puzzle, puzzle.hints.shown);
  const {placed = [], removed = [], cells = []} = lesson.steps[puzzle.hints.shown - 1] ?? {};
  return cell => {
    const has = (list, digit) => list.some(each => cellNamed(each.cell) === cell && each.digit === digit);
    const candidates = marks[cell].map(digit => ({digit, kind: has(removed, digit) ? "struck" : has(placed, digit) ? "chosen" : ""}));
    return {digit: digits[cell], candidates, classes: cells.includes(nameOf(cell, 9)) ? ["noted"] : []};
  };
}

function hintOf(puzzle) {
  const {steps, grade} = lessonOf(puzzle);
  const problem = obstacle(puzzle);
  const {technique, text} = steps?.[puzzle.hints.shown - 1] ?? {};
  if (problem || !steps) {
    return problem ? [problem, "open"] : ["Looking for a step\u2026"];
  }
  const ending = grade === "extreme" ? "No technique applies here, so a guess is needed." : "Solved.";
  return [technique ? `${puzzle.hints.shown}. ${data.techniques[technique]}: ${text}` : `${ending} Grade: ${grade}.`];
}

byId("hint").onclick = () => step(1);
byId("previous").onclick = () => step(-1);
byId("leave").onclick = () => amend(edited({hints: null}));

views.push(puzzle => {
  say("step", ...puzzle.hints && !puzzle.draft ? hintOf(puzzle) : []);
  Object.assign(byId("hint"), {disabled: !isClassic9(puzzle), title: isClassic9(puzzle) ? "" : "Hints need a classic 9x9"});
  byId("previous").disabled = !(puzzle.hints?.shown > 1);
  byId("leave").disabled = !puzzle.hints;
});
