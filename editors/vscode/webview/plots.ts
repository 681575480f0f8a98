// The stack of strips over one x axis, with its zoom and cursors.

import type { Preview } from "../shared/protocol";
import { Axis, type Span, spanOf } from "./axis";
import { html, svg } from "./dom";
import * as drawing from "./drawing";
import { Legend } from "./legend";
import { digitsFor, withUnit } from "./numbers";
import { type Strip, stripsOf } from "./strips";
import { chosenTraces, type View } from "./view";

const RIGHT_MARGIN = 14;
const PLOT_HEIGHTS: Span = [110, 440];
const HINT = "Drag to zoom · double-click to fit · click for cursor A · Shift+click for B";

interface Row {
  strip: Strip;
  legend: Legend;
  canvas: SVGSVGElement;
  marks: SVGGElement;
}

export class Plots {
  private readonly stack = html("div", { class: "stack" });
  private readonly ruler = svg("svg", { class: "ruler", height: drawing.RULER_HEIGHT });
  private readonly rulerMarks = svg("g");
  private readonly measurement = html("div", { class: "measurement" });
  private rows: Row[] = [];
  private unit = "";
  private isOverFrequency = false;

  readonly element = html("div", { class: "plots" }, this.stack, this.ruler, this.measurement);
  view: View = { cursors: {}, choices: [] };
  /** All of the run. */
  whole: Span = [0, 1];
  x = new Axis(this.whole, [0, 1]);
  /** In pixels: where the pointer is, and what it is dragging over. */
  pointer?: number;
  selection?: Span;

