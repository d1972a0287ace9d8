// The built book, as a reader meets it: offline, in the dark, and on a phone.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";

import { bookUrl as url, launch, overflowsSideways, site, visit } from "./support.mjs";

const pages = fs
  .readdirSync(site)
  .filter((name) => /^(index|stage-|reference-|exercises|diff-).*\.html$/.test(name));
const lessons = pages.filter((name) => name.startsWith("stage-"));
const phone = { viewport: { width: 390, height: 800 } };

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test("every page loads offline, and fits a phone", () =>
  visit(
    browser,
    url("index.html"),
    async (page) => {
      for (const name of pages) {
        await page.goto(url(name));
        assert.equal(await overflowsSideways(page), false, name);
      }
    },
    phone,
  ));

test("next leads from the front page through every lesson", () => {
  const seen = [];
  for (let name = "index.html"; name && !seen.includes(name);) {
    seen.push(name);
    const html = fs.readFileSync(path.join(site, name), "utf8");
    name = html.match(/<a rel="next" href="([^"]+)"/)?.[1];
  }
  assert.ok(lessons.length > 0);
  assert.deepEqual(
    seen.filter((name) => name.startsWith("stage-")),
    [...lessons].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
  );
});

test("on a phone, a button opens the contents", () =>
  visit(
    browser,
    url(lessons[0]),
    async (page) => {
      assert.equal(await page.isVisible("#rx-contents"), false);
      await page.click(".rx-menu");
      assert.equal(await page.isVisible("#rx-contents [aria-current]"), true);
    },
    phone,
  ));

for (const colorScheme of ["light", "dark"]) {
  test(`text and listings follow a ${colorScheme} system`, () =>
    visit(
      browser,
      url("diff-3.html"),
      async (page) => {
        const isLight = (selector, property) =>
          page.$eval(
            selector,
            (node, name) => Number(getComputedStyle(node)[name].match(/\d+/)[0]) > 128,
            property,
          );
        const light = colorScheme === "light";
        assert.equal(await isLight("body", "backgroundColor"), light);
        assert.equal(await isLight(".rx-row.added", "backgroundColor"), light);
        assert.equal(await isLight(".rx-row.added", "color"), !light);
      },
      { colorScheme },
    ));
}

test("a stepper's frame takes the height of its content", () => {
  const hasStepper = (name) =>
    fs.readFileSync(path.join(site, name), "utf8").includes("<iframe");
  return visit(browser, url(lessons.find(hasStepper)), async (page) => {
    const frame = await page.$("iframe");
    await frame.scrollIntoViewIfNeeded();
    await page.waitForFunction((node) => node.style.height, frame);
    const inner = await frame.contentFrame();
    await inner.waitForFunction(
      () => Math.abs(document.body.getBoundingClientRect().height - innerHeight) <= 1,
    );
  });
});
