"use strict";

// The dialog for the size, the boxes and the rules of the whole grid: for a new puzzle, or for this one.
const WHOLE_GRID = [...data.houses, ...data.types.filter(type => ["GRID", "SIDES"].includes(type.shape))];
const ruleBoxes = () => [...byId("whole").querySelectorAll("input")];

/** The usual shape comes first: the squarest, lying flat. A size such as 7 has no boxes. */
function offerBoxes(size, drawn) {
  const heights = range(size).filter(height => height > 1 && size % height === 0)
    .sort((a, b) => a + size / a - b - size / b || a - b);
  byId("box").replaceChildren(
    ...heights.map(height => new Option(`${height} rows by ${size / height} columns`, `${height}x${size / height}`)),
    ...drawn || !heights.length ? [new Option("Regions that you draw", "")] : []);
}

function showSetup(fresh) {
  const {rules: {form, box}} = fresh ? data.empty : current();
  const size = fresh ? 9 : sizeOf(current());
  Object.assign(byId("size"), {value: size, disabled: !fresh});
  offerBoxes(size, !box);
  byId("box").value = box;
  ruleBoxes().forEach(input => input.checked = [...form.rules ?? [], ...(form.constraints ?? []).map(({type}) => type)].includes(input.value));
  byId("setup-heading").textContent = fresh ? "A new puzzle" : "The rules of this puzzle";
  byId("apply").textContent = fresh ? "Start" : "Apply";
  byId("apply").onclick = async () => {
    const problem = await (fresh ? startNew() : editRules(withSetup));
    say("setup-problem", problem, "wrong");
    if (!problem) {
      byId("setup").close();
      grid.select(fresh ? 0 : grid.cursor);
    }
  };
  say("setup-problem");
  byId("setup").showModal();
}

/** Returns some rules with the dialog's choices. Regions start as rows. */
function withSetup({box, regions, rules, constraints = [], ...rest}) {
  const size = Number(byId("size").value);
  const ticked = ruleBoxes().filter(input => input.checked).map(input => input.value);
  const kept = constraints.filter(({type}) => ticked.includes(type) || !WHOLE_GRID.some(rule => rule.name === type));
  const layout = byId("box").value ? {box: byId("box").value}
    : {regions: regions ?? range(size).map(row => data.regionLabels[row].repeat(size)).join("")};
  return {...rest, ...layout, rules: ticked, constraints: kept};
}

async function startNew() {
  const {puzzles: [puzzle], notes} = await read(new Channel(), jsonOf(withSetup({}), Array(byId("size").value ** 2).fill(0)));
  if (puzzle) {
    start([{rules: puzzle.rules, digits: puzzle.digits, source: {}}]);
  }
  return puzzle ? "" : sentence(notes[0].text);
}

byId("size").append(...range(65).slice(4).map(size => new Option(`${size}x${size}`, size)));
byId("size").onchange = () => offerBoxes(Number(byId("size").value));
byId("whole").append(...WHOLE_GRID.map(({name, title, meaning}) => {
  const label = make("label");
  label.append(make("input", {type: "checkbox", value: name}), ` ${title}`, make("small", {textContent: sentence(meaning)}));
  return label;
}));
byId("clear").onclick = () => showSetup(true);
byId("rules").onclick = () => showSetup(false);
byId("cancel").onclick = () => byId("setup").close();
