// What a step or an error is about can be seen without scrolling for it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { launch, playgroundUrl, settled, site, watchedPage } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

// The tests share one page, since starting a stage is most of their cost.
const { page, faults } = await watchedPage(browser);
await page.goto(playgroundUrl("#stage=encore"));
const laptop = { width: 1280, height: 800 };
const phone = { width: 390, height: 800 };

/** Follows a link into the encore, which has every view. */
async function open(size, fields) {
  await page.setViewportSize(size);
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        history.replaceState(null, "", "#elsewhere");
        window.addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    `${fields}&stage=encore`,
  );
  await settled(page);
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Whether the last of `selector` is inside the box that scrolls it, and uncovered. */
const isInSight = (selector) =>
  page
    .locator(`${selector}:visible`)
    .last()
    .evaluate((each) => {
      each.closest("pre, ol, .cells, .picture, .scroller").scrollIntoView();
      const { x, y, width, height } = each.getBoundingClientRect();
      const seen = document.elementFromPoint(x + width - 4, y + height / 2);
      return (each.closest(".cell") ?? each).contains(seen);
    });

test("on a phone, the caret of an error or a note is in sight", async () => {
  for (const ending of ["(?=b)", "\\<b"]) {
    await open(phone, `pattern=${"a".repeat(60)}${ending}`);
    const right = await page.$eval(".messages pre", (lines) => {
      const range = new Range();
      range.selectNodeContents(lines);
      return [...range.getClientRects()].findLast(({ width }) => width).right;
    });
    assert.ok(0 < right && right < phone.width, `${ending}: the caret is at ${right}`);
  }
});

test("on a phone, the parser's token and what it made are in sight", async () => {
  await open(phone, `view=parser&pattern=${"(ab|c)d".repeat(25)}&step=220`);
  for (const selector of [".pattern .used", ".chips .now", ".chips li", ".node.fresh"]) {
    assert.ok(await isInSight(selector), selector);
  }
});

test("a large table keeps its headings, and print that can be read", async () => {
  const text = "abcdefghijklmnopqrstuvwxyz";
  const tables = [
    [laptop, "dfa&step=26", "DFA state", "z", "D26"],
    [phone, "bounded&step=25", "position", "24", "state 24"],
  ];
  for (const [size, view, ...headings] of tables) {
    await open(size, `pattern=${text}&text=${text}&view=${view}`);
    for (const words of headings) {
      const heading = `.cell:not(.fresh) text:text-is("${words}")`;
      assert.ok(await isInSight(heading), `${view}: ${words}`);
    }
    assert.ok(await isInSight(".cell:is(.fresh, .taken) rect"), view);
    const scale = await page.$eval("svg:has(.cell)", (table) => table.getScreenCTM().a);
    assert.ok(scale > 0.84, `${view}: the scale is ${scale}`);
  }
  await open(laptop, `pattern=.&text=${text}`);
  await page.$eval(".scroller", (box) => box.scrollBy(0, 999));
  assert.ok(await isInSight(".matches th"));
});

test("on a laptop, a view's controls and pictures are on the first screen", async () => {
  const link = /href="playground\/index.html#([^"]*view=[^"]*)"/g;
  const lessons = fs
    .readdirSync(site)
    .filter((name) => name.startsWith("stage-"))
    .flatMap((name) => [...fs.readFileSync(path.join(site, name), "utf8").matchAll(link)])
    .map(([, fields]) => fields.replaceAll("&amp;", "&"));
  assert.ok(lessons.length > 0, "the lessons have no view");
  for (const fields of lessons) {
    await open(laptop, fields);
    const bottom = await page.$eval(
      ".panels",
      (panels) => panels.getBoundingClientRect().bottom + window.scrollY,
    );
    assert.ok(bottom <= laptop.height, `${fields} ends at ${bottom}`);
  }
});

test("nothing went wrong on the page", () => assert.deepEqual(faults, []));
