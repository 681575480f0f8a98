// The tree of the workspace's tops and what they instantiate.

import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";

import { type DesignNode, keyOf, type Top } from "../shared/protocol";
import { messageOf } from "./errors";
import { fileName } from "./navigation";
import type { Server } from "./server";

const ICONS: Record<string, string | undefined> = {
  top: "circuit-board",
  entity: "symbol-class",
  instance: "symbol-module",
  block: "symbol-namespace",
  generate: "symbol-array",
  process: "symbol-event",
};
const SETTLING_MILLISECONDS = 500;

function probeOf({ path }: DesignNode): string {
  return path ? `${path}.*` : "*";
}

export class Hierarchy implements vscode.TreeDataProvider<DesignNode>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  private readonly view: vscode.TreeView<DesignNode>;
  private readonly listeners: vscode.Disposable[];
  private roots: DesignNode[] = [];
  /** The objects that were added to each top's previews. */
  private readonly probes = new Map<string, Set<string>>();
  private readonly tops = new WeakMap<DesignNode, Top>();
  private timer?: NodeJS.Timeout;

  readonly onDidChangeTreeData = this.changed.event;

  constructor(private readonly server: Server) {
    this.view = vscode.window.createTreeView("amsel.hierarchy", {
      treeDataProvider: this,
      showCollapseAll: true,
    });
    const files = vscode.workspace.createFileSystemWatcher("**/*.{vhd,vhdl,vhms,vhda,ams,toml}");
    const refresh = () => {
      this.refresh();
    };
    const refreshFor = (document: vscode.TextDocument) => {
      if (document.languageId === "vhdl") {
        this.refresh();
      }
    };
    this.listeners = [
      files,
      files.onDidCreate(refresh),
      files.onDidChange(refresh),
      files.onDidDelete(refresh),
      server.onStarted(() => {
        this.probes.clear();
        this.refresh();
      }),
      vscode.workspace.onDidOpenTextDocument(refreshFor),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        refreshFor(document);
      }),
    ];
  }

  /** VS Code asks again only while the view is visible. */
  refresh(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.changed.fire(undefined);
    }, SETTLING_MILLISECONDS);
  }

  /** Runs the top above `node`, with the objects in `node` added to its traces or taken out. */
  async probe(node: DesignNode, isWanted: boolean): Promise<Top | undefined> {
    const top = this.tops.get(node);
    if (top) {
      const probes = new Set(this.probes.get(keyOf(top)));
      probes[isWanted ? "add" : "delete"](probeOf(node));
      await this.server.command("amsel.simulate", { ...top, probes: [...probes] });
      this.probes.set(keyOf(top), probes);
      this.changed.fire(undefined);
    }
    return top;
  }

  async getChildren(node?: DesignNode): Promise<DesignNode[]> {
    if (node) {
      return node.children;
    }
    try {
      this.roots = await this.server.hierarchy();
      this.view.message = undefined;
      for (const root of this.roots.filter(({ kind }) => kind === "top")) {
        this.adopt(root, { uri: root.location.uri, top: root.name });
      }
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified) {
        this.refresh();
      } else {
        this.view.message = messageOf(error);
      }
    }
    return this.roots;
  }

  getTreeItem(node: DesignNode): vscode.TreeItem {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const isRoot = node.kind === "top" || node.kind === "entity";
    const folding = isRoot && this.roots.length === 1 ? Expanded : Collapsed;
    const item = new vscode.TreeItem(node.name, node.children.length > 0 ? folding : None);
    item.description = isRoot ? fileName(node.location.uri) : node.detail;
    item.tooltip = `${node.kind} ${node.name}${node.detail && `: ${node.detail}`}`;
    item.iconPath = new vscode.ThemeIcon(ICONS[node.kind] ?? "symbol-misc");
    const top = node.kind === "process" ? undefined : this.tops.get(node);
    const isProbed = top && this.probes.get(keyOf(top))?.has(probeOf(node));
    const traits = [node.kind, node.target && "bound", top && (isProbed ? "probed" : "unprobed")];
    item.contextValue = traits.filter(Boolean).join(" ");
    item.command = { command: "amsel.hierarchy.reveal", title: "Go To", arguments: [node] };
    return item;
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.listeners, this.view).dispose();
  }

  private adopt(node: DesignNode, top: Top): void {
    this.tops.set(node, top);
    for (const child of node.children) {
      this.adopt(child, top);
    }
  }
}
