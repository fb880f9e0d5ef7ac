"use strict";

// Adding the clue that a draft stands for to the rules, and removing a clue from them.

/** Lists cages with the other clues. */
const cluesOf = ({cages = [], constraints = []}) =>
  [...cages.map(({sum, cells}) => ({type: "killercage", value: sum, cells})), ...constraints];

/** More backends take cages than constraints, so a cage with a sum that overlaps no other is given as one. */
function withClues(form, clues) {
  const [cages, constraints] = [[], []];
  for (const clue of clues) {
    const sum = clue.value ?? clue.values?.[0];
    if (clue.type === "killercage" && sum !== undefined && !cages.some(cage => cage.cells.some(cell => clue.cells.includes(cell)))) {
      cages.push({sum, cells: clue.cells});
    } else {
      constraints.push(clue);
    }
  }
  return {...form, cages, constraints};
}

/** Changes the rules and starts the next draft, or else says why not. */
async function finish(known, changeForm) {
  const {draft} = current();
  const next = draft.regions ? null : {type: draft.type, cells: [], value: ""};
  const problem = known || await editRules(changeForm, {draft: next});
  if (problem && current().draft) {
    redraft({problem}, amend);
  }
}

function addClue() {
  const {draft} = current();
  const size = sizeOf(current());
  const clues = drafted(draft).map(({kind, cells, values}) => ({type: kind, values, cells: cells.map(cell => nameOf(cell, size))}));
  finish(lack(draft, size), ({box, ...form}) => draft.regions
    ? {...form, regions: draft.regions.map(region => data.regionLabels[region]).join("")}
    : withClues({box, ...form}, [...cluesOf(form), ...clues]));
}

/** Removes one clue of the chosen type that has all the picked cells, or for single cells the clue on each. */
function removeClue() {
  const {draft, rules} = current();
  const names = draft.cells.map(cell => nameOf(cell, sizeOf(current())));
  const found = clues => {
    const ofType = clues.filter(clue => clue.type === draft.type);
    const places = typeOf(draft).shape === "CELL" ? names.map(name => [name]) : names.length ? [names] : [];
    return places.flatMap(place => {
      const there = ofType.filter(clue => place.every(name => clue.cells.includes(name)));
      return there.findLast(clue => clue.cells[0] === place[0]) ?? there.at(-1) ?? [];
    });
  };
  finish(found(cluesOf(rules.form)).length ? "" : `${typeOf(draft).title}: there is none on these cells. Tap a cell of the one to remove.`, form => {
    const clues = cluesOf(form);
    const gone = found(clues);
    return withClues(form, clues.filter(clue => !gone.includes(clue)));
  });
}

byId("add").onclick = addClue;
byId("remove").onclick = removeClue;
