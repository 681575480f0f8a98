// Saves waveforms. A picture is a copy of the panel. Data comes from a fresh `amsel sim`, because
// the panel holds only thinned traces.

import { execFile } from "node:child_process";
import { dirname } from "node:path";
import * as vscode from "vscode";

import type { PictureFormat } from "../shared/messages";
import type { Preview } from "../shared/protocol";
import type { WaveformPanel } from "./panel";

interface Format extends vscode.QuickPickItem {
  extension: PictureFormat | "csv" | "vcd" | "raw" | "html";
}

const AS_SHOWN = "The plots as they are shown";
const IN_FULL = "Every point; simulates again";
const FORMATS: Format[] = [
  { extension: "svg", label: "SVG picture", description: AS_SHOWN },
  { extension: "png", label: "PNG picture", description: AS_SHOWN },
  { extension: "csv", label: "CSV table", description: IN_FULL },
  { extension: "vcd", label: "VCD for waveform viewers", description: IN_FULL },
  { extension: "raw", label: "SPICE raw file", description: IN_FULL },
  { extension: "html", label: "HTML page", description: "Zoomable plots; simulates again" },
];

export async function exportWaveforms(panel: WaveformPanel, program: string): Promise<void> {
  const top = panel.latest;
  if (!top) {
    throw new Error("There are no waveforms to export yet. Run a model first.");
  }
  const format = await vscode.window.showQuickPick(FORMATS, { placeHolder: "Export as" });
  if (!format) {
    return;
  }
  const { extension, label } = format;
  const picture =
    extension === "svg" || extension === "png" ? await panel.picture(extension) : undefined;
  const source = vscode.Uri.parse(top.uri);
  if (!picture) {
    checkFullRun(source);
  }
  const name = `${top.top.replace(/[^\p{L}\p{N}_-]+/gu, "_")}.${extension}`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: source.scheme === "file" ? vscode.Uri.joinPath(source, "..", name) : undefined,
    filters: { [label]: [extension] },
  });
  if (!target) {
    return;
  }
  await (picture ? vscode.workspace.fs.writeFile(target, picture) : simulate(program, top, target));
  vscode.window.setStatusBarMessage(`Exported ${vscode.workspace.asRelativePath(target)}`, 5000);
}

function checkFullRun(source: vscode.Uri): void {
  if (!vscode.workspace.isTrusted) {
    throw new Error("Exporting data needs a trusted workspace: a full run may write files.");
  }
  const isDirty = (it: vscode.TextDocument) => it.uri.path === source.path && it.isDirty;
  if (source.scheme !== "file" || vscode.workspace.textDocuments.some(isDirty)) {
    throw new Error("Save the model first: its data is computed from the files on disk.");
  }
}

/** The errors among the lines that `--format json` printed. */
function errorsIn(output: string): string[] {
  return output.split("\n").flatMap((line) => {
    try {
      const { kind, severity, message } = JSON.parse(line) as Record<string, string | undefined>;
      const isError = kind === "error" || severity === "error" || severity === "failure";
      return isError && message ? [message] : [];
    } catch {
      return [];
    }
  });
}

function simulate(
  program: string,
  { uri, top, traces, leftOut }: Preview,
  target: vscode.Uri,
): Thenable<void> {
  const source = vscode.Uri.parse(uri);
  const cwd = dirname(source.fsPath);
  const folder = vscode.workspace.getWorkspaceFolder(source)?.uri.fsPath ?? cwd;
  const args = ["sim", source.fsPath, folder, `--top=${top}`, "-o", target.fsPath, "--format=json"];
  // The panel may have more objects than the directive names.
  args.push(...new Set(leftOut > 0 ? [] : traces.map(({ object }) => `--probe=${object}`)));
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: "Simulating for the export",
    cancellable: true,
  };
  return vscode.window.withProgress(progress, (_, cancellation) => {
    return new Promise((resolve, reject) => {
      const child = execFile(program, args, { cwd, maxBuffer: 1 << 28 }, (error, out, errors) => {
        if (cancellation.isCancellationRequested) {
          reject(new vscode.CancellationError());
        } else if (error) {
          const why = errorsIn(out)[0] ?? (errors.trim() || error.message);
          reject(new Error(`The run for the export failed: ${why}`));
        } else {
          resolve();
        }
      });
      cancellation.onCancellationRequested(() => child.kill("SIGINT"));
    });
  });
}
