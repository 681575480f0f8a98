// Finds and starts the language server, and keeps it told of the user's settings.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";

import type { DesignNode, Preview, Top } from "../shared/protocol";
import { messageOf } from "./errors";

/** For all the traces of a run: enough to zoom into a thousand cycles of a few. */
const POINTS = 120_000;

export function runsOnSave(): boolean {
  const wanted = vscode.workspace.getConfiguration("amsel").get<boolean>("preview.onSave", true);
  return wanted && vscode.workspace.isTrusted;
}

function settings(): object {
  const amsel = vscode.workspace.getConfiguration("amsel");
  return {
    preview: { ...amsel.get<object>("preview"), onSave: runsOnSave(), points: POINTS },
    inlayHints: amsel.get("inlayHints"),
    clientCommands: ["amsel.showPreview"],
  };
}

export class Server implements vscode.Disposable {
  private client?: LanguageClient;
  private transition = Promise.resolve();
  private readonly log = vscode.window.createOutputChannel("Amsel");
  private readonly started = new vscode.EventEmitter<void>();
  private readonly runStarted = new vscode.EventEmitter<Top>();
  private readonly runEnded = new vscode.EventEmitter<Preview>();
  private readonly listeners: vscode.Disposable[];

  readonly onStarted = this.started.event;
  readonly onRunStarted = this.runStarted.event;
  readonly onRunEnded = this.runEnded.event;

  constructor(private readonly context: vscode.ExtensionContext) {
    this.listeners = [
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.sendSettings()),
      vscode.workspace.onDidChangeConfiguration(async (change) => {
        if (change.affectsConfiguration("amsel.server.path")) {
          await this.restart();
        } else if (change.affectsConfiguration("amsel")) {
          await this.sendSettings();
        }
      }),
    ];
  }

  /** The setting has machine scope, so no workspace can choose the program. */
  get program(): string {
    const chosen = vscode.workspace.getConfiguration("amsel").get("server.path", "").trim();
    if (chosen) {
      return chosen.replace(/^~(?=[/\\])/, homedir);
    }
    const bundled = this.context.asAbsolutePath(
      process.platform === "win32" ? "server/amsel.exe" : "server/amsel",
    );
    return existsSync(bundled) ? bundled : "amsel";
  }

  restart(): Promise<void> {
    this.transition = this.transition.then(async () => {
      await this.stop();
      await this.start();
    });
    return this.transition;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that does not answer is killed all the same.
    await client?.dispose().catch(() => undefined);
  }

  async command(
    command: "amsel.simulate" | "amsel.stop",
    top?: Partial<Top> & { probes?: string[] },
  ): Promise<void> {
    const client = await this.running();
    await client.sendRequest("workspace/executeCommand", { command, arguments: top ? [top] : [] });
  }

  /** Of one file, or of the workspace. */
  async hierarchy(uri?: string): Promise<DesignNode[]> {
    return (await this.running()).sendRequest("amsel/designHierarchy", { uri });
  }

  /** Its locations have followed the edits made since the run. */
  async lastPreview({ uri, top }: Top): Promise<Preview | undefined> {
    const client = await this.running();
    return (await client.sendRequest<Preview[]>("amsel/lastPreview", { uri, top }))[0];
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, this.log).dispose();
  }

  private async running(): Promise<LanguageClient> {
    await this.transition;
    if (!this.client?.isRunning()) {
      throw new Error("Amsel's server is not running. Try “Amsel: Restart Server”.");
    }
    return this.client;
  }

  private async sendSettings(): Promise<void> {
    await this.transition;
    await this.client?.sendNotification("workspace/didChangeConfiguration", {
      settings: settings(),
    });
  }

  private async start(): Promise<void> {
    const command = this.program;
    // Not in the workspace: Windows would look there first for a bare `amsel`.
    const options = { cwd: this.context.extensionPath };
    const client = new LanguageClient(
      "amsel",
      "Amsel",
      { command, args: ["lsp"], options },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "vhdl" })),
        initializationOptions: settings,
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
      },
    );
    client.onNotification("amsel/previewStarted", (top: Top) => {
      this.runStarted.fire(top);
    });
    client.onNotification("amsel/preview", (preview: Preview) => {
      this.runEnded.fire(preview);
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        this.started.fire();
      }
    });
    try {
      // The client would add a vaguer message of its own.
      await promisify(execFile)(command, ["--version"], options);
      await client.start();
      this.client = client;
    } catch (error) {
      this.log.appendLine(messageOf(error));
      void offerSettings(`Amsel cannot start its server, ${command}.`);
    }
  }
}

async function offerSettings(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Set Its Path")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "amsel.server.path");
  }
}
