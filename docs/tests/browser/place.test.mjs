// The reader's place, at file:// and where the site is served from a sub-folder.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { bookUrl, launch, scratch, settled, site, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

// As GitHub Pages serves a project: below its name, with nothing at the root.
fs.symlinkSync(site, path.join(scratch, "project"));
const serving = ["-u", "-m", "http.server", "0", "-b", "127.0.0.1", "-d", scratch];
const server = spawn("python3", serving, { stdio: ["ignore", "pipe", "ignore"] });
after(() => server.kill());
const [, port] = /port (\d+)/.exec(await once(server.stdout, "data"));
const home = `http://127.0.0.1:${port}/project/`;

const lesson = "stage-3-branches-2-many-states-at-once.html";

/** Scrolls, and waits until the place is stored. */
async function readTo(page, selector, stored) {
  await page.$eval(selector, (each) => each.scrollIntoView());
  const frame = await (await page.$('[src="continue.html"]')).contentFrame();
  const has = (words) => localStorage.getItem("rx-place")?.includes(words);
  await frame.waitForFunction(has, stored, { polling: 50 });
}

for (const [where, url, settings] of [
  ["at file://", bookUrl, {}],
  ["in a sub-folder", (name) => home + name, { home }],
]) {
  test(`${where}, the book goes on where it was left, and ticks what is read`, () => {
    const body = async (page) => {
      assert.equal(await page.locator(".rx-place").count(), 0);
      await page.goto(url(lesson));
      await readTo(page, "#your-turn", "#your-turn");
      await page.goto(url("reference-glossary.html"));
      await readTo(page, "#greedy", "glossary");
      await page.goto(url("index.html"));
      await page.getByRole("link", { name: "Continue: 3.2 Many states at once" }).click();
      await page.waitForURL(`**/${lesson}#your-turn`);
      assert.equal(await page.locator(".rx-read").count(), 0);

      await readTo(page, "footer", "thompsons");
      await page.goto(url("index.html"));
      await page.getByRole("link", { name: /^Continue: 3.3/ }).waitFor();
      const ticked = await page.locator(".rx-read").allTextContents();
      assert.deepEqual(ticked, ["3.2Many states at once", "3.2 Many states at once"]);
      await page.getByRole("button", { name: "Forget my place" }).click();
      await page.locator(".rx-place").waitFor({ state: "detached" });
      assert.equal(await page.locator(".rx-read").count(), 0);
    };
    return visit(browser, url("index.html"), body, settings);
  });

  test(`${where}, the playground and a reference lead back to the lesson`, () => {
    const body = async (page) => {
      await readTo(page, "#your-turn", "#your-turn");
      await page.goto(url("v3/runner_8hpp_source.html"));
      await page.locator("#main-menu a", { hasText: "The book" }).click();
      await page.waitForURL(`**/${lesson}#your-turn`);

      await page.locator(".rx-change").first().click();
      await page.locator(".view .rx-machine").first().waitFor();
      await settled(page);
      await page.getByRole("link", { name: "Back to the book" }).click();
      await page.waitForURL(new RegExp(lesson));
      await page.fill(".rx-search input", "greedy");
      await page.locator(".rx-results a").first().waitFor();
    };
    return visit(browser, url(lesson), body, settings);
  });
}

test("the switches hold on a page that is opened without a link", () =>
  visit(browser, bookUrl("diff-2.html"), async (page) => {
    await page.getByLabel("Hide our code").check();
    await page.getByLabel("Old and new side by side").check();
    await readTo(page, "#outside-the-engine", "diff-2.html#");
    await page.goto(bookUrl("diff-5.html"));
    await page.locator(".rx-hiding.rx-splitting").waitFor();
  }));

for (const [harm, script] of Object.entries({
  refused: `Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("refused", "SecurityError"); } })`,
  damaged: `localStorage.setItem("rx-place", '{"last": "//elsewhere", "read": 7}')`,
})) {
  test(`where storage is ${harm}, the way back leads to the front page`, () =>
    visit(browser, "about:blank", async (page) => {
      await page.addInitScript(`if (location.protocol === "file:") ${script}`);
      await page.goto(bookUrl("details-limits.html"));
      await page.getByLabel("Hide our code").check();
      await page.goto(bookUrl("v3/index.html"));
      await page.locator("#main-menu a", { hasText: "The book" }).click();
      await page.waitForURL(/book\/index\.html$/);
      assert.equal(await page.locator(".rx-place").count(), 0);
    }));
}

for (const width of [390, 1280]) {
  test(`at ${width} px, the contents show the current page, as does the tab`, () => {
    const body = async (page) => {
      assert.equal(await page.title(), "7.16 Guessing the match · rx");
      if (width < 1000) await page.click(".rx-menu");
      const { y, height } = await page.locator("[aria-current]").boundingBox();
      assert.ok(y > 0 && y + height < 600, String(y));
      assert.ok((await page.locator(".rx-search input").boundingBox()).y > 0);
    };
    const url = bookUrl("stage-7-remembering-steps-16-guessing-the-match.html");
    return visit(browser, url, body, { viewport: { width, height: 600 } });
  });
}
