// What a screen reader is given, on each kind of page.
import assert from "node:assert/strict";
import { after, test } from "node:test";

import axe from "axe-core";

import { bookUrl, drawnPage, launch, playgroundUrl, settled, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const captures = bookUrl("stage-4-groups-4-captures.html");
const kinds = {
  "the front page": bookUrl("index.html"),
  "a lesson": captures,
  "a page of details": bookUrl("details-limits.html"),
  "an exercise": bookUrl("exercises-split.html"),
  "a solution": bookUrl("exercises-split-solution.html"),
  "a page of reference": bookUrl("reference-syntax.html"),
  "a diff": bookUrl("diff-5.html"),
  "a linked file": bookUrl("file-v1-cmakelists-txt.html"),
  "a stage's files": bookUrl("v3/files.html"),
  "a class": bookUrl("v3/classrx_1_1Regex.html"),
  "a source": bookUrl("v3/lexer_8hpp_source.html"),
  "a view": bookUrl("steppers/3-branches-two-searches.html"),
  "a drawn page": drawnPage(3, "dog|dot", "dot"),
  "the playground": playgroundUrl("#stage=4&beside=3"),
};

/** A frame is looked at by itself, as "a view". */
async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const settings = { iframes: false, preload: false, resultTypes: ["violations"] };
    return (await window.axe.run(settings)).violations;
  });
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`axe-core passes each kind of page, ${colorScheme} at ${width} px`, () => {
    const body = async (page) => {
      await page.fill(".rx-search input", "longest match");
      await page.locator(".rx-results a").first().waitFor();
      const faults = (await violations(page)).map((fault) => `search: ${fault}`);
      for (const [kind, url] of Object.entries(kinds)) {
        await page.goto(url);
        await settled(page);
        if ((await page.locator("h1").count()) !== 1) faults.push(`${kind}: not one h1`);
        faults.push(...(await violations(page)).map((fault) => `${kind}: ${fault}`));
      }
      assert.deepEqual(faults, []);
    };
    const settings = { colorScheme, viewport: { width, height: 800 } };
    return visit(browser, kinds["an exercise"], body, settings);
  });
}

test("headings have their own words, and buttons and tab stops their own names", () => {
  const body = async (page) => {
    const heading = page.getByRole("heading", { name: "Your turn", exact: true });
    assert.equal(await heading.count(), 1);
    await page.locator("pre[tabindex]").first().waitFor();
    const names = await page.$$eval("main :is(button, [tabindex='0'])", (stops) =>
      stops.map((stop) => stop.ariaLabel),
    );
    assert.ok(names.length > 30 && names.every(Boolean), String(names));
    assert.deepEqual(names, [...new Set(names)]);
    const isIdle = (block) => block.scrollWidth <= block.clientWidth;
    for (const stop of await page.$$("pre[tabindex]")) {
      assert.equal(await stop.evaluate(isIdle), false);
    }
  };
  return visit(browser, captures, body, { viewport: { width: 390, height: 800 } });
});
