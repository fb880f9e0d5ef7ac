"use strict";

// The searches that a button starts and Stop ends, and what can be taken away from the page.
const searches = new Channel("outcome");
let report = null;
let latestSearch = null;

/** Runs one search with Stop enabled, and says under the results if it was stopped. */
async function search(route, waiting, onEvent) {
  const own = latestSearch = {};
  const starter = document.activeElement;
  say("outcome", waiting);
  byId("stop").disabled = false;
  await searches.ask(route, question(), onEvent);
  if (own === latestSearch) {
    if (document.activeElement === byId("stop")) {
      starter.focus();
    }
    byId("stop").disabled = true;
    document.querySelectorAll("#results .waiting").forEach(cell => cell.textContent = "stopped");
  }
}

function forgetResults() {
  report = null;
  byId("report").disabled = true;
  byId("results").hidden = true;
  say("outcome", "");
  say("kept", "");
}

function compare() {
  forgetResults();
  const body = byId("results").tBodies[0];
  body.replaceChildren();
  const rows = new Map(chosenBackends().map(name => [name, body.insertRow()]));
  const fill = (name, ...cells) => rows.get(name).replaceChildren(make("td", {textContent: name}), ...cells);
  rows.forEach((_, name) => fill(name, make("td", {textContent: "\u2026", className: "waiting", colSpan: 4})));
  byId("results").hidden = !rows.size;
  search("compare", "Warming up, and then solving in turn\u2026", event => {
    if (event.message) {
      fill(event.backend, make("td", {textContent: `${event.verdict}: ${event.message}`, colSpan: 4}));
    } else if (event.backend) {
      fill(event.backend, ...[event.verdict, event.count, event.time, event.nodes].map(textContent => make("td", {textContent})));
    } else {
      report = event.report;
      byId("report").disabled = false;
      byId("reveal").checked = true;
      say("outcome", event.headline, event.mood);
      editor.draw();
    }
  });
}

function showTrace({page, silent}) {
  const frame = byId("viewer").querySelector("iframe");
  frame.onload = () => frame.focus();
  frame.srcdoc = page;
  byId("silent").textContent = silent.length ? `Left out, as it reports no steps: ${silent.join(", ")}` : "";
  say("outcome", "");
  byId("viewer").showModal();
}

function download(name, content) {
  const link = make("a", {href: URL.createObjectURL(new Blob([content])), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function saveProof({zip}) {
  download("proof.zip", Uint8Array.from(atob(zip), byte => byte.charCodeAt(0)));
  say("outcome", "");
  say("kept", "The proof passed our checker. To check it with another: drat-trim formula.cnf proof.drat");
}

function showCommand() {
  const limit = byId("count").checked ? ` --limit ${Number.MAX_SAFE_INTEGER}` : "";
  const backends = chosenBackends().length ? ` -b ${chosenBackends().join(",")}` : "";
  byId("command").textContent = known.argument ? `sudoku compare ${known.argument}${backends}${limit}` : "";
}

function copy(text) {
  navigator.clipboard.writeText(text).then(() => say("kept", "Copied."), () => say("kept", `Copy this: ${text}`));
}

byId("compare").onclick = compare;
byId("trace").onclick = () => search("trace", "Recording the searches\u2026", showTrace);
byId("proof").onclick = () => search("prove", "Proving\u2026", saveProof);
byId("stop").onclick = () => {
  searches.stop();
  say("outcome", "Stopped.", "open");
};
byId("close").onclick = () => byId("viewer").close();
byId("viewer").onclose = () => byId("viewer").querySelector("iframe").srcdoc = "";
byId("report").onclick = () => download("report.html", report);
byId("copy-link").onclick = () => copy(location.href);
byId("copy-command").onclick = () => copy(byId("command").textContent);
document.addEventListener("change", showCommand);
document.addEventListener("puzzle", () => {
  searches.stop();
  forgetResults();
});
