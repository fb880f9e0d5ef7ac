"use strict";

// Users' names reach ECharts only through formatter functions and text nodes, because it reads
// templates and markup in plain strings. So a series is named by its position.

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
const DASHES = ['solid', [8, 4], [2, 3], [10, 3, 2, 3], [5, 6]];
const CACTUS_POINTS = 300;
const BINS_PER_DECADE = 5;

/** A time that was lost in a program's start-up. Drawn as it is, it would stretch every log axis. */
const UNMEASURED = 1;
const shortest = data.puzzles.flatMap((row) => row.at(-1))
  .reduce((least, nanos) => (nanos > UNMEASURED ? Math.min(least, nanos) : least), 1e6);

const puzzles = data.puzzles.map(([file, line, shape, givens, measured]) =>
  ({file, line, shape, givens, measured, times: measured.map((nanos) => (nanos === UNMEASURED ? shortest : nanos))}));

/** A time is in nanoseconds: negative for a time-out, and 0 where there is none. */
const backends = data.backends.map((backend, position) => ({
  ...backend,
  position,
  label: backend.name + (backend.batch ? ' (batch mean)' : ''),
  times: Float64Array.from(puzzles, (puzzle) => puzzle.times[position]).filter((time) => time !== 0).sort(),
}));

const byId = (id) => document.getElementById(id);
const css = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
const colour = (position) => css('--series').split(/\s+/).at(position % SYMBOLS.length);
const count = (number) => number.toLocaleString('en');

function time(nanos) {
  const units = ['ns', 'µs', 'ms', 's'];
  const unit = Math.max(0, Math.min(3, Math.floor(Math.log10(nanos * 1.0005) / 3)));
  return `${Number((nanos / 1000 ** unit).toPrecision(3))} ${units[unit]}`;
}

function outcome(nanos) {
  if (nanos === UNMEASURED) {
    return 'too quick to measure';
  }
  return nanos < 0 ? 'out of time' : time(nanos);
}

function tip(...lines) {
  const box = Object.assign(document.createElement('div'), {className: 'tip'});
  lines.forEach((line) => box.append(Object.assign(document.createElement('div'), {textContent: line})));
  return box;
}

function axis(name, formatter, more) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: 26,
    nameTextStyle: {color: css('--faint')},
    axisLabel: {color: css('--faint'), formatter, hideOverlap: true},
    axisLine: {lineStyle: {color: css('--rule')}},
    splitLine: {lineStyle: {color: css('--rule')}},
    ...more,
  };
}

/** Returns a log axis that spans whole decades around the times of some backends. */
function timeAxis(name, shown, more) {
  const logs = shown.flatMap((backend) => Array.from(backend.times, (nanos) => Math.log10(Math.abs(nanos))));
  const low = Math.floor(logs.reduce((a, b) => Math.min(a, b), Infinity));
  const high = Math.max(low + 1, Math.ceil(logs.reduce((a, b) => Math.max(a, b), 0)));
  return axis(name, time, {type: 'log', min: 10 ** low, max: 10 ** high, ...more});
}

/** Returns what all charts share. The legend wraps, and the plot starts below it. */
function frame(id, labels, describe) {
  const width = labels.reduce((sum, label) => sum + 50 + 7 * label.length, 0);
  const rows = Math.min(labels.length, Math.ceil((1.15 * width) / byId(id).clientWidth));
  return {
    animation: false,
    grid: {left: 70, right: 22, top: 16 + 24 * rows, bottom: 44},
    legend: {top: 4, itemWidth: 34, textStyle: {color: css('--ink')}, formatter: (name) => labels[name]},
    tooltip: {
      confine: true, transitionDuration: 0, formatter: describe,
      backgroundColor: css('--panel'), borderColor: css('--rule'), textStyle: {color: css('--ink')},
    },
  };
}

/** Lines differ in their dashes and their marks as well as in colour. */
function line(backend, name, points) {
  const step = points.length <= 16 ? 1 : Math.ceil(points.length / 8);
  return {
    type: 'line', name: String(name), data: points, color: colour(backend.position), showAllSymbol: true,
    symbol: SYMBOLS[backend.position % SYMBOLS.length],
    symbolSize: (_, {dataIndex}) => ((points.length - 1 - dataIndex) % step === 0 ? 8 : 0),
    lineStyle: {type: DASHES[backend.position % DASHES.length], width: 2},
  };
}

function lines(id, shown, pointsOf, describe, xAxis, yAxis) {
  const chart = frame(id, shown.map((backend) => backend.label), (hits) =>
    tip(...hits.map(({seriesIndex, value}) => `${shown[seriesIndex].label}: ${describe(...value)}`)));
  chart.tooltip.trigger = 'axis';
  const series = shown.map((backend, name) => line(backend, name, pointsOf(backend)));
  return shown.length > 0 && {...chart, xAxis, yAxis, series};
}

function cactus() {
  const shown = backends.filter((backend) => backend.times.length > 0);
  const step = Math.ceil(puzzles.length / CACTUS_POINTS);
  const pointsOf = (backend) => {
    const decided = Array.from(backend.times).filter((nanos) => nanos > 0);
    return decided.flatMap((nanos, i) =>
      i % step === 0 || i === decided.length - 1 ? [[(i + 1) * data.stride, nanos]] : []);
  };
  return lines('cactus', shown, pointsOf, (decided, nanos) => `${count(decided)} within ${time(nanos)} each`,
    axis('puzzles decided', count, {minInterval: 1}), timeAxis('time per puzzle', shown, {nameGap: 56}));
}

