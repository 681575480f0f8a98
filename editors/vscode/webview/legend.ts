// The names above a strip, which lead to their declarations, and their values at the cursors.

import type { Trace } from "../shared/protocol";
import { button, html } from "./dom";
import { withUnit } from "./numbers";
import type { Curve, Strip } from "./strips";

const THINNED =
  "Only the extremes of each stretch were kept. For every point, shorten --stop or export the data.";

export function nameOf({ name, location }: Trace, reveal: (name: string) => void): HTMLElement {
  if (!location) {
    return html("span", { class: "name" }, name);
  }
  return button(name, { class: "name", title: "Go to the declaration" }, () => {
    reveal(name);
  });
}

/** The value at one place and what it was before, or the values at two and their difference. */
function reading({ now, before }: Curve, [first, second]: number[]): string {
  if (first === undefined) {
    return "";
  }
  const text = now.textAt(first);
  if (second === undefined) {
    const old = before?.textAt(first) ?? text;
    return old === text ? text : `${text} (was ${old})`;
  }
  const [a, b] = [now.valueAt(first), now.valueAt(second)];
  const both = `${text} → ${now.textAt(second)}`;
  if (now.isLane || a === undefined || b === undefined) {
    return both;
  }
  return `${both}, Δ ${withUnit(b - a, now.trace.part === "magnitude" ? "dB" : now.unit)}`;
}

export class Legend {
  readonly element = html("div", { class: "legend" });
  private readonly readings: [Curve, HTMLElement][];

  constructor(strip: Strip, reveal: (name: string) => void) {
    this.readings = strip.map((curve) => [curve, html("span", { class: "reading" })]);
    for (const [{ now, colour }, output] of this.readings) {
      const swatch = html("span", { class: `swatch ${colour}` });
      const warning = now.trace.thinned ? [html("span", { class: "thinned", title: THINNED })] : [];
      this.element.append(
        html("div", { class: "entry" }, swatch, nameOf(now.trace, reveal), ...warning, output),
      );
    }
  }

  /** Thinning does not show until the view is zoomed, and then it can pass for a slower ripple. */
  setZoomed(isZoomed: boolean): void {
    for (const warning of this.element.querySelectorAll(".thinned")) {
      warning.textContent = isZoomed ? "thinned" : "";
    }
  }

  read(places: number[]): void {
    for (const [curve, output] of this.readings) {
      output.textContent = output.title = reading(curve, places);
    }
  }
}