  constructor(private readonly reveal: (trace: string) => void) {
    let frame = 0;
    new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        this.draw();
      });
    }).observe(this.element);
  }

  show(run: Preview, previous: Preview | undefined, view: View): void {
    this.view = view;
    this.unit = run.x.unit;
    this.isOverFrequency = run.analysis !== "transient";
    const ends = run.traces.flatMap(({ x }) => [...x.slice(0, 1), ...x.slice(-1)]);
    const [low, high] = spanOf(ends) ?? [1, 1];
    const aroundOnePoint: Span = low > 0 ? [low / 2, low * 2] : [0, 1e-9];
    this.whole = high > low ? [low, high] : aroundOnePoint;
    const strips = stripsOf(run, chosenTraces(run, view), view.hidesGhost ? undefined : previous);
    this.rows = strips.map((strip) => {
      const label = strip.map(({ now }) => now.trace.name).join(", ");
      const canvas = svg("svg", { class: "strip", role: "img", "aria-label": label });
      return { strip, legend: new Legend(strip, this.reveal), canvas, marks: svg("g") };
    });
    const { scrollTop } = this.stack;
    this.stack.replaceChildren(...this.rows.flatMap((row) => [row.legend.element, row.canvas]));
    this.draw();
    this.stack.scrollTop = scrollTop;
  }

  /** Shows what now lies between two pixels. */
  zoomTo(from: number, to: number): void {
    this.view.zoom = this.x.between(from, to, this.whole);
    this.draw();
  }

  /** Magnifies around a pixel; by default cursor A's if that is in view, or else the middle. */
  zoomBy(factor: number, around?: number): void {
    const [left, right] = this.x.pixels;
    const centre = around ?? this.cursorPixels().A ?? (left + right) / 2;
    this.zoomTo(centre - (centre - left) / factor, centre + (right - centre) / factor);
  }

  panBy(pixels: number): void {
    this.zoomTo(this.x.pixels[0] + pixels, this.x.pixels[1] + pixels);
  }

  fit(): void {
    this.view.zoom = undefined;
    this.draw();
  }

  /** Of the cursors that are in view. */
  cursorPixels(): View["cursors"] {
    const [low, high] = this.x.span;
    const inView = (at?: number) =>
      at !== undefined && at >= low && at <= high ? this.x.pixel(at) : undefined;
    return { A: inView(this.view.cursors.A), B: inView(this.view.cursors.B) };
  }

  /** The x at `pixel`, or at the nearest end of the axis. */
  valueAt(pixel: number): number {
    return Math.min(Math.max(this.x.value(pixel), this.x.span[0]), this.x.span[1]);
  }

  draw(): void {
    const width = this.stack.clientWidth;
    if (width === 0) {
      return;
    }
    // A zoom that a shorter run does not reach is kept for the next long one.
    const { zoom } = this.view;
    const span = zoom && zoom[0] < this.whole[1] && zoom[1] > this.whole[0] ? zoom : this.whole;
    const { A, B } = this.view.cursors;
    this.element.classList.toggle("measuring", A !== undefined && B !== undefined);
    for (const { legend } of this.rows) {
      legend.setZoomed(span !== this.whole);
    }
    const height = this.plotHeight();
    const yAxes = this.rows.map(({ strip }) =>
      strip[0].now.isLane ? undefined : drawing.yAxisOf(strip, span, height),
    );
    const labels = this.rows.flatMap(({ strip }, index) => {
      const y = yAxes[index];
      return y ? drawing.yTicksOf(strip, y).map(({ label }) => label.length) : [];
    });
    const left = Math.ceil(Math.max(labels.length > 0 ? 7 : 1, ...labels) * drawing.CHARACTER) + 12;
    this.x = new Axis(
      span,
      [left, Math.max(width - RIGHT_MARGIN, left + 20)],
      this.isOverFrequency,
    );
    const ticks = drawing.xTicksOf(this.x, this.unit);
    this.rows.forEach(({ strip, canvas, marks }, index) => {
      const y = yAxes[index];
      const parts = y
        ? drawing.drawPlot(strip, this.x, ticks, y)
        : drawing.drawLane(strip, this.x, ticks);
      canvas.setAttribute("height", String(y ? height : drawing.LANE_HEIGHT));
      canvas.replaceChildren(...parts, marks);
    });
    this.ruler.replaceChildren(...drawing.drawRuler(this.x, ticks, width), this.rulerMarks);
    this.element.style.setProperty("--gutter", `${left}px`);
    this.drawCursors();
  }

  /** Redraws only what follows the pointer. */
  drawCursors(): void {
    const cursors = Object.entries(this.cursorPixels()).filter(([, at]) => Number.isFinite(at));
    const line = (kind: string, at: number) => svg("path", { class: kind, d: `M${at} 0v999` });
    const { pointer, selection } = this;
    const { A, B } = this.view.cursors;
    const placed = [A, B].filter((at) => at !== undefined);
    const places = placed.length > 0 || pointer === undefined ? placed : [this.valueAt(pointer)];
    for (const { legend, marks } of this.rows) {
      legend.read(places);
      marks.replaceChildren(...cursors.map(([, at]) => line("cursor", at)));
      if (selection) {
        const [x, width] = [selection[0], selection[1] - selection[0]];
        marks.append(svg("rect", { class: "selection", x, width, height: "100%" }));
      } else if (pointer !== undefined) {
        marks.append(line("pointer", pointer));
      }
    }
    this.rulerMarks.replaceChildren(
      ...cursors.flatMap(([name, x]) => [
        svg("rect", { class: "flag", x: x - 7, width: 14, height: 12, rx: 2 }),
        svg("text", { class: "flag-name", x, y: 10 }, name),
      ]),
    );
    this.measurement.textContent = this.measure(places);
    this.measurement.classList.toggle("hint", places.length === 0);
  }

  private measure([first, second]: number[]): string {
    if (first === undefined) {
      return HINT;
    }
    const text = (at: number) => {
      const step = this.x.value(this.x.pixel(at) + 1) - at;
      return withUnit(at, this.unit, digitsFor(at, step));
    };
    const { A, B } = this.view.cursors;
    if (second === undefined) {
      return `${A === undefined ? (B === undefined ? "at" : "B") : "A"} ${text(first)}`;
    }
    const parts = [`A ${text(first)}`, `B ${text(second)}`];
    parts.push(`Δ ${withUnit(second - first, this.unit)}`);
    if (!this.isOverFrequency && first !== second) {
      parts.push(`1/Δ ${withUnit(1 / Math.abs(second - first), "Hz")}`);
    }
    return parts.join("  ·  ");
  }

  /** The plots share the room that lanes and legends leave. */
  private plotHeight(): number {
    const lanes = this.rows.filter(({ strip }) => strip[0].now.isLane).length;
    const taken = this.rows.reduce(
      (sum, { legend }) => sum + legend.element.offsetHeight,
      lanes * drawing.LANE_HEIGHT + drawing.RULER_HEIGHT + this.measurement.offsetHeight + 2,
    );
    const share = (this.element.clientHeight - taken) / Math.max(this.rows.length - lanes, 1);
    return Math.floor(Math.min(Math.max(share, PLOT_HEIGHTS[0]), PLOT_HEIGHTS[1]));
  }
}
