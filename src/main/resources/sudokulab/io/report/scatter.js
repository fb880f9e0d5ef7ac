"use strict";

// The scatter plots are drawn already. This shows the puzzle under the pointer, and moves the marks
// when the reader chooses other backends. Both axes of a plot have the same range.
if (data.scatter) {
  const {names, labels, pair, charts} = data.scatter;
  const selects = ["across", "up"].map(id => document.getElementById(id));
  const chosen = () => selects.map(select => select.selectedIndex);
  const tip = document.body.appendChild(Object.assign(document.createElement("div"), {className: "tip", hidden: true}));
  selects.forEach((select, i) => select.selectedIndex = pair[i]);

  const time = nanos => {
    const unit = Math.max(0, Math.min(3, Math.floor(Math.log10(nanos * 1.0005) / 3)));
    return `${Number((nanos / 1000 ** unit).toPrecision(3))} ${["ns", "µs", "ms", "s"][unit]}`;
  };

  document.querySelectorAll("#scatter svg").forEach((svg, chart) => {
    const frame = svg.querySelector(".frame");
    const [left, top, width, height] = ["x", "y", "width", "height"].map(name => Number(frame.getAttribute(name)));
    const [min, max] = frame.dataset.range.split(" ").map(Number);
    const share = nanos => Math.log(Math.abs(nanos) / min) / Math.log(max / min);
    const place = () => charts[chart].flatMap(([origin, shape, givens, all]) => {
      const times = chosen().map(backend => all[backend]);
      const [x, y] = [left + width * share(times[0]), top + height * (1 - share(times[1]))];
      return times.includes(0) ? [] : [{origin, shape, givens, times, x, y}];
    });
    let marks = place();

    selects.forEach(select => select.addEventListener("change", () => {
      marks = place();
      for (const path of svg.querySelectorAll(".series [data-mark]")) {
        const own = marks.filter(mark => mark.times.some(nanos => nanos < 0) === path.classList.contains("hollow"));
        const places = new Set(own.map(({x, y}) => `M${Math.round(x)},${Math.round(y)}${path.dataset.mark}`));
        path.setAttribute("d", [...places].join(""));
      }
      [".x-label", ".y-label"].forEach((kind, axis) => svg.querySelectorAll(kind).forEach((line, i) => {
        // The new label takes one line, so a long one gets a smaller font.
        line.textContent = i === 0 ? labels[chosen()[axis]] : "";
        line.style.fontSize = `${Math.min(12, 520 / line.textContent.length)}px`;
      }));
    }));

    svg.addEventListener("pointerleave", () => tip.hidden = true);
    svg.addEventListener("pointermove", event => {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const distance = mark => Math.hypot(mark.x - at.x, mark.y - at.y);
      const near = marks.filter(mark => distance(mark) < 8).sort((a, b) => distance(a) - distance(b))[0];
      tip.hidden = !near;
      if (near) {
        const times = chosen().map((backend, i) => `${names[backend]}: ${near.times[i] < 0 ? "out of time" : time(near.times[i])}`);
        tip.replaceChildren([near.origin, ...times].join("\n"), Board.picture(data.shapes[near.shape], near, 22));
        tip.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 20))}px`;
        tip.style.top = `${Math.max(0, Math.min(event.clientY + 12, innerHeight - tip.offsetHeight))}px`;
      }
    });
  });
}
