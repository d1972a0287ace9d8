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
  // Paths that meet, false alarms, cuts, and texts that fill a block.
  [7, "(.+)=(.+);.+", "a=b;c=de"],
  [7, "(a|ab)(c|bcd)?(\\b|d*)", "x abcd"],
  [7, "[Nn]orth Pole\\b", "Go to Peru, north Poles, North Pole."],
  [7, "\\w+@\\w+\\.org", "Hi. See regex.org or ann@rx.org now"],
  [7, "[^ ]+ing", "singé é中ing sing along"],
  [7, "aab|x\\b", "xx aaab and some more"],
  [7, "cat|dog", "a cot for the dog."],
  [7, "cat|dog", "a cot for the fog, or a dog"],
  [7, "é中", "中é中 and so on, é中"],
];

const chips = (frame, title) =>
  frame.lists.find((list) => list.title === title)?.chips.map(([text]) => text) ?? [];

const lastWords = (scene) => scene.steps.at(-1).sentence.join("");
const slotsIn = (frame) => chips(frame, "Slots").map((text) => text.split(": ")[1]);
const slotsOf = (groups) => groups.flatMap((span) => (span ?? "-..-").split(".."));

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
    assert.deepEqual(slotsIn(frame), slotsOf(groups));
  },
  backtracking(scene, frames, native, [match]) {
    const wasStopped = chips(frames[0], "Tried")[0] === "1,000,000";
    for (const frame of frames.slice(wasStopped ? 1 : 0)) {
      assert.deepEqual(chips(frame, "Match"), match ? [match] : []);
    }
  },
  dfa(scene, frames, native, [match]) {
    const sentence = lastWords(scene);
    if (!match) return assert.match(sentence, /there is no match/);
    const mixed = `ends at ${match.split("..")[1]}. It came from a later thread`;
    assert.ok(sentence.endsWith(` at ${match}.`) || sentence.includes(mixed), sentence);
  },
  reverse(scene, frames, native, [match]) {
    const ending = match ? ` at ${match}.` : "there is no match.";
    assert.ok(lastWords(scene).endsWith(ending), lastWords(scene));
  },
  bounded(scene, [grid], native, [match, ...groups]) {
    assert.ok(lastWords(scene).includes(`across ${match}.`), lastWords(scene));
    assert.deepEqual(slotsIn(grid), slotsOf(groups));
  },
  prefilter(scene, [text], native, [match]) {
    assert.deepEqual(chips(text, "Match"), match ? [match] : []);
  },
  // A candidate may be a false alarm, but none may come after the match's beginning.
  teddy(scene, frames, native, [match], { pattern }) {
    const lane = Number(/^Lane (\d+)/.exec(lastWords(scene))?.[1] ?? 16);
    const begin = Math.min(match ? parseInt(match) : 16, 16);
    if (["cat|dog", "é中"].includes(pattern)) assert.equal(lane, begin);
    assert.ok(lane <= begin, lastWords(scene));
  },
};

/** The reasons for which a view may have nothing to show for a small example. */
const excuses = {
  reverse: /cannot be read backwards/,
  bounded: /there is no match/,
  prefilter: /a match can be empty|no prefilter/,
  teddy: /a match can be empty|too short/,
};

function check(stage, request, { answer, scene, refusal, cause }) {
  assert.equal(cause, undefined);
  const isOfTheRun = ["runner", "backtracking"].includes(request.view);
  const options = request.options.filter((o) => isOfTheRun || o !== "reduce-epsilons");
  const native = nativeFor(stage, { ...request, options });
  const spans = spansIn(native(["match"], request.text).stdout);
  const first = spans.slice(0, 1 + answer.matches.groups.length);
  if (refusal) {
    assert.match(refusal, excuses[request.view] ?? /^$/);
    if (request.view === "bounded") assert.deepEqual(first, []);
    return;
  }
  checks[request.view](scene, scene.steps.at(-1).frames, native, first, request);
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

const refusals = [
  ["reverse", "a", "b".repeat(201), /the limit is 200 characters/],
  ["reverse", "\\Ga", "a", /cannot be read backwards/],
  ["bounded", "(a)", "b", /there is no match, so/],
  ["bounded", "(a{50})", "a".repeat(50), /the limit is 2,000 cells/],
  ["prefilter", "a*", "aa", /no fingerprint, since a match can be empty/],
  ["prefilter", "^ab", "ab", /no prefilter for this pattern/],
  ["prefilter", "a", "é".repeat(101), /the limit is 200 bytes/],
  ["teddy", "a?", "a".repeat(20), /no fingerprint, since a match can be empty/],
];
test("a view that has nothing to show says why", () =>
  visit(browser, playgroundUrl(), async (page) => {
    const request = ([view, pattern, text]) => ({ view, pattern, text, options: [] });
    const cases = refusals.map(request);
    const replies = await page.evaluate(askEach, { stage: 7, cases });
    replies.forEach(({ refusal }, index) => assert.match(refusal, refusals[index][3]));
  }));
