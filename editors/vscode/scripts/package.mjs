// Builds amsel-PLATFORM.vsix with the server inside: the binary that AMSEL names, or else a fresh
// release build.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { arch, env, platform } from "node:process";
import { createVSIX } from "@vscode/vsce";

import "./build.mjs";

function releaseBuild() {
  const args = ["build", "--release", "--locked", "--message-format=json-render-diagnostics"];
  const stdio = ["ignore", "pipe", "inherit"];
  const output = execFileSync("cargo", args, { cwd: "../..", stdio, maxBuffer: 1 << 28 });
  const messages = String(output)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return messages.find((it) => it.executable && it.target.name === "amsel").executable;
}

rmSync("server", { recursive: true, force: true });
mkdirSync("server");
copyFileSync(env.AMSEL ?? releaseBuild(), `server/amsel${platform === "win32" ? ".exe" : ""}`);

const system = existsSync("/etc/alpine-release") ? "alpine" : platform;
const target = `${system}-${arch === "arm" ? "armhf" : arch}`;
await createVSIX({
  target,
  packagePath: `amsel-${target}.vsix`,
  dependencies: false,
  allowMissingRepository: true,
});
