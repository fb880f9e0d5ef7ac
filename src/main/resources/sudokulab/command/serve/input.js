"use strict";

// The ways in: pasting, dropping, a file, a sample and the page's own link. The server reads them all.
const MOST_BYTES = 40e6;
const MOST_NOTES = 5;
const readings = new Channel();

/** The notes of the last input that held no puzzle, until the page moves on. */
let refusal = null;

/** Reads one file or text. Resolves to its puzzles and notes, or to null if a later reading took over. */
async function readInput({content, name = ""}, options) {
  const linked = typeof content === "string" ? unlink(content) : null;
  const answer = content.size > MOST_BYTES
    ? {puzzles: [], notes: [{text: "this is over the page's limit of 40 MB; open a smaller part of it", buttons: []}]}
    : await read(readings, linked?.text ?? content, options);
  return answer && {
    notes: answer.notes,
    puzzles: answer.puzzles.map(({rules, digits, doubtful, title, ...source}) =>
      ({rules, digits, doubtful, source: {...source, box: rules.box, ...linked?.source, title: linked?.source.title || title || name}})),
  };
}

/** Opens all the puzzles in some inputs. Resolves to false if they were refused. */
async function openInputs(inputs, options = []) {
  const [puzzles, notes] = [[], []];
  say("reading", "Reading\u2026");
  for (const input of inputs) {
    const answer = await readInput(input, options);
    if (!answer) {
      return true;
    }
    puzzles.push(...answer.puzzles);
    notes.push(...answer.notes.map(note => ({...note, file: inputs.length > 1 ? input.name : ""})));
  }
  say("reading");
  if (inputs.length > 1) {
    notes.unshift({text: `${inputs.length} files were read, with ${puzzles.length} puzzle${puzzles.length === 1 ? "" : "s"} in all`, buttons: []});
  }
  if (notes.some(note => note.buttons.length)) {
    // The browser's history can keep bytes, but no file.
    const kept = await Promise.all(inputs.map(async input => ({...input, content: await input.content.arrayBuffer?.() ?? input.content})));
    notes[0].again = {inputs: kept, options};
  }
  if (puzzles.length) {
    refusal = null;
    byId("text").value = inputs[0].content === byId("text").value ? "" : byId("text").value;
    start(puzzles.map(puzzle => ({...puzzle, source: {...puzzle.source, notes}})));
    byId("boards").scrollIntoView({block: "nearest"});
    grid.select(0);
  } else {
    refusal = {notes, present: timeline.present};
    travel(timeline);
    byId("refusal").scrollIntoView({block: "nearest"});
  }
  return puzzles.length > 0;
}

/** Text stays in the box until it has been opened, so that it can be corrected there. */
function openText(text) {
  byId("text").value = text;
  return openInputs([{content: text}]);
}

/** A copy from a web page or a spreadsheet may hold both text and a picture of it. The text is exact. */
async function openTransfer(event, transfer) {
  const text = transfer.getData("text");
  const files = [...transfer.files].map(file => ({content: file, name: file.name}));
  // A few characters that are pasted into the box are a correction to what it holds.
  if (files.length || (text.trim() && !(event.target === byId("text") && byId("text").value && text.length < 16))) {
    event.preventDefault();
    if (!(text.trim() && await openText(text)) && files.length) {
      await openInputs(files);
    }
  }
}

/** Shows notes, and a button for each other way of reading that they advise. */
function showNotes(id, notes = [], more = []) {
  const texts = [...more.filter(text => text && !notes.some(note => note.text.endsWith(text))).map(sentence),
    ...notes.map(({text, file}) => (file ? `${file}: ` : "") + sentence(text))];
  const buttons = new Map(notes.flatMap(note => note.buttons).map(({button, option}) => [button, option]));
  const paragraphs = texts.map(textContent => make("p", {textContent}));
  const rest = make("details", {hidden: texts.length <= MOST_NOTES});
  rest.append(make("summary", {textContent: `And ${texts.length - MOST_NOTES} more`}), ...paragraphs.slice(MOST_NOTES));
  if (byId(id).shown !== String(texts) || byId(id).notes !== notes && texts.length) {
    Object.assign(byId(id), {shown: String(texts), notes}).replaceChildren(...paragraphs.slice(0, MOST_NOTES), ...rest.hidden ? [] : [rest],
      ...[...buttons].map(([textContent, option]) =>
        make("button", {textContent, onclick: () => openInputs(notes[0].again.inputs, [...notes[0].again.options, option])})));
  }
}

/** Follows the address, after Back or after a link was opened. An entry of the browser's history knows its state. */
function followAddress() {
  if (history.state?.present) {
    change(history.state.present);
  } else if (location.hash) {
    openText(location.href);
  } else {
    change(BLANK);
  }
}

views.unshift(() => refusal = refusal?.present === timeline.present ? refusal : null);
views.push(({rules, source: {title, picture, warning, symbols, notes}}) => {
  const {puzzles, index} = timeline.present;
  byId("title").textContent = title ? `${title} \u00b7 ${rules.kind}` : rules.kind;
  if (byId("which").length !== puzzles.length) {
    byId("which").replaceChildren(...puzzles.map((_, i) => new Option(`${i + 1} of ${puzzles.length}`)));
  }
  Object.assign(byId("which"), {hidden: puzzles.length < 2, selectedIndex: index});
  byId("photo").hidden = !picture;
  const address = picture ? `data:image/png;base64,${picture}` : "data:,";
  if (byId("photo").querySelector("img").src !== address) {
    byId("photo").querySelector("img").src = address;
  }
  showNotes("notes", notes, [warning, symbols]);
  showNotes("refusal", refusal?.notes);
});

document.addEventListener("paste", event => openTransfer(event, event.clipboardData));
document.addEventListener("drop", event => openTransfer(event, event.dataTransfer));
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, event => {
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
  });
}
byId("read").onclick = () => openText(byId("text").value);
byId("choose").onclick = () => byId("file").click();
byId("file").onchange = async ({target}) => {
  await (target.files.length && openInputs([...target.files].map(file => ({content: file, name: file.name}))));
  target.value = "";
};
byId("sample").onchange = ({target}) => {
  openInputs([{content: target.value, name: target.selectedOptions[0].text}]);
  target.value = "";
};
byId("which").onchange = ({target}) => amend({...timeline.present, index: target.selectedIndex});
window.onpopstate = followAddress;

timeline = history.state?.present ? history.state : timeline;
render();
grid.cells[0].focus({preventScroll: true});
if (!history.state?.present && location.hash) {
  followAddress();
}
