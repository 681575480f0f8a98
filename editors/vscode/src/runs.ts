// Remembers each top's latest waveforms, and those before them for comparison.

import { isDeepStrictEqual } from "node:util";

import type { History, Waveforms } from "../shared/messages";
import { keyOf, type Preview, type Top, type Trace } from "../shared/protocol";

type Entry = History & Waveforms;

function haveSameWaveforms(a: Preview, b: Preview): boolean {
  const waveform = ({ name, x, y, labels }: Trace) => [name, x, y, labels];
  return isDeepStrictEqual(a.traces.map(waveform), b.traces.map(waveform));
}

export class Runs {
  private readonly histories = new Map<string, Entry>();

  all(): Entry[] {
    return [...this.histories.values()];
  }

  of(top: Top): Entry | undefined {
    return this.histories.get(keyOf(top));
  }

  started(top: Top): void {
    this.entry(top).running = true;
  }

  ended(run: Preview): void {
    const history = this.entry(run);
    history.running = false;
    if (run.status === "cancelled") {
      return;
    }
    const { traces, ...outcome } = run;
    const { latest } = history;
    history.outcome = outcome;
    // A slip of the pen must not wipe the plots.
    history.stale = run.status === "failed" && traces.every((trace) => trace.x.length === 0);
    if (history.stale) {
      return;
    }
    if (latest?.analysis !== run.analysis) {
      history.previous = undefined;
    } else if (!haveSameWaveforms(latest, run)) {
      history.previous = latest;
    }
    history.latest = run;
  }

  /** A new server knows nothing of the old one's runs. */
  abandon(): void {
    for (const history of this.histories.values()) {
      history.running = false;
    }
  }

  /** Forgets the tops of a file, but for those named. */
  forget(uri: string, kept: string[] = []): void {
    for (const history of this.all().filter((it) => it.uri === uri && !kept.includes(it.top))) {
      this.histories.delete(keyOf(history));
    }
  }

  private entry({ uri, top }: Top): Entry {
    const history = this.of({ uri, top }) ?? { uri, top, running: false, stale: false };
    this.histories.set(keyOf(history), history);
    return history;
  }
}
