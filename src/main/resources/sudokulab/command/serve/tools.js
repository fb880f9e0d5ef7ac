"use strict";

// The searches that a button starts and Stop ends, and what can be taken away from the page.
const STOPPABLE = ["compare", "trace", "prove"];
const isRunning = route => !!searches[route]?.busy;

function compare() {
  search("compare", (result, event) => {
    if (event.backend) {
      result.rows.set(event.backend, event);
    } else {
      Object.assign(result, event);
      byId("reveal").checked = true;
    }
  });
  results.compare.rows = new Map(chosenBackends().map(name => [name, null]));
  render();
}

function showTrace(result, {page, silent}) {
  const frame = byId("viewer").querySelector("iframe");
  frame.onload = () => frame.focus();
  frame.srcdoc = page;
  byId("silent").textContent = silent.length ? `Left out, as it reports no steps: ${silent.join(", ")}` : "";
  byId("viewer").showModal();
}

function download(name, content) {
  const link = make("a", {href: URL.createObjectURL(new Blob([content])), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function saveProof(result, {zip}) {
  download("proof.zip", Uint8Array.from(atob(zip), byte => byte.charCodeAt(0)));
  result.done = "The proof passed our checker. To check it with another: drat-trim formula.cnf proof.drat";
}

/** The text of a puzzle has no quote in it. */
function command() {
  const backends = chosenBackends().length ? ` -b ${chosenBackends().join(",")}` : "";
  const limit = byId("count").checked ? ` --limit ${Number.MAX_SAFE_INTEGER}` : "";
  return `${data.launcher} compare '${results.text}'${backends}${data.options}${limit}`;
}

async function copy(text) {
  const own = results;
  own.copied = await Promise.resolve().then(() => navigator.clipboard.writeText(text)).then(() => "Copied.", () => `Copy this: ${text}`);
  render();
}

/** Returns what to say about a search, and in which mood. */
function progress(route, waiting) {
  const {error, stopped, done} = results[route] ?? {};
  return error ? [sentence(error), "wrong"] : stopped ? ["Stopped.", "open"] : [done ?? (isRunning(route) ? waiting : "")];
}

function drawComparison() {
  const comparison = results.compare ?? {};
  const {rows = new Map(), headline, mood, report} = comparison;
  comparison.disturbed ||= isRunning("compare") && (isRunning("prove") || isRunning("trace"));
  byId("results").hidden = !rows.size;
  byId("results").tBodies[0].replaceChildren(...[...rows].map(([name, event]) => {
    const texts = !event ? [isRunning("compare") ? "\u2026" : "stopped"]
      : event.message ? [`${event.verdict}: ${event.message}`] : [event.verdict, event.count, event.time, event.nodes];
    const row = make("tr");
    row.append(make("td", {textContent: name}), ...texts.map(textContent => make("td", {textContent, colSpan: 4 / texts.length})));
    return row;
  }));
  const caution = comparison.disturbed ? " Another search ran beside it, so the times may be too long." : "";
  say("outcome", ...headline ? [headline + caution, mood] : progress("compare", "Warming up, and then solving in turn\u2026"));
  byId("report").disabled = !report;
}

byId("compare").onclick = compare;
byId("trace").onclick = () => search("trace", showTrace);
byId("proof").onclick = () => search("prove", saveProof);
byId("stop").onclick = () => {
  STOPPABLE.forEach(route => searches[route]?.stop());
  byId("compare").focus();
};
byId("close").onclick = () => byId("viewer").close();
byId("viewer").onclose = () => byId("viewer").querySelector("iframe").srcdoc = "";
window.addEventListener("message", ({source}) => source === byId("viewer").querySelector("iframe").contentWindow && byId("viewer").close());
byId("report").onclick = () => download("report.html", results.compare.report);
byId("copy-link").onclick = () => copy(linkOf(current()));
byId("copy-command").onclick = () => copy(command());
document.addEventListener("change", render);

views.push(() => {
  drawComparison();
  say("tracing", ...progress("trace", "Recording the searches\u2026"));
  say("proving", ...progress("prove", "Proving\u2026"));
  say("kept", results.copied);
  say("command", command());
  byId("stop").disabled = !STOPPABLE.some(isRunning);
});
