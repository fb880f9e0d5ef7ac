"use strict";

const byId = id => document.getElementById(id);
const make = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);
const sentence = text => text ? text[0].toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".") : "";
const range = length => Array.from({length}, (_, i) => i);

/** Shows one line of text. The mood is right, open or wrong. */
function say(id, text = "", mood = "") {
  // A screen reader would repeat a text that is set again.
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
  byId(id).dataset.mood = mood;
}

/** Makes one request at a time: a new one hangs up on the last, which stops its search. */
class Channel {
  busy = false;

  /** Hands on each line of the answer as it comes, and a failure as {error}. Resolves to false if it was stopped. */
  async ask(route, body, onEvent) {
    this.stop();
    const {signal} = this.controller = new AbortController();
    this.busy = true;
    try {
      const response = await fetch(route, {method: "POST", body, signal});
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      let rest = "";
      for (let chunk = await reader.read(); !chunk.done && !signal.aborted; chunk = await reader.read()) {
        const lines = (rest + chunk.value).split("\n");
        rest = lines.pop();
        lines.filter(line => line).forEach(line => onEvent(JSON.parse(line)));
      }
    } catch {
      if (!signal.aborted) {
        onEvent({error: "The server did not answer. Is sudoku serve still running?"});
      }
    }
    this.busy &&= signal.aborted;
    return !signal.aborted;
  }

  stop() {
    this.controller?.abort();
    this.busy = false;
  }
}

/** Has the server read some text or a file. Resolves to its puzzles and notes, or to null if it was stopped. */
async function read(channel, content, options = []) {
  const [puzzles, notes] = [[], []];
  const ended = await channel.ask(`read?${options.join("&")}`, content,
    event => event.rules ? puzzles.push(event) : notes.push({text: event.note ?? event.error, buttons: event.buttons ?? []}));
  return ended ? {puzzles, notes} : null;
}
