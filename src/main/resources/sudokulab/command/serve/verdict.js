"use strict";

// What is known of the puzzle as it stands: its verdict, which comes as one types, and human steps.
const verdicts = new Channel("verdict");
const lessons = new Channel("step");
let known = {};

function differs(cell) {
  const {candidates, solutions = []} = known;
  return candidates ? candidates[cell].length > 1 : solutions.length > 1 && solutions[0][cell] !== solutions[1][cell];
}

function showVerdict() {
  const {verdict, message, why, candidates} = known;
  const {digits, ifSeveral = "", ifNone = ""} = editor.puzzle;
  const open = digits.filter((_, cell) => differs(cell)).length;
  const [text, mood] = {
    unique: ["One solution.", "right"],
    multiple: [`Several solutions. ${candidates ? "They" : "Two of them"} differ in the ${open} tinted cells. `
      + sentence(ifSeveral), "open"],
    none: [`No solution. ${sentence(why ?? "")} ${sentence(ifNone)}`, "wrong"],
    invalid: [`No solution: ${message}. ${sentence(ifNone)}`, "wrong"],
    undecided: ["Not decided in the time that typing allows. Compare gives each backend longer.", "open"],
  }[verdict] ?? [sentence(message), "wrong"];
  say("verdict", text.trim(), mood);
  editor.draw();
}

function withSolution(cell) {
  const reveal = byId("reveal").checked;
  if (differs(cell)) {
    const digits = reveal ? known.candidates?.[cell] ?? [] : [];
    return {classes: ["differs"], candidates: digits.map(digit => ({digit})), words: "differs between solutions"};
  }
  return {digit: reveal ? known.solutions?.[0]?.[cell] : 0};
}

/** Shows the pencil marks before the latest human step, and what that step does to them. */
function withSteps(cell) {
  const name = `r${Math.floor(cell / 9) + 1}c${cell % 9 + 1}`;
  const steps = known.lesson.steps.slice(0, known.shown);
  const latest = known.lesson.steps[known.shown - 1];
  const earlier = latest ? steps.slice(0, -1) : steps;
  const has = (list, digit) => list?.some(each => each.cell === name && each.digit === digit);
  const digits = [...editor.puzzle.digits];
  earlier.flatMap(step => step.placed).forEach(({cell, digit}) => digits[(cell[1] - 1) * 9 + (cell[3] - 1)] = digit);
  const taken = editor.puzzle.groups.filter(group => group.includes(cell)).flat().map(peer => digits[peer]);
  const candidates = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    .filter(digit => !digits[cell] && !taken.includes(digit) && !earlier.some(step => has(step.removed, digit)))
    .map(digit => ({digit, kind: has(latest?.removed, digit) ? "struck" : has(latest?.placed, digit) ? "chosen" : ""}));
  return {digit: digits[cell], candidates, classes: latest?.cells.includes(name) ? ["noted"] : []};
}

async function nextStep() {
  if (!known.lesson && !await lessons.ask("explain", question(), event => Object.assign(known, event))) {
    return;
  }
  const {steps, message, grade} = known.lesson;
  if (message) {
    return say("step", sentence(message), "open");
  }
  known.shown = Math.min((known.shown ?? 0) + 1, steps.length + 1);
  const step = steps[known.shown - 1];
  const ending = grade === "extreme" ? "No technique applies here, so a guess is needed." : "Solved.";
  say("step", step ? `${known.shown}. ${sentence(step.technique.replace("-", " "))} ${step.text}` : `${ending} Grade: ${grade}.`);
  byId("reveal").checked = false;
  editor.draw();
}

editor.annotate = cell => known.shown && !byId("reveal").checked ? withSteps(cell) : withSolution(cell);
byId("reveal").onchange = () => editor.draw();
byId("hint").onclick = nextStep;

document.addEventListener("puzzle", () => {
  const blank = editor.puzzle.rules === data.empty.rules && editor.puzzle.digits.every(digit => !digit);
  const prose = editor.puzzle.ifSeveral ? "&prose" : "";
  const state = known = {};
  lessons.stop();
  verdicts.stop();
  say("step", "");
  say("verdict", blank ? "Type the givens, or open a puzzle." : "Solving\u2026");
  editor.draw();
  // A pause in the typing comes first, so that quick keys do not start a search each.
  setTimeout(() => state === known && verdicts.ask("solve", question(), event => {
    Object.assign(state, blank && !event.text ? {} : event);
    if (event.text) {
      history.replaceState(null, "", blank ? location.pathname : "#" + encodeURIComponent(event.text) + prose);
      showCommand();
    } else if (!blank) {
      showVerdict();
    }
  }), 80);
});
