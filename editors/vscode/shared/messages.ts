// What the extension and the waveform panel say to each other.

import type { Preview, Top } from "./protocol";

export interface Waveforms {
  /** The last run that gave waveforms. */
  latest?: Preview;
  /** The run before that whose waveforms were different. */
  previous?: Preview;
}

/** How one top's runs have gone. */
export interface History extends Top {
  running: boolean;
  /** The last run that ended, with or without waveforms. */
  outcome?: Omit<Preview, "traces">;
  /** Whether the latest waveforms are older than `outcome`. */
  stale: boolean;
}

export type PictureFormat = "svg" | "png";

export type ToPanel =
  | {
      kind: "show";
      tops: (Top & { file: string })[];
      history?: History;
      runsOnSave: boolean;
      /** They are large, so they are left out if the panel has them. */
      waveforms?: Waveforms;
    }
  | { kind: "picture"; format: PictureFormat };

export type FromPanel =
  | { kind: "ready" | "run" | "stop" | "export" }
  | { kind: "select"; top: Top }
  | { kind: "reveal"; trace: string }
  | { kind: "picture"; base64: string }
  | { kind: "failure"; message: string };
