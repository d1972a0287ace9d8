// A link that was stored with the release opens the view that it opened then.
// released.json has what commit 643e61b showed. To add a link, give it an empty object
// there. Run this file with RX_RECORD=1, and RX_PLAYGROUND at that commit's playground.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";

import { launch, playgroundUrl, settled, statesThatAre, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const record = new URL("released.json", import.meta.url);
const views = JSON.parse(fs.readFileSync(record, "utf8"));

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
    active: (await statesThatAre(page, "active")).join(" "),
  };
}

for (const fragment of Object.keys(views)) {
  test(`${fragment} opens as it did`, () =>
    visit(browser, playgroundUrl(fragment), async (page) => {
      await settled(page);
      const view = await viewOf(page);
      if (process.env.RX_RECORD) {
        views[fragment] = view;
        fs.writeFileSync(record, JSON.stringify(views, null, 2) + "\n");
      }
      assert.deepEqual(view, views[fragment]);
    }));
}
