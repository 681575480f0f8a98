// What Amsel adds to LSP. docs/protocol.md describes each key.

interface Position {
  line: number;
  character: number;
}

export interface Location {
  uri: string;
  range: { start: Position; end: Position };
}

export interface Top {
  uri: string;
  top: string;
}

export interface Trace {
  name: string;
  object: string;
  part: "value" | "magnitude" | "phase" | "noise" | "share";
  unit: string;
  style: "line" | "step" | "logic" | "bus";
  x: number[];
  y: number[];
  labels?: string[];
  thinned: boolean;
  location: Location | null;
}

export interface Preview extends Top {
  status: "done" | "failed" | "cancelled";
  message: string | null;
  summary: string;
  analysis: "transient" | "op" | "ac" | "noise";
  x: { name: string; unit: string };
  traces: Trace[];
  leftOut: number;
  output: string[];
}

export interface DesignNode {
  kind: string;
  name: string;
  detail: string;
  path: string;
  location: Location;
  target: Location | null;
  children: DesignNode[];
}

export function keyOf({ uri, top }: Top): string {
  return `${top} ${uri}`;
}
