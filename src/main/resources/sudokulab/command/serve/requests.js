"use strict";

const byId = id => document.getElementById(id);
const make = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);
const sentence = text => text && text[0].toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");

/** Shows one line of text. The mood is right, open or wrong. */
function say(id, text, mood = "") {
  byId(id).textContent = text;
  byId(id).classList.remove("right", "open", "wrong");
  byId(id).classList.add(...mood ? [mood] : []);
}

/** Makes one request at a time: a new one hangs up on the last, which stops its search. */
class Channel {
  /** Failures are shown in the element with this id. */
  constructor(id) {
    this.id = id;
  }

  /** Hands on each line of the answer as it comes. Resolves to whether it got to the end. */
  async ask(route, body, onEvent) {
    this.stop();
    const {signal} = this.controller = new AbortController();
    try {
      const response = await fetch(route, {method: "POST", body, signal});
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      let rest = "";
      for (let chunk = await reader.read(); !chunk.done && !signal.aborted; chunk = await reader.read()) {
        const lines = (rest + chunk.value).split("\n");
        rest = lines.pop();
        for (const event of lines.filter(line => line).map(line => JSON.parse(line))) {
          if (event.error) {
            say(this.id, sentence(event.error), "wrong");
            return false;
          }
          onEvent(event);
        }
      }
      return !signal.aborted;
    } catch {
      if (!signal.aborted) {
        say(this.id, "The server did not answer. Is sudoku serve still running?", "wrong");
      }
      return false;
    }
  }

  stop() {
    this.controller?.abort();
  }
}
