// `rx draw` and `rx out` on a machine that lacks something.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { rx, rxProgram, scratch, stages } from "./support.mjs";

/** Runs rx with nothing on the PATH but `programs`, a map from name to shell script. */
function rxWith(programs, stage, ...args) {
  const folder = fs.mkdtempSync(path.join(scratch, "path-"));
  for (const [name, script] of Object.entries(programs)) {
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { PATH: folder, TMPDIR: scratch };
  return spawnSync(rxProgram(stage), args, { env, encoding: "utf8" });
}

const dot = execFileSync("sh", ["-c", "command -v dot"], { encoding: "utf8" }).trim();

test("without Graphviz, pictures say what to install and the other formats work", () => {
  for (const stage of stages) {
    const { status, stderr } = rxWith({}, stage, "draw", "a");
    assert.equal(status, 2);
    assert.match(stderr, /apt install graphviz[^]*--format text/);
    for (const format of ["text", "dot", "mermaid"]) {
      assert.equal(rxWith({}, stage, "draw", "--format", format, "a", "a").status, 0);
    }
  }
});

test("without a browser, the page's path is printed and the status is 0", () => {
  const { status, stdout } = rxWith({ dot: `exec "${dot}" "$@"` }, 1, "draw", "a", "a");
  assert.equal(status, 0);
  assert.match(fs.readFileSync(stdout.trim(), "utf8"), /^<!doctype html>/);
});

test("a failed out leaves the old file as it was", () => {
  const file = path.join(scratch, "kept.html");
  fs.writeFileSync(file, "old");
  const failures = [
    [{}, "a", /needs Graphviz/],
    [{ dot: "echo out of memory >&2; exit 1" }, "a", /Graphviz failed \(out of memory\)/],
    [{ dot: "kill -SEGV $$" }, "a", /dot crashed or was stopped, with status 139/],
    [{ dot: "echo graph 1 1 1" }, "a", /left part of the machine out/],
    [{}, "(", /\^/],
    [{}, "a{500}", /500 states/],
  ];
  for (const [programs, pattern, message] of failures) {
    const { status, stderr } = rxWith(programs, 6, "out", pattern, "a", file);
    assert.equal(status, 2);
    assert.match(stderr, message);
    assert.equal(fs.readFileSync(file, "utf8"), "old");
  }
});

test("Graphviz reads our DOT labels back as they were written", () => {
  const label = '[\\\\N&lt;"]';
  const input = rx(2, "draw", "--format", "dot", label);
  const { edges } = JSON.parse(execFileSync(dot, ["-Tjson"], { input }));
  assert.equal(edges.at(-1)._ldraw_.find(({ op }) => op === "T").text, label);
});
