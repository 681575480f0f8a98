// What the user has set up for one top. It outlives runs, and the panel being hidden.

import type { Preview } from "../shared/protocol";
import type { Span } from "./axis";

export interface View {
  /** The part of the x axis in view, if not all of it. */
  zoom?: Span;
  cursors: { A?: number; B?: number };
  /** The traces that were switched on or off, by name. */
  choices: [name: string, shown: boolean][];
  hidesGhost?: boolean;
}

/** More than this make a wall of plots. */
const SHOWN_AT_FIRST = 24;

export function chosenTraces(run: Preview, view: View): Set<string> {
  const choices = new Map(view.choices);
  const limit = run.analysis === "op" ? Infinity : SHOWN_AT_FIRST;
  const names = run.traces.map(({ name }) => name);
  return new Set(names.filter((name, index) => choices.get(name) ?? index < limit));
}

export function choose(view: View, names: string[], shown: boolean): void {
  view.choices = [...new Map([...view.choices, ...names.map((name) => [name, shown] as const)])];
}
