// Sorts the chosen traces into strips: a plot for those that share a y axis, a lane for each
// digital one.

import type { Preview } from "../shared/protocol";
import { spanOf } from "./axis";
import { Waveform } from "./waveform";

export interface Curve {
  now: Waveform;
  /** The same trace in the previous run. */
  before?: Waveform;
  /** The class that gives its colour. */
  colour: string;
}

export type Strip = [Curve, ...Curve[]];

/** As many as have colours that people can tell apart. */
const COLOURS = 6;

/** Whether each trace that moves would still be seen to move on an axis that holds both. */
function areComparable(a: Waveform, b: Waveform): boolean {
  const spans = [spanOf(a.trace.y), spanOf(b.trace.y)].filter((span) => span !== undefined);
  const [low, high] = spanOf(spans.flat()) ?? [0, 0];
  return spans.every(([from, to]) => {
    return to - from <= (high - low) * 1e-9 || to - from > (high - low) / 20;
  });
}

function shareAnAxis(a: Waveform, b: Waveform): boolean {
  if (a.isLane || b.isLane || a.unit !== b.unit) {
    return false;
  }
  return a.trace.part !== "value" || (a.unit !== "" && areComparable(a, b));
}

export function stripsOf(run: Preview, chosen: Set<string>, previous?: Preview): Strip[] {
  const earlier = new Map(previous?.traces.map((trace) => [trace.name, trace]));
  // An object keeps its colour when others are hidden, and its phase has that of its magnitude.
  const colourKeys = run.traces.map((it) => (it.part === "share" ? it.name : it.object));
  const distinctKeys = [...new Set(colourKeys)];
  const strips: Strip[] = [];
  run.traces.forEach((trace, index) => {
    if (!chosen.has(trace.name)) {
      return;
    }
    const now = new Waveform(trace);
    const strip = strips.find((it) => it.length < COLOURS && shareAnAxis(it[0].now, now));
    const colour = (offset: number) =>
      `colour-${(distinctKeys.indexOf(colourKeys[index] ?? "") + offset) % COLOURS}`;
    let offset = 0;
    while (strip?.some((curve) => curve.colour === colour(offset))) {
      offset++;
    }
    const old = earlier.get(trace.name);
    const before = old?.unit === trace.unit && old.style === trace.style ? old : undefined;
    const curve = { now, before: before && new Waveform(before), colour: colour(offset) };
    if (strip) {
      strip.push(curve);
    } else {
      strips.push([curve]);
    }
  });
  const rank = ([{ now }]: Strip) => (now.isLane ? 2 : Number(now.trace.part === "phase"));
  return strips.sort((a, b) => rank(a) - rank(b));
}
