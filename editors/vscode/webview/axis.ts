// Maps values to pixels and back, and chooses the ticks.

import { digitsFor, withUnit } from "./numbers";

export type Span = [low: number, high: number];

export interface Tick {
  value: number;
  /** Empty on a minor tick. */
  label: string;
}

/** Narrower than this share of its values, a span would show rounding errors. */
const FINEST = 1e-12;

export function spanOf(values: Iterable<number>): Span | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : undefined;
}

export class Axis {
  private readonly start: number;
  private readonly length: number;

  constructor(
    readonly span: Span,
    /** Where the ends of the span are drawn. */
    readonly pixels: Span,
    readonly logarithmic = false,
  ) {
    this.start = this.along(span[0]);
    this.length = this.along(span[1]) - this.start;
  }

  /** An axis with room around `span`, which may be a single value. */
  static padded(span: Span, pixels: Span, logarithmic: boolean): Axis {
    const [low, high] = span;
    if (logarithmic) {
      const room = Math.max((high / low) ** 0.06, Math.sqrt((4 * low) / high));
      return new Axis([low / room, high * room], pixels, true);
    }
    const size = Math.max(Math.abs(low), Math.abs(high));
    const room = size < 1e-300 ? 1 : high - low > size * 1e-9 ? (high - low) * 0.08 : size * 0.1;
    return new Axis([low - room, high + room], pixels);
  }

  pixel(value: number): number {
    const [from, to] = this.pixels;
    return from + ((this.along(value) - this.start) / this.length) * (to - from);
  }

  value(pixel: number): number {
    const [from, to] = this.pixels;
    const along = this.start + ((pixel - from) / (to - from)) * this.length;
    return this.logarithmic ? 10 ** along : along;
  }

  /**
   * The span between two pixels, slid to lie within `whole`. It is undefined if it covers all of
   * that, and the present span if it is too narrow to draw.
   */
  between(from: number, to: number, whole: Span): Span | undefined {
    const [first, last] = [this.pixel(whole[0]), this.pixel(whole[1])];
    if (to - from >= (last - first) * (1 - 1e-9)) {
      return undefined;
    }
    const slide = Math.max(first - from, 0) + Math.min(last - to, 0);
    const low = Math.max(this.value(from + slide), whole[0]);
    const high = Math.min(this.value(to + slide), whole[1]);
    return high - low > whole[1] * FINEST || (this.logarithmic && high > low * (1 + FINEST))
      ? [low, high]
      : this.span;
  }

  /** Round values, whose labels are at least `spacing` pixels apart. */
  ticks(unit: string, spacing: number): Tick[] {
    const most = Math.max(Math.abs(this.pixels[1] - this.pixels[0]) / spacing, 2);
    return this.logarithmic && this.length >= 1
      ? this.decadeTicks(unit, most)
      : this.evenTicks(unit, most);
  }

  private along(value: number): number {
    return this.logarithmic ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value;
  }

  private evenTicks(unit: string, most: number): Tick[] {
    const [low, high] = this.span;
    const least = (high - low) / most;
    const decade = 10 ** Math.floor(Math.log10(least));
    const steps = unit === "°" && least > 10 ? [15, 30, 45, 90, 180, 360] : [];
    steps.push(...[1, 2, 5, 10].map((factor) => factor * decade));
    const step = steps.find((it) => it >= least * (1 - 1e-9)) ?? least;
    const first = Math.ceil(low / step - 1e-9);
    const length = Math.floor(high / step + 1e-9) - first + 1;
    const values = Array.from({ length }, (_, index) => (first + index) * step);
    const size = Math.max(...values.map(Math.abs));
    const digits = digitsFor(size, step);
    return values.map((value) => ({ value, label: withUnit(value, unit, digits, size) }));
  }

  private decadeTicks(unit: string, most: number): Tick[] {
    const [low, high] = this.span;
    const stride = Math.ceil(this.length / most);
    const roomy = this.length * 3 <= most || this.length < 2;
    const ticks: Tick[] = [];
    for (let decade = Math.floor(this.start); decade <= this.start + this.length + 1e-9; decade++) {
      for (let digit = 1; digit <= (this.length <= 8 ? 9 : 1); digit++) {
        const value = digit * 10 ** decade;
        const labelled = digit === 1 ? decade % stride === 0 : roomy && digit === 3;
        if (value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9)) {
          ticks.push({ value, label: labelled ? withUnit(value, unit, 3) : "" });
        }
      }
    }
    return ticks;
  }
}
