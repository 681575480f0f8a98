// The waveform panel's page: its toolbar, and what it says when there is nothing to plot.

import "./panel.css";

import type { FromPanel, ToPanel, Waveforms } from "../shared/messages";
import { keyOf } from "../shared/protocol";
import { Chooser } from "./chooser";
import { button, html } from "./dom";
import { listen } from "./gestures";
import { pictureOf } from "./picture";
import { Plots } from "./plots";
import { quiescentTable } from "./quiescent";
import { stripsOf } from "./strips";
import { choose, chosenTraces, type View } from "./view";

type Shown = Extract<ToPanel, { kind: "show" }>;

declare function acquireVsCodeApi(): {
  postMessage(message: FromPanel): void;
  getState(): [string, View][] | undefined;
  setState(views: [string, View][]): void;
};

const host = acquireVsCodeApi();
const views = new Map(host.getState());
let shown: Shown = { kind: "show", tops: [], runsOnSave: true };
let waveforms: Waveforms = {};

/** A zoom in seconds means nothing in hertz, so each analysis has a view of its own. */
function currentView(): View {
  const run = waveforms.latest;
  const key = run ? `${run.analysis} ${keyOf(run)}` : "";
  const view = views.get(key) ?? { cursors: {}, choices: [] };
  views.set(key, view);
  return view;
}

function reveal(trace: string): void {
  host.postMessage({ kind: "reveal", trace });
}

const plots = new Plots(reveal);
const chooser = new Chooser((names, isShown) => {
  choose(currentView(), names, isShown);
  render();
});
const tops = html("select", { "aria-label": "Top" });
const status = html("span", { class: "status", role: "status" });
const failure = html("div", { class: "failure", role: "alert" });
const notice = html("p", { class: "notice" });
const table = html("div", { class: "quiescent" });
const remarks = html("div", { class: "remarks" });
const transcript = html("pre");
const transcriptTitle = html("summary");
const output = html("details", {}, transcriptTitle, transcript);

const run = button("Run", { class: "primary" }, () => {
  host.postMessage({ kind: shown.history?.running ? "stop" : "run" });
});
const traces = button("Traces", { title: "Choose the traces" }, () => {
  chooser.element.hidden = !chooser.element.hidden;
  render();
});
const ghost = button("Previous run", { title: "Show the previous run, dashed" }, () => {
  currentView().hidesGhost = !currentView().hidesGhost;
  render();
});
const zoomButtons = (
  [
    ["+", "Zoom in", 2],
    ["−", "Zoom out", 0.5],
    ["Fit", "Fit the whole run", undefined],
  ] as const
).map(([label, title, factor]) =>
  button(label, { title, "aria-label": title }, () => {
    if (factor) {
      plots.zoomBy(factor);
    } else {
      plots.fit();
    }
    viewChanged();
  }),
);
const clearCursors = button("Clear cursors", { title: "Remove the cursors (Escape)" }, () => {
  currentView().cursors = {};
  render();
});
const exportButton = button("Export…", { title: "Save a picture or the data" }, () => {
  host.postMessage({ kind: "export" });
});
const tools = html("div", { class: "bar tools" }, traces, ghost, ...zoomButtons, clearCursors);

function whyNoPlots({ history, runsOnSave }: Shown, chosen: number): string {
  if (waveforms.latest) {
    if (waveforms.latest.traces.length === 0) {
      return "This top has no quantity, terminal or signal to plot.";
    }
    return chosen === 0 ? "All traces are hidden. Choose some under Traces." : "";
  }
  if (history) {
    return "";
  }
  const how = runsOnSave ? "Save a file that has a top, or press Run" : "Open a top and press Run";
  return `${how}, to see its waveforms. A top is an entity with no ports.`;
}

function renderOutcome({ tops: known, history }: Shown): void {
  const hasNamesake = (top: string) => known.filter((it) => it.top === top).length > 1;
  tops.replaceChildren(
    ...known.map(({ top, file }) =>
      html("option", {}, hasNamesake(top) ? `${top} (${file})` : top),
    ),
  );
  tops.selectedIndex = known.findIndex((top) => history && keyOf(top) === keyOf(history));
  tops.hidden = known.length === 0;
  run.textContent = history?.running ? "Stop" : "Run";
  const outcome = history?.outcome;
  const idle = outcome?.summary ?? (history ? "stopped" : "");
  status.textContent = status.title = history?.running ? "running…" : idle;
  const isStale = history?.stale === true && waveforms.latest !== undefined;
  const excuse = isStale ? "\nThe waveforms below are from an earlier run." : "";
  failure.textContent = outcome?.message ? outcome.message + excuse : "";
  document.body.classList.toggle("stale", isStale);
  const lines = outcome?.output ?? [];
  output.hidden = lines.length === 0;
  transcriptTitle.textContent = `Output (${lines.length} ${lines.length === 1 ? "line" : "lines"})`;
  transcript.textContent = lines.join("\n");
}

function render(): void {
  renderOutcome(shown);
  const { latest, previous } = waveforms;
  const view = currentView();
  const names = latest?.traces.map(({ name }) => name) ?? [];
  const chosen = latest ? chosenTraces(latest, view) : new Set<string>();
  notice.textContent = whyNoPlots(shown, chosen.size);
  tools.hidden = exportButton.hidden = names.length === 0;
  traces.textContent =
    chosen.size < names.length ? `Traces ${chosen.size}/${names.length}` : "Traces";
  traces.setAttribute("aria-expanded", String(!chooser.element.hidden));
  ghost.disabled = !previous;
  ghost.setAttribute("aria-pressed", String(previous !== undefined && !view.hidesGhost));
  chooser.show(names, chosen);
  remarks.textContent = latest?.leftOut
    ? `${latest.leftOut} more objects have no trace. Name those you want with --probe.`
    : "";

  table.hidden = latest?.analysis !== "op";
  plots.element.hidden = chosen.size === 0 || !table.hidden;
  for (const zoomButton of zoomButtons) {
    zoomButton.hidden = plots.element.hidden;
  }
  if (latest?.analysis === "op") {
    const strips = stripsOf(latest, chosen, view.hidesGhost ? undefined : previous);
    table.replaceChildren(quiescentTable(strips, reveal));
  } else if (latest) {
    plots.show(latest, previous, view);
  }
  viewChanged();
}

function viewChanged(): void {
  const { A, B } = currentView().cursors;
  clearCursors.hidden = A === undefined && B === undefined;
  host.setState([...views]);
}

async function receive(message: ToPanel): Promise<void> {
  if (message.kind === "show") {
    shown = message;
    waveforms = message.waveforms ?? waveforms;
    render();
    return;
  }
  try {
    host.postMessage({ kind: "picture", base64: await pictureOf(plots.element, message.format) });
  } catch (error) {
    host.postMessage({ kind: "failure", message: (error as Error).message });
  }
}

listen(plots, viewChanged);
tops.addEventListener("change", () => {
  const top = shown.tops[tops.selectedIndex];
  if (top) {
    host.postMessage({ kind: "select", top });
  }
});
window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => void receive(data));
document.body.append(
  html("div", { class: "bar" }, run, tops, status, exportButton),
  ...[tools, chooser.element, failure, notice, table, plots.element, remarks, output],
);
render();
host.postMessage({ kind: "ready" });
