// The packaged extension in a trusted workspace. Each test has a model of its own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";

import { along, assertNear, charged, model, numbersIn, reading, SLIP, ticks } from "./models";
import { eventually, insist, Workbench } from "./workbench";

const ASSEMBLY = `
entity ramp is generic (slope : real); end entity;
architecture a of ramp is quantity height : real; begin height == slope * now; end architecture;
-- amsel: sim --stop 1sec
entity assembly is end entity;
architecture a of assembly is signal idle : bit; begin
  inner : entity work.ramp generic map (2.0);
end architecture;
`;

const bench = new Workbench();
const renamedRc = (top: string) => [`${top}.vhd`, model("rc.vhd").replace(/\brc\b/g, top)] as const;

before(() =>
  bench.start({
    files: {
      ...Object.fromEntries(
        ["rc", "zoomed", "broken", "before", "explored", "exported"].map(renamedRc),
      ),
      ...Object.fromEntries(["bode.vhd", "markup.vhd", "endless.vhd"].map((it) => [it, model(it)])),
      "assembly.vhd": ASSEMBLY,
    },
    settings: { "amsel.preview.seconds": 120 },
  }),
);
// A menu that a failed test left open would fail the others too.
afterEach(() => bench.page.keyboard.press("Escape"));
after(() => bench.stop());

/** Opens and saves a model, and waits for its plots. */
async function preview(file: string, top = file.replace(".vhd", "")): Promise<void> {
  await bench.open(file);
  await bench.save();
  await bench.page.locator(".tab", { hasText: `Waveforms: ${top}` }).waitFor();
  await eventually(async () => {
    assert.equal(await bench.panel.locator("option:checked").textContent(), top);
    assert.match(await bench.panel.getByRole("status").innerText(), /^previewed/);
    assert.ok((await bench.panel.locator(".trace").count()) > 0);
  });
}

/** Waits until `vc` at the cursor is what the closed form gives for these time constants. */
async function expectVoltages(...timeConstants: number[]): Promise<void> {
  await eventually(async () => {
    const [time = NaN] = numbersIn(await bench.panel.locator(".measurement").innerText());
    const volts = numbersIn(await reading(bench.panel, "vc"));
    assert.equal(volts.length, timeConstants.length);
    timeConstants.forEach((it, index) => {
      assertNear(volts[index], charged(time, it), 0.03);
    });
  });
}

async function placeCursor(share: number): Promise<void> {
  await bench.page.mouse.click(...(await along(bench.panel, share)));
  await bench.panel.locator(".flag").first().waitFor();
}

test("mending a dimension warning and saving changes the waveform", async () => {
  const { page, panel, source } = bench;
  await preview("rc.vhd");
  await source.locator(".squiggly-warning").first().waitFor();
  await page.keyboard.press("F8");
  await source.locator(".marker-widget").getByText("dimension-mismatch").waitFor();
  await page.keyboard.press("Escape");
  await source.locator(".view-line", { hasText: /vc\sacross.*[▁-█]{4}.*1\.97\sV/ }).waitFor();
  await placeCursor(0.625);
  await expectVoltages(8);
  assert.deepEqual([await reading(panel, "tick"), await reading(panel, "count")], ["0", "10"]);
  assert.equal(await panel.locator(".ghost").count(), 0);
  const before = await panel.locator('.trace[data-name="vc"]').getAttribute("d");

  await bench.retype(SLIP, 9, "ir * r;");
  await source.locator(".squiggly-warning").first().waitFor({ state: "detached" });
  await bench.save();
  await expectVoltages(2, 8);
  assert.notEqual(await panel.locator('.trace[data-name="vc"]').getAttribute("d"), before);
  assert.equal(await panel.locator('.ghost[data-name="vc"]').count(), 1);
  await source.locator(".view-line", { hasText: /vc\sacross.*[▁-█]{4}.*4\.32\sV/ }).waitFor();
});

