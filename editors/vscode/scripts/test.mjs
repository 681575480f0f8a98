// Runs the tests. Arguments go to Node's test runner, as in --test-name-pattern=zoom.

import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { argv, execPath, exit } from "node:process";
import { build } from "esbuild";

rmSync("out", { recursive: true, force: true });
await build({
  entryPoints: ["test/*.test.ts"],
  bundle: true,
  packages: "external",
  platform: "node",
  sourcemap: "inline",
  outdir: "out",
});
const files = readdirSync("out").map((name) => `out/${name}`);
const options = ["--enable-source-maps", "--test", "--test-concurrency=1", "--test-reporter=spec"];
exit(
  spawnSync(execPath, [...options, ...argv.slice(2), ...files], { stdio: "inherit" }).status ?? 1,
);
