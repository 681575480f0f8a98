// The models in editors/test-models, and ways to read their waveforms off the panel.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { FrameLocator } from "playwright-core";

export function model(name: string): string {
  return readFileSync(`../test-models/${name}`, "utf8");
}

/** The line of rc.vhd that has the slip. */
export const SLIP = model("rc.vhd").split("\n").indexOf("  vr == ir / r;") + 1;

/** The voltage on the capacitor of rc.vhd. Both times are in milliseconds. */
export function charged(time: number, timeConstant: number): number {
  return 5 * (1 - Math.exp(-time / timeConstant));
}

export function assertNear(actual: number | undefined, expected: number, tolerance: number): void {
  assert.ok(
    Math.abs((actual ?? NaN) - expected) <= tolerance,
    `${actual ?? NaN} is not ${expected}`,
  );
}

export function numbersIn(text: string): number[] {
  return (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
}

/** What the legend says of a trace at the cursors. */
export function reading(panel: FrameLocator, name: string): Promise<string> {
  const entry = panel.locator(".entry", { has: panel.getByText(name, { exact: true }) });
  return entry.locator(".reading").innerText();
}

export async function ticks(panel: FrameLocator): Promise<string[]> {
  return panel.locator(".ruler .tick").allTextContents();
}

/** The place on the page that is `share` of the way along the first plot. */
export async function along(panel: FrameLocator, share: number): Promise<[number, number]> {
  const box = await panel.locator(".frame").first().boundingBox();
  assert.ok(box);
  return [box.x + box.width * share, box.y + box.height / 2];
}
