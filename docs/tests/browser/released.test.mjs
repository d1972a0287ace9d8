// A link that was stored with a release opens the view that it opened then. released/ has
// what each commit showed. To add a link, give it an empty object there. Run this file
// with RX_RECORD set to that commit, and RX_PLAYGROUND at that commit's playground.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";

import { launch, playgroundUrl, settled, statesThatAre, visit } from "./support.mjs";

// Steps that are the same as in a release, and are told in other words.
const reworded = new Map([
  [
    "In row 1, the cell for i is unknown, so we move the threads, and get {1, 2} " +
      "searching, which becomes row 3.",
    "In D1, the cell for i is unknown. We move the threads and get {1, 2} searching, " +
      "which becomes D3.",
  ],
]);

const browser = await launch();
after(() => browser.close());

async function viewOf(page) {
  const shown = async (selector) =>
    (await page.locator(`${selector}:visible`).allTextContents()).join(" | ");
  return {
    link: await page.evaluate(() => location.hash),
    stage: await page.locator("[name=stage]:checked").inputValue(),
    pattern: await page.inputValue("#pattern"),
    text: await page.inputValue("#text"),
    beside: await page.inputValue("[name=beside]"),
    headings: await shown(".heading h2"),
    counts: await shown(".counts"),
    matches: await shown("mark"),
    groups: await shown(".matches td"),
    sentences: await shown(".sentence"),
    active: (await statesThatAre(page, "active")).filter(Number.isInteger).join(" "),
  };
}

/** What a link's `view` adds: the algorithm's name, lists and pictures. */
async function algorithmOf(page) {
  const shown = (selector) => page.locator(`.view ${selector}:visible`).allTextContents();
  return {
    view: await page.locator("[name=view]:checked").inputValue(),
    captions: (await shown(".panel .caption")).join(" | "),
    lists: (await shown("ol li")).join(" | "),
  };
}

for (const commit of ["643e61b", "3668f96"]) {
  const record = new URL(`released/${commit}.json`, import.meta.url);
  const views = JSON.parse(fs.readFileSync(record, "utf8"));
  for (const fragment of Object.keys(views)) {
    test(`${fragment} opens as it did`, () =>
      visit(browser, playgroundUrl(fragment), async (page) => {
        await settled(page);
        const view = await viewOf(page);
        if (fragment.includes("&view=")) Object.assign(view, await algorithmOf(page));
        if (process.env.RX_RECORD === commit) {
          views[fragment] = view;
          fs.writeFileSync(record, JSON.stringify(views, null, 2) + "\n");
        }
        const then = { ...views[fragment] };
        if (reworded.has(then.sentences)) then.sentences = reworded.get(then.sentences);
        assert.deepEqual(view, then);
      }));
  }
}