test("the zoom, the cursor and the choice of traces outlast a save", async () => {
  const { page, panel } = bench;
  await preview("zoomed.vhd");
  await panel.getByRole("button", { name: "Traces" }).click();
  await panel.getByRole("checkbox", { name: "tick" }).uncheck();
  await panel.getByRole("button", { name: "Traces" }).click();
  await page.mouse.move(...(await along(panel, 0.49)));
  await page.mouse.down();
  await page.mouse.move(...(await along(panel, 0.76)), { steps: 3 });
  await page.mouse.up();
  const expectZoom = () =>
    eventually(async () => {
      const labels = await ticks(panel);
      assert.deepEqual([labels[0], labels.at(-1)], ["2 ms", "3 ms"]);
    });
  await expectZoom();
  await placeCursor(0.5);

  await bench.retype(SLIP, 9, "ir * r;");
  await bench.save();
  await expectVoltages(2, 8);
  await expectZoom();
  assert.deepEqual(await panel.locator(".legend .name").allTextContents(), ["vc", "count"]);

  await page.mouse.dblclick(...(await along(panel, 0.9)));
  await eventually(async () => {
    assert.equal((await ticks(panel)).at(-1), "4 ms");
  });
  assert.match(await panel.locator(".measurement").innerText(), /^A 2\.[45]/);
  await page.keyboard.press("Escape");
  await panel.locator(".flag").waitFor({ state: "detached" });
});

test("an error keeps the plots, and a name leads to its moved declaration", async () => {
  const { page, panel } = bench;
  await preview("broken.vhd");
  await bench.retype(3, 1, "\n\n");
  await panel.getByRole("button", { name: "vc", exact: true }).click();
  await page.getByText("Ln 16, Col 14 (2 selected)").waitFor();

  await bench.retype(SLIP + 2, 9, "missing;");
  await bench.save();
  await panel
    .getByRole("alert")
    .getByText(/missing.*earlier run/s)
    .waitFor();
  assert.equal(await panel.locator(".trace").count(), 3);
});

test("the panel follows a top that is renamed", async () => {
  await preview("before.vhd");
  await bench.retype(5, 8, "later is");
  await bench.retype(8, 23, "later is");
  await preview("before.vhd", "later");
  assert.ok(!(await bench.panel.locator("option").allTextContents()).includes("before"));
});

test("names are coloured by class, explained, mended and followed", async () => {
  const { page, source } = bench;
  await bench.open("explored.vhd");
  await eventually(async () => {
    const words = ["input", "vin", "tick"].map((it) => new RegExp(`^\\s*${it}\\s*$`));
    const colours = words.map((it) =>
      source.locator(".view-line span span", { hasText: it }).first().getAttribute("class"),
    );
    assert.equal(new Set((await Promise.all(colours)).map((it) => it?.split(" ")[0])).size, 3);
  });

  const ask = (line: number, column: number, command: string) => async () => {
    await page.keyboard.press("Escape");
    await bench.goTo(line, column);
    await bench.command(command);
  };
  const hover = source.locator(".monaco-hover", { hasText: /quantity\svc/ });
  await insist(ask(14, 13, "Show or Focus Hover"), hover);

  await source.locator(".squiggly-warning").first().waitFor();
  await insist(ask(SLIP, 10, "Quick Fix..."), page.locator(".action-widget .action.focused"));
  await page.keyboard.press("Enter");
  await source.locator(".view-line", { hasText: /vr\s==\sir\s\*\sr;/ }).waitFor();

  const bundled = source.locator(".tab.active", { hasText: "electrical_systems" });
  await insist(async () => {
    await bench.goTo(11, 30);
    await page.keyboard.press("F12");
  }, bundled);
  await source.locator(".view-line", { hasText: /nature\selectrical\sis/ }).waitFor();
});

