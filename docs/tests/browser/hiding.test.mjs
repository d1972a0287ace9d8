// The switch "Hide our code".
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";

import { bookUrl, launch, overflowsSideways, site, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const lesson = bookUrl("stage-3-branches-2-many-states-at-once.html");
const inSight = (page, selector) => page.locator(`${selector}:visible`).count();
const ourCode = ":is(.rx-listing, .rx-given, .rx-wrong-way, .rx-checkpoint)";

for (const width of [390, 1280]) {
  test(`at ${width} px, it folds our code and its prose, and is remembered`, () => {
    const body = async (page) => {
      assert.ok((await inSight(page, ourCode)) > 5);
      assert.equal(await inSight(page, ".rx-ours > summary"), 0);
      await page.getByLabel("Hide our code").check();
      assert.equal(await inSight(page, ourCode), 0);
      assert.doesNotMatch(await page.innerText("main"), /any_will_do/);
      assert.equal(await overflowsSideways(page), false);

      await page.click("a[rel=next]");
      await page.waitForURL(/thompsons-construction\.html$/);
      assert.equal(await inSight(page, ourCode), 0);
      await page.goto(lesson);
      assert.ok(await page.getByLabel("Hide our code").isChecked());
      await page.getByLabel("Hide our code").uncheck();
      await page.reload();
      assert.match(await page.innerText("main"), /any_will_do/);
    };
    return visit(browser, lesson, body, { viewport: { width, height: 800 } });
  });
}

test("links carry the choice where pages share no storage", () =>
  visit(browser, lesson, async (page) => {
    await page.getByLabel("Hide our code").check();
    await page.evaluate(() => localStorage.clear());
    await page.click("a[rel=next]");
    await page.waitForURL(/thompsons-construction\.html$/);
    assert.equal(await inSight(page, ourCode), 0);
  }));

test("a link to a listing opens only its own fold", () =>
  visit(browser, `${lesson}?rx-code=hidden#listing-2`, async (page) => {
    await page.locator("#listing-2").waitFor();
    assert.equal(await inSight(page, ".rx-checkpoint"), 0);
  }));

test("no lesson shows our code, and each of the six stages shows its task", () =>
  visit(browser, lesson, async (page) => {
    await page.getByLabel("Hide our code").check();
    const names = fs.readdirSync(site).filter((name) => name.startsWith("stage-"));
    assert.ok(names.length > 40);
    for (const name of names) {
      await page.goto(bookUrl(name), { waitUntil: "domcontentloaded" });
      await page.locator(".rx-hiding").waitFor();
      assert.equal(await inSight(page, ourCode), 0, name);
      const tasks = /^stage-[1-6]/.test(name) ? 1 : 0;
      assert.equal(await inSight(page, "#your-turn"), tasks, name);
      assert.equal(await inSight(page, "main details[open]"), 0, name);
    }
  }));
