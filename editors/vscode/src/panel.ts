// The waveform panel's place in the workbench: when it opens, and which top it shows.

import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

import type { FromPanel, PictureFormat, ToPanel, Waveforms } from "../shared/messages";
import { keyOf, type Preview, type Top } from "../shared/protocol";
import { reportingErrors } from "./errors";
import { canonical, fileName, reveal } from "./navigation";
import { Runs } from "./runs";
import { runsOnSave, type Server } from "./server";

const VIEW_TYPE = "amsel.waveforms";

export class WaveformPanel implements vscode.Disposable {
  private readonly runs = new Runs();
  private readonly listeners: vscode.Disposable[];
  private panel?: vscode.WebviewPanel;
  private selected?: Top;
  private sent?: Waveforms;
  private wasClosed = false;
  private awaitedPicture?: { resolve(bytes: Buffer): void; reject(error: Error): void };

  constructor(
    private readonly root: vscode.Uri,
    private readonly server: Server,
  ) {
    this.listeners = [
      server.onStarted(() => {
        this.runs.abandon();
        this.update();
      }),
      server.onRunStarted(({ uri, top }) => {
        const subject = { uri: canonical(uri), top };
        this.runs.started(subject);
        this.follow();
        this.selected ??= subject;
        this.update();
        void this.dropFormerTops(subject);
      }),
      server.onRunEnded((run) => {
        this.ended({ ...run, uri: canonical(run.uri) });
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        if (this.follow()) {
          this.update();
        }
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (uri.toString() !== this.selected?.uri) {
          this.runs.forget(uri.toString());
          this.update();
        }
      }),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => {
          this.adopt(panel);
          return Promise.resolve();
        },
      }),
    ];
  }

  get top(): Top | undefined {
    return this.selected;
  }

  get latest(): Preview | undefined {
    return this.selected && this.runs.of(this.selected)?.latest;
  }

  /** Opens the panel beside the source, which keeps the focus. */
  show(top?: Top): void {
    if (top) {
      this.selected = { uri: canonical(top.uri), top: top.top };
    } else {
      this.follow();
    }
    if (this.panel) {
      this.panel.reveal(undefined, true);
    } else {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Waveforms", place));
    }
    this.update();
  }

  /** The plots as they are shown now. */
  picture(format: PictureFormat): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      if (!this.panel?.visible) {
        throw new Error("Show the waveforms first: a picture is a copy of the panel.");
      }
      this.awaitedPicture = { resolve, reject };
      this.send({ kind: "picture", format });
    });
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private ended(run: Preview): void {
    if (run.status === "cancelled" && !this.runs.of(run)) {
      return;
    }
    this.runs.ended(run);
    const opens = vscode.workspace
      .getConfiguration("amsel")
      .get<boolean>("waveforms.openOnFirstRun", true);
    if (opens && !this.panel && !this.wasClosed && run.traces.length > 0) {
      this.show(this.latest ? this.selected : run);
    } else {
      this.update();
    }
  }

  /** A top that was renamed or deleted gives way to the one of its file that runs now. */
  private async dropFormerTops(current: Top): Promise<void> {
    if (!this.runs.all().some((it) => it.uri === current.uri && it.top !== current.top)) {
      return;
    }
    // An edit cancels the request, and the run after the next save asks again.
    const roots = await this.server.hierarchy(current.uri).catch(() => undefined);
    if (roots) {
      this.runs.forget(current.uri, [current.top, ...roots.map(({ name }) => name)]);
      if (this.selected?.uri === current.uri && !this.runs.of(this.selected)) {
        this.selected = current;
      }
      this.update();
    }
  }

  /** Turns to a top of the file being edited, if one has run. Says whether that is a change. */
  private follow(): boolean {
    const uri = vscode.window.activeTextEditor?.document.uri.toString();
    const history = this.runs.all().find((it) => it.uri === uri);
    if (!history || this.selected?.uri === uri) {
      return false;
    }
    this.selected = { uri: history.uri, top: history.top };
    return true;
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    const folder = vscode.Uri.joinPath(this.root, "dist");
    const icon = (theme: string) => vscode.Uri.joinPath(this.root, `media/wave-${theme}.svg`);
    panel.iconPath = { light: icon("light"), dark: icon("dark") };
    panel.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    panel.webview.html = page(panel.webview, folder);
    panel.webview.onDidReceiveMessage(
      reportingErrors((message: FromPanel) => this.receive(message)),
    );
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.wasClosed = true;
    });
  }

  private async receive(message: FromPanel): Promise<void> {
    switch (message.kind) {
      case "ready":
        this.sent = undefined;
        this.update();
        break;
      case "select":
        this.show(message.top);
        break;
      case "run":
        await vscode.commands.executeCommand("amsel.run", this.selected);
        break;
      case "stop":
        await this.server.command("amsel.stop", this.selected);
        break;
      case "export":
        await vscode.commands.executeCommand("amsel.export");
        break;
      case "reveal":
        await this.revealDeclaration(message.trace);
        break;
      case "picture":
        this.awaitedPicture?.resolve(Buffer.from(message.base64, "base64"));
        break;
      case "failure":
        this.awaitedPicture?.reject(new Error(message.message));
        break;
    }
  }

  private async revealDeclaration(name: string): Promise<void> {
    if (!this.selected) {
      return;
    }
    const runs = [await this.server.lastPreview(this.selected), this.latest];
    const traces = runs.flatMap((run) => run?.traces ?? []);
    const location = traces.find((it) => it.name === name && it.location)?.location;
    if (location) {
      await reveal(location);
    }
  }

  private update(): void {
    if (!this.panel) {
      return;
    }
    const entry = this.selected && this.runs.of(this.selected);
    const { latest, previous } = entry ?? {};
    const history = entry && { ...entry, latest: undefined, previous: undefined };
    const isKnown = this.sent && this.sent.latest === latest && this.sent.previous === previous;
    this.sent = { latest, previous };
    const waveforms = isKnown ? undefined : this.sent;
    const tops = this.runs.all().map(({ uri, top }) => ({ uri, top, file: fileName(uri) }));
    tops.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
    this.panel.title = history ? `Waveforms: ${history.top}` : "Waveforms";
    this.send({ kind: "show", tops, history, waveforms, runsOnSave: runsOnSave() });
  }

  private send(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }
}

/** Nothing from a model is in the page: its script builds everything from text nodes. */
function page(webview: vscode.Webview, folder: vscode.Uri): string {
  const address = (name: string) =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    // A PNG is painted from an SVG image.
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<title>Waveforms</title>
<link rel="stylesheet" href="${address("panel.css")}">
</head>
<body><script nonce="${nonce}" src="${address("panel.js")}"></script></body>
</html>`;
}
