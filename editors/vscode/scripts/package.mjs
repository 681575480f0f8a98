// Builds amsel.vsix for this platform, with the server inside: the binary that AMSEL names, or else
// a fresh release build.

import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { arch, env, platform } from "node:process";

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

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  const options = "--include=dev --prefer-offline --no-audit --no-fund --loglevel=error";
  execSync(`npm ci ${options}`, { stdio: "inherit" });
}
// Both need what was just installed.
await import("./build.mjs");
const { createVSIX } = await import("@vscode/vsce");

// npm has left the folder in which the user typed the path.
const server = env.AMSEL ? resolve(env.INIT_CWD ?? ".", env.AMSEL) : releaseBuild();
rmSync("server", { recursive: true, force: true });
mkdirSync("server");
copyFileSync(server, `server/amsel${platform === "win32" ? ".exe" : ""}`);

const system = existsSync("/etc/alpine-release") ? "alpine" : platform;
await createVSIX({
  target: `${system}-${arch === "arm" ? "armhf" : arch}`,
  packagePath: "amsel.vsix",
  dependencies: false,
  allowMissingRepository: true,
});
