// Seeded random examples, and how to put one to the playground and to a native rx.
/* global Engine */
import { spawnSync } from "node:child_process";

import { rxProgram } from "./support.mjs";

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

export function randomCases(stage, count) {
  let seed = stage;
  const below = (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed >>> 16) % bound;
  };
  const string = (from, length) =>
    Array.from({ length }, () => from[below(from.length)]).join("");
  return Array.from({ length: count }, (_, index) => ({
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
export async function askEach({ stage, cases }) {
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
export const spansIn = (output) =>
  output
    .split("\n")
    .filter(Boolean)
    .map((line) => /^(?: +\d+[^:]*: )?(\d+\.\.\d+)/.exec(line)?.[1] ?? null);

/** A function that runs a command of the stage's rx, with the pattern and options. */
export function nativeFor(stage, { pattern, options }) {
  return (command, ...operands) => {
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
}
