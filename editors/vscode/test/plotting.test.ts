// The arithmetic behind the plots.

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Preview, Trace } from "../shared/protocol";
import { Runs } from "../src/runs";
import { Axis } from "../webview/axis";
import { busText, withUnit } from "../webview/numbers";
import { stripsOf } from "../webview/strips";
import { Waveform } from "../webview/waveform";

function trace(x: number[], y: number[], rest: Partial<Trace> = {}): Trace {
  const name = rest.name ?? "v";
  const usual = {
    part: "value",
    unit: "V",
    style: "line",
    thinned: false,
    location: null,
  } as const;
  return { name, object: name, x, y, ...usual, ...rest };
}

function run(traces: Trace[], rest: Partial<Preview> = {}): Preview {
  const outcome = {
    status: "done",
    message: null,
    summary: "",
    leftOut: 0,
    output: [] as string[],
  } as const;
  const x = { name: "time", unit: "s" };
  return { uri: "file:///a.vhd", top: "a", analysis: "transient", x, traces, ...outcome, ...rest };
}

const labels = (axis: Axis, unit: string) =>
  axis
    .ticks(unit, 100)
    .map(({ label }) => label)
    .filter(Boolean)
    .join(", ");

test("prefixes keep the value", () => {
  for (const [value, unit, expected] of [
    [4.9084e-3, "V", "4.908 mV"],
    [0.99996, "V", "1 V"],
    [0, "A", "0 A"],
    [2e-3, "m^3/s", "0.002 m^3/s"],
    [2e3, "kg", "2000 kg"],
    [7200, "s", "7200 s"],
    [1e-30, "A", "1e-30 A"],
    [2e-9, "V/√Hz", "2 nV/√Hz"],
    [-45, "°", "-45°"],
  ] as const) {
    assert.equal(withUnit(value, unit), expected);
  }
  assert.deepEqual(["000001111", "0101", "0000X"].map(busText), ['x"00F"', "0101", "0000X"]);
});

test("ticks are round and distinct at any zoom", () => {
  assert.equal(labels(new Axis([0, 4e-3], [0, 400]), "s"), "0 ms, 1 ms, 2 ms, 3 ms, 4 ms");
  assert.equal(
    labels(new Axis([1.00001, 1.00003], [0, 200]), "s"),
    "1.00001 s, 1.00002 s, 1.00003 s",
  );
  assert.equal(labels(new Axis([10, 1e4], [0, 400], true), "Hz"), "10 Hz, 100 Hz, 1 kHz, 10 kHz");
  assert.equal(labels(new Axis([-180, 0], [400, 0]), "°"), "-180°, -135°, -90°, -45°, 0°");
});

test("a constant, or the extremes of real, still get an axis", () => {
  for (const span of [
    [0, 0],
    [5, 5],
    [-2e307, 2e307],
    [0, 5e-324],
  ] as [number, number][]) {
    const axis = Axis.padded(span, [100, 0], false);
    assert.ok(
      span.every((y) => axis.pixel(y) > 0 && axis.pixel(y) < 100),
      String(span),
    );
    assert.ok(axis.ticks("V", 26).length > 0);
  }
});

test("panning stops at the ends of the run, and zooming out at the whole", () => {
  const axis = new Axis([2, 4], [0, 100]);
  assert.deepEqual(axis.between(-500, -400, [0, 8]), [0, 2]);
  assert.deepEqual(axis.between(500, 600, [0, 8]), [6, 8]);
  assert.equal(axis.between(-200, 300, [0, 8]), undefined);
});

test("a cursor reads between the points, and after a jump", () => {
  const [x, y] = [
    [0, 2, 2, 4],
    [0, 1, 5, 7],
  ];
  const at = (waveform: Waveform) => [-1, 1, 2, 3, 4, 5].map((it) => waveform.valueAt(it));
  assert.deepEqual(at(new Waveform(trace(x, y))), [undefined, 0.5, 5, 6, 7, undefined]);
  assert.deepEqual(at(new Waveform(trace(x, y, { style: "step" }))), [
    undefined,
    0,
    5,
    5,
    7,
    undefined,
  ]);
  assert.equal(
    new Waveform(trace([1, 100], [1, 0.01], { part: "magnitude" })).textAt(10),
    "-20 dBV",
  );
});

test("a view between two points shows the line that joins them", () => {
  assert.deepEqual(new Waveform(trace([0, 8], [0, 4])).corners([2, 4]), [
    [2, 1],
    [4, 2],
  ]);
});

test("traces share a plot if their units and sizes allow", () => {
  const traces = [
    trace([0, 1], [0, 1], { name: "clock", style: "logic", unit: "" }),
    trace([0, 1], [0, 5], { name: "a" }),
    trace([0, 1], [0, 1], { name: "i", unit: "A" }),
    trace([0, 1], [0, 1e-3], { name: "tiny" }),
    trace([0, 1], [1, 3], { name: "b" }),
  ];
  const strips = stripsOf(run(traces), new Set(traces.map(({ name }) => name)));
  const names = strips.map((strip) => strip.map(({ now }) => now.trace.name).join("+"));
  assert.deepEqual(names, ["a+b", "i", "tiny", "clock"]);
});

test("the ghost is the last run that differed, and an error keeps the plots", () => {
  const runs = new Runs();
  const [first, second] = [run([trace([0], [1])]), run([trace([0], [2])])];
  for (const ended of [
    first,
    second,
    second,
    run([], { status: "failed" }),
    run([], { status: "cancelled" }),
  ]) {
    runs.ended(ended);
  }
  const history = runs.of(first);
  assert.deepEqual([history?.previous, history?.latest, history?.stale], [first, second, true]);
});
