"use strict";

// The controls, which keep every panel at the same step.
const STEPS_PER_SECOND = [1, 2, 5, 10, 30, 100, 300, 1000, 3000, 10000];
const byId = id => document.getElementById(id);
const {puzzle, traces} = data;
const main = document.querySelector("main");
main.style.setProperty("--narrowest", `${Math.max(290, puzzle.size * 32)}px`);
main.style.setProperty("--widest", `${Math.max(480, puzzle.size * 48)}px`);
main.style.setProperty("--legible", `${puzzle.size * 20}px`);
main.after(Board.legend(puzzle.shape));
const panels = traces.map(trace => new Panel(main, puzzle, trace, seek));
const end = Math.max(...panels.map(panel => panel.length)) + 1;
let position = 0;
let animation = null;

function show(wanted) {
  position = Math.max(0, Math.min(end, wanted));
  byId("position").value = position;
  panels.forEach(panel => panel.show(position));
}

function pause() {
  cancelAnimationFrame(animation);
  animation = null;
  byId("run").textContent = "Run";
  document.querySelectorAll(".sentence").forEach(sentence => sentence.ariaLive = "polite");
}

function seek(wanted) {
  pause();
  show(wanted);
}

function run() {
  let before = null;
  let owed = 1;
  const advance = now => {
    // A hidden tab gets no frames, and should not leap ahead when it is shown again.
    owed += Math.min(now - (before ?? now), 250) / 1000 * STEPS_PER_SECOND[byId("speed").value];
    before = now;
    show(position + Math.floor(owed));
    owed %= 1;
    if (position < end) {
      animation = requestAnimationFrame(advance);
    } else {
      pause();
    }
  };
  show(position === end ? 0 : position);
  byId("run").textContent = "Pause";
  document.querySelectorAll(".sentence").forEach(sentence => sentence.ariaLive = "off");
  animation = requestAnimationFrame(advance);
}

function changeSpeed(notches) {
  byId("speed").valueAsNumber += notches;
  byId("rate").textContent = `${grouped(STEPS_PER_SECOND[byId("speed").value])} steps/s`;
}

const buttons = {
  reset: () => seek(0),
  back: () => seek(position - 1),
  step: () => seek(position + 1),
  run: () => animation === null ? run() : pause(),
  end: () => seek(end),
};
const keys = {
  "Home": buttons.reset,
  "ArrowLeft": buttons.back,
  "ArrowRight": buttons.step,
  " ": buttons.run,
  "End": buttons.end,
  "PageUp": () => seek(position - 100),
  "PageDown": () => seek(position + 100),
  "+": () => changeSpeed(1),
  "=": () => changeSpeed(1),
  "-": () => changeSpeed(-1),
  // A page that shows this one in a frame cannot hear its keys.
  "Escape": () => parent.postMessage("close", "*"),
};

Object.entries(buttons).forEach(([id, action]) => byId(id).addEventListener("click", action));
byId("position").max = end;
byId("position").addEventListener("input", event => seek(event.target.valueAsNumber));
byId("speed").max = STEPS_PER_SECOND.length - 1;
byId("speed").addEventListener("input", () => changeSpeed(0));
document.addEventListener("keydown", event => {
  const belongsToControl = (event.key === " " && event.target.tagName === "BUTTON")
    || (event.key.startsWith("Arrow") && event.target.id === "speed");
  if (event.key in keys && !belongsToControl && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    keys[event.key]();
  }
});
changeSpeed(0);
seek(0);
