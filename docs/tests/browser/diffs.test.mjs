// The pages of the stages' diffs, and the ways between them and the lessons.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { bookUrl as url, launch, overflowsSideways, visit } from "./support.mjs";

const wide = { viewport: { width: 1400, height: 900 } };

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test("each opens with the pipeline and an example, and has headings", () =>
  visit(browser, url("index.html"), async (page) => {
    const changed = {};
    for (const stage of [1, 2, 3, 4, 5, 6, "encore"]) {
      await page.goto(url(`diff-${stage}.html`));
      changed[stage] = await page.locator(".step.changed b").allTextContents();
      const headings = (level) => page.getByRole("heading", { level }).allTextContents();
      assert.match((await headings(1))[0], /^The whole diff/);
      const [example, lesson] = await headings(2);
      assert.equal(example, "Before and after");
      assert.match(lesson, /^\d\.1 /);
      assert.match((await headings(3))[0], /^(src|include)\//);
      assert.ok(await page.$("#before-and-after ~ figure :is(img, .command)"));
    }
    assert.deepEqual(changed[2], ["Lexer", "Parser", "Compiler"]);
    assert.deepEqual(changed[6], ["Compiler", "Reducer", "Runner"]);
  }));

test("a given line that a typed one needs is in sight", () =>
  visit(browser, url("diff-5.html"), async (page) => {
    assert.ok(await page.locator(".added", { hasText: "bool at_resume" }).isVisible());
  }));

test("a link lands on the prose before its listing, and one leads back", () =>
  visit(
    browser,
    url("diff-3.html"),
    async (page) => {
      await page.click('.rx-why[href$="merging-threads.html#about-listing-1"]');
      await page.waitForURL(/merging-threads/);
      for (const text of ["The runner gains a vector", "visited_at_.assign"]) {
        const { y } = await page.getByText(text).first().boundingBox();
        assert.ok(y >= 0 && y < wide.viewport.height, `${text} is at ${y}`);
      }
      await page.click(".rx-summary a");
      await page.waitForURL(/diff-3/);
      assert.equal(await page.textContent(":target"), "3.5 Merging threads");
    },
    wide,
  ));

test("on a wide screen, a line can stand beside the one that it replaces", () =>
  visit(
    browser,
    url("diff-6.html"),
    async (page) => {
      const old = page.locator(".removed", { hasText: "optional<Slot> mark" });
      const now = page.locator(".added", { hasText: "vector<Slot> marks{}" });
      const isBeside = async () => {
        const [a, b] = [await old.boundingBox(), await now.boundingBox()];
        return a.y === b.y && a.x + a.width <= b.x + 1;
      };
      const words = await now.locator("mark").allTextContents();
      assert.deepEqual(words, ["vector", "marks", "these slots"]);
      assert.equal(await isBeside(), false);
      await page.getByLabel("side by side").check();
      assert.equal(await isBeside(), true);
      assert.equal(await overflowsSideways(page), false);
      await page.reload();
      assert.equal(await isBeside(), true);
      await page.setViewportSize({ width: 390, height: 800 });
      assert.equal(await isBeside(), false);
      assert.equal(await page.isVisible(".rx-menu"), true);
    },
    wide,
  ));
