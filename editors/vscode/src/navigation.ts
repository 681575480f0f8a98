// Opens the places that the server names.

import * as vscode from "vscode";

import type { Location } from "../shared/protocol";

/** The server and VS Code escape different characters of one URI. */
export function canonical(uri: string): string {
  return vscode.Uri.parse(uri).toString();
}

export function fileName(uri: string): string {
  return vscode.Uri.parse(uri).path.replace(/.*\//, "");
}

/** Selects `location` in the editor that shows its file, or else in one that shows VHDL. */
export async function reveal({ uri, range: { start, end } }: Location): Promise<void> {
  const editors = vscode.window.visibleTextEditors;
  const editor =
    editors.find((it) => it.document.uri.toString() === canonical(uri)) ??
    editors.find((it) => it.document.languageId === "vhdl");
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
    selection: new vscode.Range(start.line, start.character, end.line, end.character),
  });
}
