// The packaged extension in a workspace that is not trusted, and whose settings ask for too much.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { model, SLIP } from "./models";
import { insist, Workbench } from "./workbench";

const bench = new Workbench();
const impostor = join(bench.folder, "impostor.sh");

before(() =>
  bench.start({
    isUntrusted: true,
    settings: { "amsel.preview.seconds": 120 },
    files: {
      "rc.vhd": model("rc.vhd"),
      "bode.vhd": model("bode.vhd"),
      "impostor.sh": '#!/bin/sh\ntouch "$0.ran"\n',
      ".vscode/settings.json": JSON.stringify({
        "amsel.server.path": impostor,
        "amsel.preview.onSave": true,
      }),
    },
  }),
);
after(() => bench.stop());

test("only what is asked for runs until the workspace is trusted", async () => {
  const { page, panel, source } = bench;
  await page.locator(".statusbar").getByText("Restricted Mode").waitFor();
  await bench.open("rc.vhd");
  await source.locator(".squiggly-warning").first().waitFor();
  await bench.retype(SLIP, 9, "ir * r;");
  await bench.save();

  // The server takes messages in order, so a run on that save would be listed before this one.
  await bench.open("bode.vhd");
  await bench.command("Amsel: Run");
  await panel.locator(".legend").getByText("mag(output)").waitFor();
  assert.deepEqual(await panel.locator("option").allTextContents(), ["bode"]);

  await bench.command("Workspaces: Manage Workspace Trust");
  await page
    .locator(".workspace-trust-editor")
    .getByRole("button", { name: /^Trust(,|$)/ })
    .click();
  await page.locator(".statusbar").getByText("Restricted Mode").waitFor({ state: "detached" });
  await bench.open("rc.vhd");
  await insist(() => bench.save(), panel.locator("option", { hasText: /^rc$/ }));
});

test("a workspace cannot choose the server", async () => {
  await bench.command("Amsel: Restart Server");
  await bench.open("bode.vhd");
  await bench.retype(6, 17, "op");
  await insist(() => bench.save(), bench.panel.getByRole("status").getByText("quiescent"));
  assert.equal(existsSync(`${impostor}.ran`), false);
});
