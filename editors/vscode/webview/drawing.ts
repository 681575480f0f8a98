// Draws one strip, or the x axis, as SVG.

import { Axis, spanOf, type Tick } from "./axis";
import { svg } from "./dom";
import { busText } from "./numbers";
import type { Strip } from "./strips";
import type { Hold, Point, Waveform } from "./waveform";

/** The width of a character of the plots' 11-pixel monospaced font. */
export const CHARACTER = 6.7;
export const LANE_HEIGHT = 24;
export const RULER_HEIGHT = 26;

const round = (pixel: number) => pixel.toFixed(1);

/** A line through `pixels`. Of many in one column it keeps the first, extremes and last. */
function lineThrough(pixels: Point[]): string {
  const kept: Point[] = [];
  let column: Point[] = [];
  const flush = () => {
    const [low, high] = spanOf(column.map(([, y]) => y)) ?? [];
    const ends = [column[0], column.at(-1)];
    const extremes = [low, high].map((y) => column.find((point) => point[1] === y));
    kept.push(...column.filter((point) => ends.includes(point) || extremes.includes(point)));
    column = [];
  };
  for (const point of pixels) {
    if (column[0] && Math.floor(point[0]) !== Math.floor(column[0][0])) {
      flush();
    }
    column.push(point);
  }
  flush();
  const path = kept.map(([x, y]) => `${round(x)} ${round(y)}`).join("L");
  // With round caps, a lone point is a dot.
  return path && `M${path}h0`;
}

function verticalGrid(x: Axis, ticks: Tick[], height: number): SVGElement[] {
  return ticks.map(({ value, label }) => {
    const d = `M${round(x.pixel(value))} 0V${height}`;
    return svg("path", { class: label ? "grid" : "grid minor", d });
  });
}

/** The axis that holds what `strip` shows of `span`, ghosts included. */
export function yAxisOf(strip: Strip, span: Axis["span"], height: number): Axis {
  const waveforms = strip.flatMap(({ now, before }) => (before ? [now, before] : [now]));
  const values = waveforms.flatMap((it) => it.corners(span).map(([, y]) => y));
  const positive = strip[0].now.isLogarithmic ? spanOf(values.filter((y) => y > 0)) : undefined;
  return Axis.padded(positive ?? spanOf(values) ?? [0, 0], [height, 0], positive !== undefined);
}

export function yTicksOf(strip: Strip, y: Axis): Tick[] {
  return y.ticks(strip[0].now.unit, 26);
}

export function drawPlot(strip: Strip, x: Axis, xTicks: Tick[], y: Axis): SVGElement[] {
  const [left, right] = x.pixels;
  const [height] = y.pixels;
  const parts = verticalGrid(x, xTicks, height);
  for (const { value, label } of yTicksOf(strip, y)) {
    const at = y.pixel(value);
    const d = `M${left} ${round(at)}H${right}`;
    const baseline = Math.min(Math.max(at + 4, 9), height - 1);
    parts.push(
      svg("path", { class: label ? "grid" : "grid minor", d }),
      svg("text", { class: "tick y", x: left - 6, y: round(baseline) }, label),
    );
  }
  parts.push(
    svg("rect", { class: "frame", x: left, y: 0.5, width: right - left, height: height - 1 }),
  );
  const lineOf = (waveform: Waveform) => {
    const corners = waveform.corners(x.span);
    return lineThrough(corners.map((it) => [x.pixel(it[0]), Math.min(y.pixel(it[1]), height + 9)]));
  };
  const lines = strip.map(({ now }) => lineOf(now));
  strip.forEach(({ now, before, colour }, index) => {
    const d = before && lineOf(before);
    if (d && d !== lines[index]) {
      parts.push(svg("path", { class: `ghost ${colour}`, "data-name": now.trace.name, d }));
    }
  });
  strip.forEach(({ now, colour }, index) => {
    const d = lines[index] ?? "";
    // A terminal would hide the quantity across it.
    const twins = lines.slice(0, index).filter((line) => line === d).length;
    const dashes = twins > 0 ? `${12 / twins} ${24 - 12 / twins}` : "none";
    const name = now.trace.name;
    parts.push(
      svg("path", { class: `trace ${colour}`, "data-name": name, "stroke-dasharray": dashes, d }),
    );
  });
  return parts;
}

