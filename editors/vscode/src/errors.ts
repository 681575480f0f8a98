// Tells the user why something they asked for failed.

import * as vscode from "vscode";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `action`, with its failure shown as a notification. */
export function reportingErrors<Arguments extends unknown[]>(
  action: (...args: Arguments) => unknown,
): (...args: Arguments) => Promise<void> {
  return async (...args) => {
    try {
      await action(...args);
    } catch (error) {
      if (error instanceof vscode.CancellationError) {
        return;
      }
      // A notification makes a link of `[text](command:…)`, and a model can word a message.
      void vscode.window.showErrorMessage(messageOf(error).replaceAll("](", "] ("));
    }
  };
}