test("Bode plots, noise plots and the quiescent point agree with theory", async () => {
  const { panel } = bench;
  await preview("bode.vhd");
  assert.ok((await ticks(panel)).includes("1 kHz"));
  await placeCursor(0.5);
  assertNear(numbersIn(await reading(panel, "mag(output)"))[0], -10 * Math.log10(2), 0.15);
  assertNear(numbersIn(await reading(panel, "phase(output)"))[0], -45, 1);

  await bench.retype(6, 17, "noise 10:100kHz:201 --probe output");
  await bench.save();
  await panel.locator(".legend").getByText("noise(output)").waitFor();
  await placeCursor(0.5);
  const noise = await reading(panel, "noise(output)");
  assert.match(noise, / nV\/√Hz$/);
  assertNear(numbersIn(noise)[0], Math.SQRT2, 0.03);

  await bench.retype(6, 17, "op --probe output");
  await bench.save();
  await panel.getByRole("cell", { name: "3 V", exact: true }).waitFor();
});

test("names, values and reports stay text", async () => {
  const { panel } = bench;
  await preview("markup.vhd", "\\<u>top</u>\\");
  await panel.locator("summary").click();
  assert.equal(
    await panel.locator(".legend .name").innerText(),
    "\\<img src=x onerror=alert(1)>\\",
  );
  assert.deepEqual(await panel.locator(".value").allTextContents(), [
    "\\<i>idle</i>\\",
    "\\</svg>&amp;\\",
  ]);
  assert.match(await panel.locator("pre").innerText(), /<b>bold<\/b>/);
  assert.equal(await panel.locator("img, u, i, b").count(), 0);
  const policy = await panel.locator("meta[http-equiv]").getAttribute("content");
  assert.match(policy ?? "", /^default-src 'none'; script-src 'nonce-[^' ]+';/);
  assert.doesNotMatch(policy ?? "", /unsafe/);
});

test("pictures and data are exported", async () => {
  await preview("exported.vhd");
  const exported = async (format: string, isWhole: RegExp) => {
    await bench.panel.getByRole("button", { name: "Export" }).click();
    await bench.answer(format, format);
    const path = join(bench.folder, `exported.${format.toLowerCase()}`);
    const dialog = bench.page.locator(".quick-input-widget");
    await eventually(async () => {
      assert.equal(await dialog.locator("input[type=text]").inputValue(), path);
    });
    await dialog.getByRole("button", { name: "OK" }).click();
    return eventually(() => {
      const text = readFileSync(path, "latin1");
      assert.match(text, isWhole);
      return text;
    });
  };
  assert.match(await exported("SVG", /<\/svg>$/), /data-name="vc".*>4 ms</);
  assert.match(await exported("PNG", /IEND/), /^\x89PNG/);
  const rows = (await exported("CSV", /^time,vc,tick,count/)).trim().split("\n");
  assertNear(Number(rows.at(-1)?.split(",")[1]), charged(4, 8), 0.005);
});

test("a run can be stopped", async () => {
  await bench.open("endless.vhd");
  await bench.command("Amsel: Run");
  await bench.panel.getByRole("button", { name: "Stop" }).click();
  await bench.panel.getByRole("status").getByText("stopped").waitFor();
});

test("the hierarchy leads to an instance and plots its objects", async () => {
  const { page, panel } = bench;
  await preview("assembly.vhd");
  await page.getByRole("button", { name: "Design Hierarchy Section" }).click();
  // Only the first few rows exist on the page, and the name of this top puts it among them.
  const tree = page.getByRole("tree", { name: "Design Hierarchy" });
  await tree.getByRole("treeitem", { name: "top assembly" }).locator(".monaco-tl-twistie").click();
  const inner = tree.getByRole("treeitem", { name: "instance inner" });
  // The save refreshes the tree a little later, and a click during that is lost.
  await insist(() => inner.click(), page.getByText("Ln 7, Col 8 (5 selected)"));
  const add = inner.getByRole("button", { name: "Add Its Objects" });
  const added = panel.locator(".legend").getByText("inner.height");
  await insist(() => add.click(), added);
  await added.waitFor();
  assert.deepEqual(await panel.locator(".legend .name").allTextContents(), [
    "inner.height",
    "idle",
  ]);
});
