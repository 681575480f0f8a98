// A real VS Code workbench in Chromium, with the packaged extension installed. CODE_SERVER names the
// folder that .ci/setup-vscode filled; CHROMIUM may name the browser.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import {
  type Browser,
  chromium,
  type FrameLocator,
  type Locator,
  type Page,
} from "playwright-core";

/** Only a failing test waits this long. */
const PATIENCE = 180_000;

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "workbench.startupEditor": "none",
  "json.schemaDownload.enable": false,
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** Retries `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await pause(100);
    }
  }
}

/** For what the workbench drops if it comes at the wrong moment: repeats it until `result` shows. */
export function insist(action: () => Promise<unknown>, result: Locator): Promise<void> {
  return eventually(async () => {
    await action();
    await result.first().waitFor({ state: "attached", timeout: PATIENCE / 6 });
  });
}

function write(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text, { mode: name.endsWith(".sh") ? 0o755 : 0o644 });
  }
}

function findChromium(): string {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((it) => join(it, "chromium"));
  return process.env.CHROMIUM ?? candidates.find((it) => fs.existsSync(it)) ?? "chromium";
}

async function addressOf(server: ChildProcess): Promise<string> {
  const signal = AbortSignal.timeout(PATIENCE);
  const output: string[] = [];
  for await (const line of server.stdout ? createInterface({ input: server.stdout, signal }) : []) {
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (address) {
      setImmediate(() => server.stdout?.resume());
      return address;
    }
    output.push(line);
  }
  throw new Error(`code-server did not start:\n${output.join("\n")}`);
}

/** Ends the process group that `leader` heads, and waits until it is gone. */
async function endGroup(leader: ChildProcess): Promise<void> {
  if (leader.pid !== undefined && leader.exitCode === null && leader.signalCode === null) {
    const exited = once(leader, "exit");
    process.kill(-leader.pid, "SIGKILL");
    await exited;
  }
}

export interface Setup {
  files: Record<string, string>;
  settings?: object;
  isUntrusted?: boolean;
}

export class Workbench {
  private readonly state = fs.mkdtempSync(join(tmpdir(), "amsel-"));
  private server?: ChildProcess;
  private browser?: Browser;

  readonly folder = join(this.state, "models");
  page!: Page;

  /** The inside of the waveform panel. */
  get panel(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  async start({ files, settings, isUntrusted }: Setup): Promise<void> {
    const installed = process.env.CODE_SERVER;
    const vsix = resolve("amsel.vsix");
    if (!installed || !fs.existsSync(vsix)) {
      throw new Error("This needs CODE_SERVER and a .vsix; .ci/editors provides both.");
    }
    write(this.folder, files);
    write(this.state, {
      "config.yaml": "bind-addr: 127.0.0.1:0\nauth: none\ncert: false\n",
      "user/User/settings.json": JSON.stringify({ ...SETTINGS, ...settings }),
    });
    const args = [
      join(installed, "code-server/out/node/entry.js"),
      ...["--config", join(this.state, "config.yaml")],
      ...["--user-data-dir", join(this.state, "user")],
      ...["--extensions-dir", join(this.state, "extensions")],
      ...["--disable-telemetry", "--disable-update-check", "--disable-proxy"],
      ...(isUntrusted ? [] : ["--disable-workspace-trust"]),
    ];
    const homes = ["DATA", "CONFIG", "CACHE"].map((it) => [`XDG_${it}_HOME`, this.state] as const);
    const env = {
      PATH: process.env.PATH,
      HOME: this.state,
      EXTENSIONS_GALLERY: "{}",
      ...Object.fromEntries(homes),
    };
    execFileSync(process.execPath, [...args, "--install-extension", vsix], { env });

    // In a group of its own, so that the extension host and the server end with it.
    const server = spawn(process.execPath, args, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.server = server;
    process.once("exit", () => void endGroup(server));
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => process.exit(1));
    }
    const address = await addressOf(server);

    this.browser = await chromium.launch({
      executablePath: findChromium(),
      chromiumSandbox: process.getuid?.() !== 0,
      timeout: PATIENCE,
      args: [
        ...["--disable-gpu", "--disable-quic", "--disable-background-networking"],
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1500, height: 850 } });
    this.page.setDefaultTimeout(PATIENCE);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
  }

  async stop(): Promise<void> {
    try {
      await this.browser?.close();
    } finally {
      if (this.server) {
        await endGroup(this.server);
      }
      await eventually(() => {
        fs.rmSync(this.state, { recursive: true, force: true });
      });
    }
  }

  /** Opens a file, which must not cover the panel, and waits until the server has found a top in it. */
  async open(name: string): Promise<void> {
    // When a file appears, the explorer reuses its rows, and a click may land on another name.
    const row = this.page.locator(".explorer-item").getByText(name, { exact: true });
    await insist(() => row.dblclick(), this.editorOf(name));
    await this.editorOf(name)
      .locator(".codelens-decoration")
      .getByText("Run")
      .first()
      .waitFor({ state: "attached" });
  }

  /** The first group of editors. */
  get source() {
    return this.page.locator(".editor-group-container").first();
  }

  /** Both count from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.focusSource();
    await this.page.keyboard.press("Control+g");
    await this.answer(`:${line}:${column}`, `Go to line ${line}`);
    await this.page.getByText(`Ln ${line}, Col ${column}`).waitFor();
  }

  /** Types over the text from `column` to the end of a line. */
  async retype(line: number, column: number, text: string): Promise<void> {
    const { keyboard } = this.page;
    await this.goTo(line, column);
    await keyboard.press("Shift+End");
    await keyboard.insertText(text);
    await this.source.locator(".tab.active.dirty").waitFor();
    await keyboard.press("Escape");
  }

  async save(): Promise<void> {
    await this.focusSource();
    await this.page.keyboard.press("Control+s");
    await this.source.locator(".tab.active.dirty").waitFor({ state: "detached" });
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.answer(`>${title}`, title);
  }

  /** Types into the quick input, and picks the entry that contains `choice`. */
  async answer(text: string, choice: string): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.locator("input[type=text]").fill(text);
    await widget.locator(".monaco-list-row", { hasText: choice }).first().click();
  }

  private editorOf(name: string) {
    return this.source.locator(`.monaco-editor[data-uri$="/${name}"]`);
  }

  private async focusSource(): Promise<void> {
    await this.source.locator(".tab.active").click();
    await this.source.locator(".monaco-editor.focused").waitFor();
  }
}
