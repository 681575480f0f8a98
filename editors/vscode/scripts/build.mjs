// Bundles the extension and its panel into dist/, and gathers the licences of what is in them.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, minify: true, keepNames: true, outdir: "dist", metafile: true };
const bundles = await Promise.all([
  build({
    ...common,
    entryPoints: ["src/extension.ts"],
    platform: "node",
    target: "node20",
    external: ["vscode"],
  }),
  build({ ...common, entryPoints: ["webview/panel.ts"], target: "es2022" }),
]);

const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = new Set(
  inputs.flatMap((it) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(it) ?? []),
);
const notices = [...packages].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
});
const own = ["MIT", "APACHE"].map((name) => readFileSync(`../../LICENSE-${name}`, "utf8"));
const sections = [
  "Amsel is under the first or the second licence below, at your choice.\n",
  ...own,
  "The extension includes these packages.\n",
  ...notices,
];
writeFileSync("LICENSE.txt", sections.join(`\n${"-".repeat(80)}\n\n`));
