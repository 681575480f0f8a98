// The extension's entry: it joins the server, the waveform panel and the hierarchy by commands.

import * as vscode from "vscode";

import type { DesignNode, Top } from "../shared/protocol";
import { reportingErrors } from "./errors";
import { exportWaveforms } from "./export";
import { Hierarchy } from "./hierarchy";
import { reveal } from "./navigation";
import { WaveformPanel } from "./panel";
import { Server } from "./server";

let activeServer: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = (activeServer = new Server(context));
  const panel = new WaveformPanel(context.extensionUri, server);
  const hierarchy = new Hierarchy(server);

  /** A menu passes its editor's URI, and the palette nothing. */
  async function run(subject?: Top | vscode.Uri): Promise<void> {
    const top = subject instanceof vscode.Uri ? undefined : subject;
    const uri = subject instanceof vscode.Uri ? subject : sourceInView();
    const wanted = top ?? (uri ? { uri: uri.toString() } : panel.top);
    if (!wanted) {
      throw new Error("Open a VHDL file to run it.");
    }
    await server.command("amsel.simulate", wanted);
    panel.show(top);
  }

  const commands: Record<string, (subject: never) => unknown> = {
    "amsel.run": run,
    "amsel.stopAll": () => server.command("amsel.stop"),
    "amsel.showPreview": (subject?: Top | vscode.Uri) => {
      panel.show(subject instanceof vscode.Uri ? undefined : subject);
    },
    "amsel.export": () => exportWaveforms(panel, server.program),
    "amsel.restartServer": () => server.restart(),
    "amsel.hierarchy.run": (node: DesignNode) => run({ uri: node.location.uri, top: node.name }),
    "amsel.hierarchy.probe": async (node: DesignNode) => {
      panel.show(await hierarchy.probe(node, true));
    },
    "amsel.hierarchy.unprobe": (node: DesignNode) => hierarchy.probe(node, false),
    "amsel.hierarchy.reveal": (node: DesignNode) => reveal(node.location),
    "amsel.hierarchy.revealTarget": (node: DesignNode) => reveal(node.target ?? node.location),
  };
  for (const [name, action] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(name, reportingErrors(action)));
  }
  context.subscriptions.push(server, panel, hierarchy);
  await vscode.commands.executeCommand("setContext", "amsel.active", true);
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await activeServer?.stop();
}

function sourceInView(): vscode.Uri | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editors = [activeTextEditor, ...visibleTextEditors];
  return editors.find((editor) => editor?.document.languageId === "vhdl")?.document.uri;
}
