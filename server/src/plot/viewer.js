// Draws the page's traces on canvases that share one zoomable x axis. Names and labels come from
// the model, so they only ever reach the page as text.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const COLOURS = ["#2a8ad0", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];
const LEFT = 120, RIGHT = 36, TOP = 4, AXIS = 22, PANEL = 170, LANE = 28;

// The view, the cursor and a drag are kept in axis units: the logarithm on a logarithmic axis.
const toAxis = data.x.logarithmic ? Math.log10 : (x) => x;
const fromAxis = data.x.logarithmic ? (x) => 10 ** x : (x) => x;
const whole = widened(data.x.extent.map(toAxis));
let view = whole, cursor = null, drag = null, redrawing = false;
const plots = [];

function widened([low, high]) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return high - low > size * 1e-9 ? [low, high] : [low - (size / 10 || 1), high + (size / 10 || 1)];
}

function withUnit(value, unit, digits, magnitude = Math.abs(value)) {
  const group = Math.floor((Math.log10(magnitude) + 1e-9) / 3);
  const allowed = data.prefixed.includes(unit.split(/[/* ·]/)[0]) && !(unit === "s" && group > 0);
  const prefix = allowed ? PREFIXES[group + 6] : undefined;
  const scaled = Number((prefix ? value / 1000 ** group : value).toPrecision(digits));
  const large = scaled !== 0 && (Math.abs(scaled) < 1e-4 || Math.abs(scaled) >= 1e7);
  return `${large ? scaled.toExponential() : scaled} ${prefix ?? ""}${unit}`.trim();
}

// Round numbers between `low` and `high`, as [place in axis units, label].
function ticks([low, high], logarithmic, unit, count) {
  const marks = [];
  if (logarithmic && high - low >= 1.5) {
    const stride = Math.ceil((high - low) / count);
    for (let at = Math.ceil(low / stride - 1e-9) * stride; at <= high + 1e-9; at += stride) {
      marks.push([at, withUnit(10 ** at, unit, 3)]);
    }
    return marks;
  }
  const [from, to] = logarithmic ? [10 ** low, 10 ** high] : [low, high];
  const rough = (to - from) / count, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * 0.999);
  for (let index = 0; index <= count + 1; index++) {
    const value = (Math.ceil(from / step - 1e-9) + index) * step;
    if (!(value <= to + step * 1e-9)) break;
    const label = withUnit(value, unit, 13, Math.max(Math.abs(from), Math.abs(to)));
    marks.push([logarithmic ? Math.log10(value) : value, label]);
  }
  return marks;
}

// The index of the last point at or before `place`.
function indexAt(trace, place) {
  let low = 0, high = trace.x.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (toAxis(trace.x[middle]) <= place) low = middle;
    else high = middle;
  }
  return low;
}

function valueAt(trace, place) {
  const index = indexAt(trace, place);
  if (trace.style !== "line" || index + 1 >= trace.x.length) return trace.y[index];
  const [from, to] = [toAxis(trace.x[index]), toAxis(trace.x[index + 1])];
  const share = Math.max(0, (place - from) / (to - from)) || 0;
  return trace.y[index] + share * (trace.y[index + 1] - trace.y[index]);
}

function visible(trace) {
  return [indexAt(trace, view[0] - (view[1] - view[0]) * 1e-12), Math.min(indexAt(trace, view[1]) + 1, trace.x.length - 1)];
}

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

function line(pen, style, x0, y0, x1, y1) {
  pen.strokeStyle = style;
  pen.beginPath();
  pen.moveTo(x0, y0);
  pen.lineTo(x1, y1);
  pen.stroke();
}

function label(pen, text, x, y, align, room) {
  pen.fillStyle = colour("text");
  pen.textAlign = align;
  pen.fillText(text, x, y, room);
}

function clipped(pen, width, height, draw) {
  pen.save();
  pen.beginPath();
  pen.rect(LEFT, TOP, width, height);
  pen.clip();
  draw();
  pen.restore();
}

function drawPanel(panel, pen, xOf, width) {
  const shown = panel.traces.filter((trace) => !trace.hidden && trace.x.length);
  const logarithmic = panel.logarithmic && shown.some((trace) => trace.y.some((y) => y > 0));
  const lift = logarithmic ? Math.log10 : (y) => y;
  let low = Infinity, high = -Infinity;
  for (const trace of shown) {
    const [first, last] = visible(trace);
    const reach = (y) => {
      if (Number.isFinite(lift(y))) [low, high] = [Math.min(low, lift(y)), Math.max(high, lift(y))];
    };
    view.forEach((edge) => reach(valueAt(trace, edge)));
    for (let index = first + 1; index < last; index++) reach(trace.y[index]);
  }
  [low, high] = widened(low > high ? [0, 0] : [logarithmic ? Math.max(low, high - 12) : low, high]);
  const range = [low - (high - low) * 0.06, high + (high - low) * 0.06];
  const yOf = (place) => TOP + PANEL * (1 - Math.max(-9, (place - range[0]) / (range[1] - range[0])));
  for (const [place, text] of ticks(range, logarithmic, panel.unit, 5)) {
    line(pen, colour("grid"), LEFT, yOf(place), LEFT + width, yOf(place));
    label(pen, text, LEFT - 8, yOf(place), "right", LEFT - 10);
  }
  clipped(pen, width, PANEL, () => {
    pen.lineWidth = 1.5;
    pen.lineJoin = pen.lineCap = "round";
    for (const trace of shown) {
      const [first, last] = visible(trace);
      pen.strokeStyle = trace.colour;
      pen.setLineDash(trace.twins ? [6, 8 * trace.twins] : []);
      pen.beginPath();
      // Of the points in one column of pixels, only the extremes and the last are drawn.
      let column = NaN, top, bottom, held, heldX;
      const finishColumn = () => top < bottom && [top, bottom, held].forEach((y) => pen.lineTo(heldX, y));
      for (let index = first; index <= last; index++) {
        const x = xOf(toAxis(trace.x[index])), y = yOf(lift(trace.y[index]));
        if (Math.round(x) !== column) {
          finishColumn();
          pen.lineTo(x, trace.style === "step" ? held ?? y : y);
          pen.lineTo(x, y + 0.01);
          [column, top, bottom] = [Math.round(x), y, y];
        }
        [top, bottom, held, heldX] = [Math.min(top, y), Math.max(bottom, y), y, x];
      }
      finishColumn();
      pen.stroke();
    }
  });
  for (const trace of panel.traces.filter((trace) => trace.x.length)) {
    let value = valueAt(trace, cursor ?? view[1]);
    if (!logarithmic && !trace.hidden && Math.abs(value) < (high - low) * 1e-12) value = 0;
    const decibels = data.decibels && logarithmic ? ` (${(20 * Math.log10(value)).toFixed(2)} dB)` : "";
    trace.button.textContent = `${trace.name} = ${withUnit(value, trace.unit, 5)}${decibels}`;
  }
}

function hexadecimal(bits) {
  if (!/^[01]{5,}$/.test(bits)) return bits;
  return `x${BigInt(`0b${bits}`).toString(16).toUpperCase().padStart(Math.ceil(bits.length / 4), "0")}`;
}

function drawLane(trace, top, pen, xOf, width) {
  const [first, last] = visible(trace);
  const [high, low] = [top + 6, top + LANE - 6];
  const edge = (index) => Math.min(LEFT + width + 9, Math.max(LEFT - 9, xOf(toAxis(trace.x[index]))));
  const [known, unknown] = [colour("known"), colour("unknown")];
  let level = null, busyColumn = NaN;
  for (let index = first, next; index < last; index = next) {
    const text = trace.labels[index];
    for (next = index + 1; next < last && trace.labels[next] === text; ) next++;
    const [from, to] = [edge(index), edge(next)];
    const isLevel = trace.style === "logic" && (trace.y[index] !== 0.5 || text === "Z");
    const y = low + trace.y[index] * (high - low);
    if (to - from < 1.5) {
      if (Math.round(from) !== busyColumn) line(pen, known, from, high, from, low);
      busyColumn = Math.round(from);
    } else if (isLevel) {
      line(pen, known, from, level ?? y, from, y);
      line(pen, known, from, y, to, y);
    } else {
      const isUnknown = trace.style === "logic" || (/[UXW]/.test(text) && /^[UX01ZWLH-]+$/.test(text));
      pen.strokeStyle = isUnknown ? unknown : known;
      pen.beginPath();
      pen.roundRect(from, high, to - from, low - high, 4);
      pen.stroke();
      const fitting = [text, hexadecimal(text)].find((form) => pen.measureText(form).width < to - from - 4);
      if (fitting) label(pen, fitting, (from + to) / 2, top + LANE / 2 + 1, "center");
    }
    level = isLevel ? y : null;
  }
}

function drawLanes(pen, xOf, width) {
  data.lanes.filter((trace) => trace.x.length).forEach((trace, row) => {
    const top = TOP + row * LANE;
    label(pen, trace.name, LEFT - 8, top + 8, "right", LEFT - 10);
    pen.globalAlpha = 0.6;
    label(pen, hexadecimal(trace.labels[indexAt(trace, cursor ?? view[1])]), LEFT - 8, top + 21, "right", LEFT - 10);
    pen.globalAlpha = 1;
    clipped(pen, width, data.lanes.length * LANE, () => drawLane(trace, top, pen, xOf, width));
  });
}

function draw({ canvas, height, content }) {
  const box = canvas.getBoundingClientRect(), width = box.width - LEFT - RIGHT;
  canvas.width = box.width * devicePixelRatio;
  canvas.height = box.height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "12px ui-monospace, monospace";
  pen.textBaseline = "middle";
  const xOf = (place) => LEFT + (width * (place - view[0])) / (view[1] - view[0]);
  for (const [place, text] of ticks(view, data.x.logarithmic, data.x.unit, Math.max(2, width / 110))) {
    line(pen, colour("grid"), xOf(place), TOP, xOf(place), TOP + height);
    label(pen, text, xOf(place), TOP + height + 12, "center");
  }
  content(pen, xOf, width);
  pen.strokeStyle = colour("frame");
  pen.strokeRect(LEFT, TOP, width, height);
  if (cursor === null) return;
  line(pen, colour("frame"), xOf(cursor), TOP, xOf(cursor), TOP + height);
  if (drag && !drag.pans) {
    pen.fillStyle = "#8884";
    pen.fillRect(xOf(drag.from), TOP, xOf(cursor) - xOf(drag.from), height);
  }
}

function redraw() {
  if (redrawing) return;
  redrawing = true;
  requestAnimationFrame(() => {
    redrawing = false;
    const place = withUnit(fromAxis(cursor ?? view[1]), data.x.unit, 7);
    document.getElementById("cursor").textContent = `${data.x.name} = ${place}`;
    plots.forEach(draw);
  });
}

function show(low, high) {
  const span = Math.min(high - low, whole[1] - whole[0]);
  if (!(span > Math.max(Math.abs(low), Math.abs(high)) * 1e-12)) return;
  low = Math.min(Math.max(low, whole[0]), whole[1] - span);
  view = [low, low + span];
}

function addPlot(height, content) {
  const canvas = document.getElementById("plots").appendChild(document.createElement("canvas"));
  canvas.style.height = `${TOP + height + AXIS}px`;
  plots.push({ canvas, height, content });
  const on = (type, handle) => canvas.addEventListener(type, (event) => {
    const box = canvas.getBoundingClientRect();
    const share = Math.min(1, Math.max(0, (event.clientX - box.left - LEFT) / (box.width - LEFT - RIGHT)));
    cursor = view[0] + share * (view[1] - view[0]);
    handle(event);
    redraw();
  }, { passive: false });
  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    drag = { from: cursor, pixel: event.clientX, pans: event.shiftKey };
  });
  on("pointermove", () => drag?.pans && show(...view.map((edge) => edge + drag.from - cursor)));
  on("pointerup", (event) => {
    if (drag && !drag.pans && Math.abs(event.clientX - drag.pixel) > 4) {
      show(Math.min(drag.from, cursor), Math.max(drag.from, cursor));
    }
    drag = null;
  });
  on("pointercancel", () => (drag = null));
  on("pointerleave", () => (cursor = null));
  on("dblclick", () => (view = whole));
  on("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const factor = event.deltaY > 0 ? 1.25 : 0.8;
    show(...view.map((edge) => cursor + (edge - cursor) * factor));
  });
}

for (const panel of data.panels) {
  const legend = document.getElementById("plots").appendChild(document.createElement("div"));
  legend.className = "legend";
  panel.traces.forEach((trace, index) => {
    trace.colour = COLOURS[index];
    trace.button = legend.appendChild(document.createElement("button"));
    trace.button.style.borderColor = trace.colour;
    trace.button.textContent = trace.name;
    trace.button.onclick = () => {
      trace.hidden = !trace.hidden;
      trace.button.setAttribute("aria-pressed", String(!trace.hidden));
      redraw();
    };
  });
  addPlot(PANEL, (pen, xOf, width) => drawPanel(panel, pen, xOf, width));
}
if (data.lanes.length) addPlot(data.lanes.length * LANE, drawLanes);
addEventListener("resize", redraw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
redraw();
