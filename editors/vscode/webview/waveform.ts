// A trace as it is plotted: its value between the points, and the part of it that is in view.

import type { Trace } from "../shared/protocol";
import { type Span, spanOf } from "./axis";
import { busText, withUnit } from "./numbers";

export type Point = [x: number, y: number];

/** A stretch over which a logic or bus trace keeps one value. */
export interface Hold {
  from: number;
  to: number;
  level: number;
  label: string;
}

/** A notch may reach down to rounding error, or to zero. */
const DEEPEST_NOTCH = 1e-12;

export class Waveform {
  readonly unit: string;
  readonly isLane: boolean;
  /** Noise densities are drawn on a logarithmic scale. */
  readonly isLogarithmic: boolean;
  private readonly points: Point[];
  private readonly isOverFrequency: boolean;

  constructor(readonly trace: Trace) {
    const { part, unit, style, x, y } = trace;
    const isGain = part === "magnitude";
    this.isLane = style === "logic" || style === "bus";
    this.isLogarithmic = part === "noise" || part === "share";
    this.isOverFrequency = part !== "value";
    this.unit = isGain ? (/^\w*$/.test(unit) ? `dB${unit}` : `dB(${unit})`) : unit;
    const floor = (spanOf(y)?.[1] ?? 0) * DEEPEST_NOTCH;
    const height = (value: number) => {
      const raised = isGain || this.isLogarithmic ? Math.max(value, floor) : value;
      return isGain ? 20 * Math.log10(raised) : raised;
    };
    // An object that does not respond at all has no level in decibels.
    this.points = isGain && floor <= 0 ? [] : x.map((at, index) => [at, height(y[index] ?? 0)]);
  }

  /** After a jump, the value that follows it. Outside the run there is none. */
  valueAt(x: number): number | undefined {
    const index = this.indexAt(x);
    return this.covers(x) ? this.after(index, x) : undefined;
  }

  textAt(x: number): string {
    const value = this.valueAt(x);
    if (value === undefined) {
      return "–";
    }
    const label = this.trace.labels?.[this.indexAt(x)];
    if (label !== undefined) {
      return busText(label);
    }
    const isCount = this.trace.style === "step" && this.unit === "" && Number.isSafeInteger(value);
    return isCount ? String(value) : withUnit(value, this.unit);
  }

  /** The corners of the line within `span`, cut off at its ends. */
  corners([low, high]: Span): Point[] {
    const first = this.indexAt(low);
    const corners: Point[] = this.covers(low) ? [[low, this.after(first, low)]] : [];
    const last = this.indexAt(high);
    for (const [x, y] of this.points.slice(first + 1, last + 1)) {
      const before = corners.at(-1);
      if (before && this.trace.style !== "line") {
        corners.push([x, before[1]]);
      }
      corners.push([x, y]);
    }
    if (this.covers(high)) {
      corners.push([high, this.after(last, high)]);
    }
    return corners;
  }

  /** The values within `span`, each once for as long as it lasts. */
  holds([low, high]: Span): Hold[] {
    const holds: Hold[] = [];
    const first = Math.max(this.indexAt(low), 0);
    this.points.slice(first, this.indexAt(high) + 1).forEach(([x, level], offset) => {
      const label = this.trace.labels?.[first + offset] ?? String(level);
      const to = Math.min(this.points[first + offset + 1]?.[0] ?? x, high);
      const last = holds.at(-1);
      if (last?.label === label) {
        last.to = to;
      } else if (to >= low) {
        holds.push({ from: Math.max(x, low), to, level, label });
      }
    });
    return holds;
  }

  private covers(x: number): boolean {
    return x >= (this.points[0]?.[0] ?? Infinity) && x <= (this.points.at(-1)?.[0] ?? -Infinity);
  }

  /** The last point at or before `x`, or -1. */
  private indexAt(x: number): number {
    let [low, high] = [0, this.points.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.points[middle]?.[0] ?? Infinity) <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** Interpolates along the straight line that the plot draws. */
  private after(index: number, x: number): number {
    const [x0, y0] = this.points[index] ?? [x, NaN];
    const next = this.points[index + 1];
    if (!next || this.trace.style !== "line") {
      return y0;
    }
    const [x1, y1] = next;
    const share = this.isOverFrequency
      ? Math.log(x / x0) / Math.log(x1 / x0)
      : (x - x0) / (x1 - x0);
    return this.isLogarithmic && y0 > 0 ? y0 * (y1 / y0) ** share : y0 + (y1 - y0) * share;
  }
}