function distribution() {
  const shown = backends.filter((backend) => backend.times.length > 0 && !backend.batch);
  const xAxis = timeAxis('time per puzzle, time-outs included', shown);
  const bins = Math.round(Math.log10(xAxis.max / xAxis.min) * BINS_PER_DECADE);
  const pointsOf = (backend) => {
    const shares = new Array(bins).fill(0);
    for (const nanos of backend.times) {
      const bin = Math.floor(Math.log10(Math.abs(nanos) / xAxis.min) * BINS_PER_DECADE);
      shares[Math.min(bins - 1, bin)] += 100 / backend.times.length;
    }
    const points = shares.map((share, bin) => [xAxis.min * 10 ** ((bin + 0.5) / BINS_PER_DECADE), share]);
    return points.slice(Math.max(0, shares.findIndex(Boolean) - 1), shares.findLastIndex(Boolean) + 2);
  };
  return lines('distribution', shown, pointsOf, (nanos, share) => `${share.toFixed(1)}% near ${time(nanos)}`,
    xAxis, axis('puzzles', (share) => `${share}%`, {nameGap: 44}));
}

function scatter() {
  const pair = ['across', 'up'].map((id) => backends[byId(id).selectedIndex]);
  const timesOf = (puzzle) => pair.map((backend) => puzzle.times[backend.position]);
  const timed = puzzles.filter((puzzle) => !timesOf(puzzle).includes(0));
  const late = (puzzle) => timesOf(puzzle).some((nanos) => nanos < 0);
  const groups = [timed.filter((puzzle) => !late(puzzle)), timed.filter(late)];
  const describe = ({seriesIndex, dataIndex}) => {
    const puzzle = groups[seriesIndex][dataIndex];
    const box = tip(`${data.files[puzzle.file]}:${puzzle.line}`,
      ...pair.map((backend) => `${backend.label}: ${outcome(puzzle.measured[backend.position])}`));
    box.append(Board.picture(data.shapes[puzzle.shape], puzzle, 22));
    return box;
  };
  const xAxis = timeAxis(pair[0].label, pair);
  const marks = groups.map((group, name) => ({
    type: 'scatter', name: String(name), color: colour(name), symbol: ['circle', 'triangle'][name],
    symbolSize: group.length > 2000 ? 4 : 8, itemStyle: {opacity: 0.65}, large: true, progressive: 0,
    data: group.map((puzzle) => timesOf(puzzle).map(Math.abs)),
  }));
  const equal = {
    type: 'line', silent: true, symbol: 'none', color: css('--faint'), lineStyle: {type: 'dashed', width: 1},
    data: [[xAxis.min, xAxis.min], [xAxis.max, xAxis.max]],
  };
  const chart = frame('scatter', ['both in time', 'a time-out'], describe);
  Object.assign(chart.legend, {show: groups[1].length > 0, itemWidth: 14});
  return timed.length > 0 && {...chart, xAxis, yAxis: timeAxis(pair[1].label, pair, {nameGap: 56}), series: [...marks, equal]};
}

function phases() {
  const shown = backends.filter((backend) => backend.mean > 0 && !backend.external);
  const names = ['building the model', 'searching'];
  const share = (backend, phase) => (phase === 0 ? backend.buildShare : 1 - backend.buildShare);
  const spent = (backend, phase) => time(backend.mean * share(backend, phase));
  const hatch = {color: css('--page'), dashArrayX: [1, 0], dashArrayY: [2, 5], rotation: Math.PI / 4};
  const series = names.map((_, phase) => ({
    type: 'bar', name: String(phase), stack: 'time', barMaxWidth: 36, color: colour(1 - phase),
    data: shown.map((backend) => 100 * share(backend, phase)),
    itemStyle: phase === 0 ? {decal: hatch} : {},
    label: {
      show: true, color: css('--ink'), fontWeight: 'bold', textBorderColor: css('--page'), textBorderWidth: 5,
      formatter: ({value, dataIndex}) => (value < 18 ? '' : spent(shown[dataIndex], phase)),
    },
  }));
  const chart = frame('phases', names, ({dataIndex}) =>
    tip(shown[dataIndex].name, ...names.map((name, phase) => `${name}: ${spent(shown[dataIndex], phase)}`)));
  const yAxis = axis('', (position) => shown[position].name, {type: 'category', inverse: true, data: Object.keys(shown)});
  Object.assign(yAxis.axisLabel, {width: Math.min(170, byId('phases').clientWidth / 3), overflow: 'truncate'});
  Object.assign(chart.grid, {left: 8, bottom: 26, containLabel: true});
  return shown.length > 0 && {...chart, xAxis: axis('share of the mean time', (percent) => `${percent}%`, {max: 100}), yAxis, series};
}

/** Each chart is a function that returns its options, or false if it has nothing to show. */
function plot(chart) {
  const element = byId(chart.name);
  const options = chart();
  echarts.dispose(element);
  element.classList.toggle('empty', !options);
  if (options) {
    echarts.init(element).setOption(options);
  }
}

const drawAll = () => [cactus, distribution, scatter, phases].forEach(plot);

const preferred = [...backends].sort((a, b) => !a.times.length - !b.times.length || a.batch - b.batch);
['across', 'up'].forEach((id, i) => {
  byId(id).append(...backends.map((backend) => new Option(backend.label)));
  byId(id).selectedIndex = (preferred[i] ?? preferred[0]).position;
  byId(id).addEventListener('change', () => plot(scatter));
});
drawAll();
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', drawAll);

// A phone resizes its window on every scroll, but only a new width needs new charts.
let drawnWidth = innerWidth;
addEventListener('resize', () => {
  if (innerWidth !== drawnWidth) {
    drawnWidth = innerWidth;
    drawAll();
  }
});