const [LANE_TOP, LANE_MIDDLE, LANE_BOTTOM] = [3, LANE_HEIGHT / 2, LANE_HEIGHT - 3];

function logicOutline(holds: Hold[], x: Axis): string {
  return lineThrough(
    holds.flatMap(({ from, to, level }): Point[] => {
      const y = LANE_BOTTOM + (LANE_TOP - LANE_BOTTOM) * level;
      return [
        [x.pixel(from), y],
        [x.pixel(to), y],
      ];
    }),
  );
}

function busOutline(holds: Hold[], x: Axis): string {
  const shapes = holds.map(({ from, to }) => {
    const [left, right] = [x.pixel(from), x.pixel(to)];
    if (right - left < 1) {
      return `M${Math.round(left)} ${LANE_TOP}V${LANE_BOTTOM}`;
    }
    const slope = Math.min(3, (right - left) / 2);
    const [start, end] = [round(left + slope), round(right - slope)];
    const upper = `M${round(left)} ${LANE_MIDDLE}L${start} ${LANE_TOP}H${end}`;
    return `${upper}L${round(right)} ${LANE_MIDDLE}L${end} ${LANE_BOTTOM}H${start}Z`;
  });
  return [...new Set(shapes)].join("");
}

export function drawLane([{ now, before, colour }]: Strip, x: Axis, xTicks: Tick[]): SVGElement[] {
  const { name, style } = now.trace;
  const outline = style === "bus" ? busOutline : logicOutline;
  const holds = now.holds(x.span);
  const parts = verticalGrid(x, xTicks, LANE_HEIGHT);
  const d = outline(holds, x);
  const ghost = before && outline(before.holds(x.span), x);
  if (ghost && ghost !== d) {
    parts.push(svg("path", { class: `ghost ${colour}`, "data-name": name, d: ghost }));
  }
  parts.push(svg("path", { class: `trace ${colour}`, "data-name": name, d }));
  for (const { from, to, level, label } of holds) {
    const [left, width] = [x.pixel(from), x.pixel(to) - x.pixel(from)];
    const isUnknown = style === "logic" ? level === 0.5 : /^(?=.*[UXW])[01UXZWLH-]+$/.test(label);
    if (isUnknown && label !== "Z") {
      const height = LANE_BOTTOM - LANE_TOP;
      parts.push(svg("rect", { class: "unknown", x: left, y: LANE_TOP, width, height }));
    }
    const room = Math.floor((width - 4) / CHARACTER);
    const text = busText(label);
    if ((style === "bus" || isUnknown) && room >= Math.min(text.length, 6)) {
      const shown = text.length > room ? `${text.slice(0, room - 1)}…` : text;
      const place = { x: round(left + width / 2), y: LANE_MIDDLE + 4 };
      parts.push(svg("text", { class: "value", ...place }, shown));
    }
  }
  return parts;
}

/** The ticks of the x axis, as many as their labels leave room for. */
export function xTicksOf(x: Axis, unit: string): Tick[] {
  const longest = Math.max(...x.ticks(unit, 60).map(({ label }) => label.length));
  return x.ticks(unit, Math.max(60, (longest + 2) * CHARACTER));
}

export function drawRuler(x: Axis, ticks: Tick[], width: number): SVGElement[] {
  return ticks.flatMap(({ value, label }) => {
    const at = x.pixel(value);
    const centre = Math.min(at, width - (label.length * CHARACTER) / 2 - 1);
    const mark = svg("path", { class: "mark", d: `M${round(at)} 0v${label ? 5 : 3}` });
    return label ? [mark, svg("text", { class: "tick x", x: round(centre), y: 22 }, label)] : mark;
  });
}
