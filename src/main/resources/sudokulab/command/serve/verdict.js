"use strict";

// The verdict, which follows the typing.
function differs(cell) {
  const {candidates, solutions = []} = results.solve ?? {};
  return candidates ? candidates[cell].length > 1 : solutions.length > 1 && solutions[0][cell] !== solutions[1][cell];
}

const titleOf = word => data.types.find(type => type.name === word)?.title ?? word;

/** Returns the verdict in words, and its mood. */
function verdictOf(puzzle) {
  const {verdict, message, why, candidates, error} = results.solve ?? {};
  const prose = puzzle.source.prose ? sentence(data.prose) : "";
  const ifNone = prose || (puzzle.source.box === puzzle.rules.box ? sentence(puzzle.source.ifNone) : "");
  const open = puzzle.digits.filter((_, cell) => differs(cell)).length;
  if (!verdict && !error) {
    return [isBlank(puzzle) ? "Type the givens, or open a puzzle." : "Solving\u2026"];
  }
  return {
    unique: ["One solution.", "right"],
    multiple: [`Several solutions. ${candidates ? "They" : "Two of them"} differ in the ${open} tinted cells. ${prose}`, "open"],
    none: [`No solution. ${sentence(why?.replace(/(?<=[:;] )[^\s;]+/g, titleOf))} ${ifNone}`, "wrong"],
    invalid: [`No solution: ${message}. ${ifNone}`, "wrong"],
    undecided: ["Not decided in the time that typing allows. Compare gives each backend longer.", "open"],
  }[verdict] ?? [sentence(error ?? message), "wrong"];
}

/** Returns what the verdict adds to each cell. */
function verdictMarks() {
  const {candidates, solutions, conflict = []} = results.solve ?? {};
  const reveal = byId("reveal").checked;
  return cell => {
    if (conflict.includes(cell)) {
      return {classes: ["conflict"], words: "conflicts"};
    } else if (differs(cell)) {
      const digits = reveal ? candidates?.[cell] ?? [] : [];
      return {classes: ["differs"], candidates: digits.map(digit => ({digit})), words: "differs between solutions"};
    }
    return {digit: reveal ? solutions?.[0]?.[cell] : 0};
  };
}

views.push(puzzle => {
  if (!results.awaited && !isBlank(puzzle)) {
    // A pause in the typing comes first, so that quick keys do not start a search each.
    const own = Object.assign(results, {awaited: true});
    setTimeout(() => own === results && search("solve"), 80);
  }
  const [text, mood] = refusal ? ["Nothing was opened, so the grid is as it was.", "wrong"] : verdictOf(puzzle);
  const noted = !refusal && (puzzle.source.warning || puzzle.source.notes?.length);
  say("verdict", text.trim() + (noted ? " See also the notes on this puzzle." : ""), mood);
  // While a clue or a hint takes most of the space, only the verdict's first words are in sight.
  byId("verdict").classList.toggle("brief", !!(puzzle.draft || puzzle.hints));
});
