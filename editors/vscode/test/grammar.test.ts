// The grammar, run by the tokenizer that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const CASES: [line: string, token: string, scope: string | undefined][] = [
  ["QUANTITY v ACROSS p;", "ACROSS", "storage.modifier"],
  ["i == c * v'dot;", "'dot", "keyword.other.attribute"],
  ["x <= bit'('1');", "'1'", "string.quoted.single"],
  ["when'a' =>", "'a'", "string.quoted.single"],
  ["c := '\"'; -- quote", "-- quote", "comment.line.double-dash"],
  ['s := "a""--b";', '"a""--b"', "string.quoted.double"],
  ['v := 12sx"F0";', '12sx"F0"', "constant.numeric.bit-string"],
  ["r := 16#F.F#e+2;", "16#F.F#e+2", "constant.numeric"],
  ["wait for 1.5e3 ns;", "ns", "keyword.other.unit"],
  ["signal \\end\\ : bit;", "\\end\\", "variable.other.extended"],
  ["package body p is", "p", "entity.name.type"],
  ["wire a, b : real'shape;", "wire", "storage.type"],
  ["wire <= unit;", "wire", undefined],
  ["-- amsel: sim --stop 5ms", "--stop", "variable.parameter.option"],
];

test("words get the scopes of their place", async () => {
  const path = "syntaxes/vhdl.tmLanguage.json";
  const wasm = readFileSync("node_modules/vscode-oniguruma/release/onig.wasm");
  const registry = new Registry({
    onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
    loadGrammar: () => Promise.resolve(parseRawGrammar(readFileSync(path, "utf8"), path)),
  });
  const grammar = await registry.loadGrammar("source.vhdl");
  for (const [line, text, scope] of CASES) {
    const start = line.lastIndexOf(text);
    const token = grammar
      ?.tokenizeLine(line, INITIAL)
      .tokens.find((it) => it.startIndex <= start && it.endIndex >= start + text.length);
    assert.equal(token?.scopes.at(-1), `${scope ?? "source"}.vhdl`, line);
  }
});

test("every reserved word of the parser is highlighted, but for those of PSL", () => {
  const psl =
    /^(assume.*|cover|default|fairness|property|restrict.*|sequence|strong|v(mode|prop|unit))$/;
  const words: string[] =
    readFileSync("../../syntax/src/kind.rs", "utf8").match(/(?<=")[a-z_]+(?=")/g) ?? [];
  const grammar = readFileSync("syntaxes/vhdl.tmLanguage.json", "utf8");
  assert.ok(words.includes("across"));
  const missing = words.filter(
    (it) => !psl.test(it) && !new RegExp(`[(:|]${it}[(|)]`).test(grammar),
  );
  assert.deepEqual(missing, []);
});
