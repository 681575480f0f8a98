// The table that stands in for plots after a run of the quiescent point alone.

import { html } from "./dom";
import { nameOf } from "./legend";
import type { Strip } from "./strips";
import type { Waveform } from "./waveform";

export function quiescentTable(strips: Strip[], reveal: (name: string) => void): HTMLElement {
  const text = (waveform: Waveform) => waveform.textAt(waveform.trace.x.at(-1) ?? 0);
  const rows = strips.flat().map(({ now, before }) => {
    const change = before && text(before) !== text(now) ? `was ${text(before)}` : "";
    const cells = [nameOf(now.trace, reveal), text(now), change];
    return html("tr", {}, ...cells.map((cell) => html("td", {}, cell)));
  });
  return html("table", {}, ...rows);
}
