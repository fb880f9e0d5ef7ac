"use strict";

// The ways in: pasting, dropping, a file, a sample and the page's own link. The server reads them all.
const MOST_BYTES = 40e6;
const readings = new Channel("notes");
let opened = [];

/** A note that names one of these options comes with a button that reads again as it would. */
const RETRIES = [
  ["--ignore-drawings", "read-leniently", "Ignore the drawings"],
  ["--candidates", "read-candidates", "Use the pencil marks"],
];

/** A link to this page holds its puzzle after the #, and says if it had rules in words too. */
function unpack(given) {
  try {
    const [, text, prose] = given.match(/^\s*http:\/\/(?:127\.0\.0\.1|localhost):\d+\/#([^&\s]+)(&prose)?\s*$/);
    return {content: decodeURIComponent(text), advice: prose && {ifSeveral: data.prose, ifNone: data.prose}};
  } catch {
    return {content: given};
  }
}

async function openPuzzles(given, name = "", route = "read") {
  const {content, advice} = unpack(given);
  if (content.size > MOST_BYTES) {
    return say("notes", "This is over the page's limit of 40 MB; use the command line.", "wrong");
  }
  byId("sample").value = content === byId("sample").value ? content : "";
  const [puzzles, notes] = [[], []];
  say("notes", "Reading\u2026");
  if (!await readings.ask(route, content, event => event.note ? notes.push(event.note) : puzzles.push(event))) {
    return;
  }
  say("notes", "", puzzles.length ? "open" : "wrong");
  if (puzzles.length) {
    opened = puzzles.map(puzzle => ({...puzzle, ...advice, title: puzzle.title || name}));
    byId("which").replaceChildren(...opened.map((_, i) => new Option(`${i + 1} of ${opened.length}`)));
    editor.set(opened[0]);
  }
  byId("notes").append(...notes.slice(0, 5).map(note => make("p", {textContent: sentence(note)})));
  byId("notes").append(notes.length > 5 ? `And ${notes.length - 5} more.` : "");
  for (const [option, again, textContent] of RETRIES) {
    if (notes.some(note => note.includes(option))) {
      byId("notes").append(make("button", {textContent, onclick: () => openPuzzles(content, name, again)}));
    }
  }
}

function openTransfer(event, {files: [file]}, text) {
  if (file || text.trim()) {
    event.preventDefault();
    byId("text").value = file ? "" : text;
    openPuzzles(file ?? text, file?.name);
  }
}

document.addEventListener("puzzle", () => {
  const {title, kind, picture, warning, shape} = editor.puzzle;
  const position = opened.findIndex(puzzle => puzzle.shape === shape);
  byId("title").textContent = title ? `${title} \u00b7 ${kind}` : kind;
  byId("which").hidden = opened.length < 2 || position < 0;
  byId("which").selectedIndex = position;
  byId("photo").hidden = !picture;
  byId("photo").querySelector("img").src = picture ? `data:image/png;base64,${picture}` : "data:,";
  say("notes", warning ? `Check: ${warning}.` : "", "open");
});
document.addEventListener("paste", event => openTransfer(event, event.clipboardData, event.clipboardData.getData("text")));
document.addEventListener("drop", event => openTransfer(event, event.dataTransfer, event.dataTransfer.getData("text")));
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, event => {
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
  });
}
byId("read").onclick = () => openPuzzles(byId("text").value);
byId("choose").onclick = () => byId("file").click();
byId("file").onchange = async ({target}) => {
  await (target.files.length && openPuzzles(target.files[0], target.files[0].name));
  target.value = "";
};
byId("sample").onchange = ({target}) => target.value && openPuzzles(target.value, target.selectedOptions[0].text);
byId("which").onchange = ({target}) => editor.set(opened[target.selectedIndex]);
window.onhashchange = () => location.hash && openPuzzles(location.href);

const firstLink = location.hash && location.href;
editor.set(data.empty);
if (firstLink) {
  openPuzzles(firstLink);
}
