// Each stage's WebAssembly gives the answers of its native rx, on seeded random input.
/* global Engine */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after, test } from "node:test";

import { launch, nameOf, playgroundUrl, rxProgram, stages, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const casesPerStage = 64;

/** What each stage adds. Pieces are strung together blindly, so some patterns are bad. */
const pieces = [
  ["a", "a", "b", "A", "é", "中", "😀", "\\n", "\\x61", " ", "a{,2}"],
  [".", "[ab]", "[^a]", "\\w", "\\pL", "\\s"],
  ["|", "a*", "b+?", ".?", "*"],
  ["(a|é)", "(.)+", "(?<n>b)?", "(|a)*", "(?i:É)", "a{1,2}", "(", ")"],
  ["^", "$", "\\b", "\\B", "\\G"],
  [],
];
const options = [
  [],
  ["ignore-case", "dot-all"],
  [],
  ["textbook"],
  ["multiline"],
  ["reduce-epsilons"],
];

function randomCases(stage) {
  let seed = stage;
  const below = (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed >>> 16) % bound;
  };
  const string = (from, length) =>
    Array.from({ length }, () => from[below(from.length)]).join("");
  return Array.from({ length: casesPerStage }, (_, index) => ({
    // One in eight may use the syntax of any stage.
    pattern: string(pieces.slice(0, index % 8 ? stage : 6).flat(), 1 + below(stage + 1)),
    text: string([..."aaabbAéÉ中😀 \n"], below(24)),
    options: options
      .slice(0, stage)
      .flat()
      .filter((name) => below(name === "textbook" ? 6 : 2) === 0),
  }));
}

/** Runs in the page. */
async function askEach({ stage, cases }) {
  let hear;
  const engine = new Engine(stage, (message) => hear(message));
  const replies = [];
  for (const request of cases) {
    replies.push(
      await new Promise((resolve) => {
        const reply = {};
        hear = (message) => {
          Object.assign(reply, message);
          if (message.kind !== "answer") resolve(reply);
        };
        engine.ask(request);
      }),
    );
  }
  return replies;
}

/** Each span that `rx match` prints, and null for each group that took no part. */
const spansIn = (output) =>
  output
    .split("\n")
    .filter(Boolean)
    .map((line) => /^(?: +\d+[^:]*: )?(\d+\.\.\d+)/.exec(line)?.[1] ?? null);

function compare(stage, { pattern, text, options }, { answer, svg }, withDrawing) {
  const native = (command, ...operands) => {
    const flags = options.filter(
      (name) => name !== "reduce-epsilons" || command[0] === "draw",
    );
    const args = [
      ...command,
      ...flags.map((name) => `--${name}`),
      "--",
      pattern,
      ...operands,
    ];
    return spawnSync(rxProgram(stage), args, { encoding: "utf8" });
  };
  const match = native(["match"], text);
  if (answer.error) {
    return assert.equal(`rx: ${answer.error.cause}\n${answer.error.caret}`, match.stderr);
  }
  const notes = answer.notes.map(({ cause, caret }) => `rx: note: ${cause}\n${caret}`);
  assert.equal(notes.join(""), match.stderr.replace(/rx: no match\n$/, ""));
  assert.equal(answer.matches.count ? 0 : 1, match.status);
  assert.deepEqual(
    answer.matches.first.flat().map((part) => part && `${part.begin}..${part.end}`),
    spansIn(match.stdout),
  );
  assert.equal(answer.reading.tree, native(["ast"]).stdout);
  if (stage >= 3)
    assert.equal(`${answer.reading.postfix}\n`, native(["ast", "--postfix"]).stdout);
  assert.match(svg, /^<svg/);
  if (!withDrawing) return;
  const page = native(["draw", "--format", "html"], text).stdout;
  assert.deepEqual(
    answer.machine.scene,
    JSON.parse(/id="scene">(.*)<\/script>/.exec(page)[1]),
  );
}

for (const stage of stages) {
  test(`${nameOf(stage)} agrees with rx on matches, errors, notes, trees and steps`, () =>
    visit(browser, playgroundUrl(), async (page) => {
      const cases = randomCases(stage);
      const replies = await page.evaluate(askEach, { stage, cases });
      cases.forEach((request, index) => {
        try {
          compare(stage, request, replies[index], index % 4 === 1);
        } catch (cause) {
          assert.fail(
            `${JSON.stringify(request)}\n${replies[index].cause ?? cause.message}`,
          );
        }
      });
      const matching = replies.filter(({ answer }) => answer.matches?.count).length;
      assert.ok(matching >= casesPerStage / 5, `only ${matching} cases match anything`);
      assert.ok(
        replies.some(({ answer }) => answer.error),
        "no case is an error",
      );
      assert.ok(
        replies.some(({ answer }) => answer.notes?.length),
        "no case has a note",
      );
    }));
}
