// The last step of each view is the real result: what the stage's native rx prints.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { askEach, nativeFor, randomCases, spansIn } from "./cases.mjs";
import { launch, nameOf, playgroundUrl, repository, stages, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const viewStages = JSON.parse(
  fs.readFileSync(path.join(repository, "docs/views/stages.json"), "utf8"),
);

/** Cycles of epsilons, second visits, marks that are undone, and mixed threads. */
const awkward = [
  [3, "", ""],
  [3, "|a||", "a"],
  [3, "b|abc", "abd abc"],
  [3, "a?a?a?aaa", "aaa"],
  [4, "(a*)*b", "aab"],
  [4, "(|a)+(?:)*", "aa"],
  [4, "(a*)x|b", "b"],
  [4, "((a){2,3}?|b){0}(a{1,2})+", "aaaaa"],
  [4, "(?:a*?|b)*?(?:|b*)*", "abba"],
  [4, "(?:a*?b??)+", "abab"],
  [5, "b$?b", "bb"],
  [5, "(?:^|\\b|a)*\\B.", "aa é"],
  [5, "aab$", "aaab"],
];

const chips = (frame, title) =>
  frame.lists.find((list) => list.title === title)?.chips.map(([text]) => text) ?? [];

/** Each state and arrow of a picture, with its name and its words. */
const partsIn = (svg) =>
  [...svg.matchAll(/<g [^>]*data-(state|arrow)="(\d+)">(.*)<\/g>/g)].map(
    ([, kind, number, content]) => [
      kind[0] + number,
      [...content.matchAll(/>([^<]+)<\/text>/g)]
        .map(([, words]) => words)
        .filter((words) => !words.startsWith("was ")),
    ],
  );

/** The parts that some step has made, and no later one has removed. */
const madeIn = ({ lives }, last) =>
  lives.filter(([, from, until]) => from <= last && last < until).map(([name]) => name);

function expectMachine(scene, drawing) {
  const made = madeIn(scene.panels[1], scene.steps.length - 1);
  const shown = partsIn(scene.panels[1].svg).filter(([name]) => made.includes(name));
  assert.ok(shown.length > 0);
  assert.deepEqual(shown, partsIn(drawing.stdout));
  assert.ok(!made.some((name) => name.startsWith("plan")));
}

const checks = {
  parser(scene, [stacks, tree], native) {
    assert.equal(`${chips(tree, "Postfix")}\n`, native(["ast", "--postfix"]).stdout);
    const made = madeIn(scene.panels[1], scene.steps.length - 1);
    const lines = native(["ast"]).stdout.trimEnd().split("\n");
    assert.equal(made.filter((name) => name[0] === "s").length, lines.length);
    assert.deepEqual(chips(stacks, "Operators"), []);
    assert.equal(chips(stacks, "Operands").length, 1);
  },
  compiler: (scene, frames, native) =>
    expectMachine(scene, native(["draw", "--format", "svg"])),
  reducer: (scene, frames, native) =>
    expectMachine(scene, native(["draw", "--format", "svg", "--reduce-epsilons"])),
  runner(scene, [frame], native, [match, ...groups]) {
    assert.deepEqual(chips(frame, "Match"), match ? [match] : []);
    const slots = chips(frame, "Slots").map((text) => text.split(": ")[1]);
    const expected = groups.flatMap((span) => (span ?? "-..-").split(".."));
    assert.deepEqual(slots, expected);
  },
  backtracking(scene, frames, native, [match]) {
    const wasStopped = chips(frames[0], "Tried")[0] === "1,000,000";
    for (const frame of frames.slice(wasStopped ? 1 : 0)) {
      assert.deepEqual(chips(frame, "Match"), match ? [match] : []);
    }
  },
  dfa(scene, frames, native, [match]) {
    const sentence = scene.steps.at(-1).sentence.join("");
    if (!match) return assert.match(sentence, /there is no match/);
    const mixed = `ends at ${match.split("..")[1]}; it came from a later thread`;
    assert.ok(sentence.endsWith(` at ${match}.`) || sentence.includes(mixed), sentence);
  },
};

function check(stage, request, { answer, scene, cause }) {
  assert.equal(cause, undefined);
  const isOfTheRun = ["runner", "backtracking"].includes(request.view);
  const options = request.options.filter((o) => isOfTheRun || o !== "reduce-epsilons");
  const native = nativeFor(stage, { ...request, options });
  const spans = spansIn(native(["match"], request.text).stdout);
  const first = spans.slice(0, 1 + answer.matches.groups.length);
  checks[request.view](scene, scene.steps.at(-1).frames, native, first);
}

for (const stage of stages.filter((number) => number >= 3)) {
  const examples = [
    ...awkward
      .filter(([first]) => first <= stage)
      .map(([, pattern, text]) => ({ pattern, text, options: [] })),
    ...randomCases(stage, Number(process.env.RX_CASES ?? 16)),
  ];
  const views = Object.keys(viewStages).filter((view) => viewStages[view] <= stage);
  const cases = views.flatMap((view) => examples.map((each) => ({ ...each, view })));
  test(`in ${nameOf(stage)}, each view ends with the result of rx`, () =>
    visit(browser, playgroundUrl(), async (page) => {
      const replies = await page.evaluate(askEach, { stage, cases });
      const valid = [...cases.keys()].filter((index) => !replies[index].answer?.error);
      assert.ok(valid.length > cases.length / 2);
      for (const index of valid) {
        try {
          check(stage, cases[index], replies[index]);
        } catch (cause) {
          assert.fail(`${JSON.stringify(cases[index])}\n${cause.message}`);
        }
      }
    }));
}
