// Each stage's WebAssembly gives the answers of its native rx, on seeded random input.
import assert from "node:assert/strict";
import { after, test } from "node:test";

import { askEach, nativeFor, randomCases, spansIn } from "./cases.mjs";
import { launch, nameOf, playgroundUrl, stages, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const casesPerStage = 64;

function compare(stage, request, { answer, svg }, withDrawing) {
  const { text } = request;
  const native = nativeFor(stage, request);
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
      const cases = randomCases(stage, casesPerStage);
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
