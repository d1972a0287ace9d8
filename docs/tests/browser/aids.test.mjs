// Searching the book, and copying its commands and listings.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { bookUrl, launch, overflowsSideways, repository, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

async function search(page, words) {
  await page.fill(".rx-search input", words);
  await page.press(".rx-search input", "Enter");
  await page.locator(".rx-results").waitFor();
  return page.locator(".rx-results b").allTextContents();
}

for (const width of [390, 1280]) {
  test(`at ${width} px, a search leads to the section that defines a word`, () => {
    const body = async (page) => {
      const closure = await search(page, "Closures");
      assert.ok(closure.slice(0, 5).includes("Following epsilons"), String(closure));
      assert.equal((await search(page, "greedy"))[0], "Greedy and lazy");
      assert.equal(await overflowsSideways(page), false);
      await page.locator(".rx-results a:focus").press("Enter");
      await page.waitForURL(/4-loops\.html#greedy-and-lazy$/);
    };
    const viewport = { width, height: 800 };
    return visit(browser, bookUrl("index.html"), body, { viewport });
  });
}

test("a search finds code, needs every word, and takes what is typed as text", () =>
  visit(browser, bookUrl("index.html"), async (page) => {
    await page.keyboard.press("/");
    await page.locator(".rx-search input:focus").waitFor();
    assert.ok((await search(page, "visited_at_")).includes("Claims in the runner"));
    assert.ok((await search(page, "<b>bold</b>")).length > 0);
    assert.equal(await page.textContent(".rx-results span mark"), "<b>bold</b>");
    assert.deepEqual(await search(page, "greedy (.*[\\"), []);
    assert.match(await page.textContent(".rx-results p"), /^No section/);
    await page.keyboard.press("Escape");
    await page.locator(".rx-results").waitFor({ state: "hidden" });
  }));

/** What a button puts on the clipboard, found by pasting it. */
async function copiedBy(page, button) {
  await button.click();
  await button.and(page.locator("[data-said=Copied]")).waitFor();
  const field = await page.evaluateHandle(() =>
    document.querySelector("footer").appendChild(document.createElement("textarea")),
  );
  await field.press("Control+V");
  return field.inputValue();
}

const lesson = bookUrl("stage-3-branches-1-precedence.html");
const markdown = fs.readFileSync(
  path.join(repository, "docs/tutorial/3-branches/1-precedence.md"),
  "utf8",
);
const fences = (language) =>
  [...markdown.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, "gms"))].map(
    ([, code]) => code,
  );

test("a listing is copied as its new lines, without their marks", () =>
  visit(browser, lesson, async (page) => {
    const buttons = await page.getByLabel("Copy all the new lines").all();
    const expected = fences("diff").map((code) =>
      code.replace(/^(?!\+).*\n/gm, "").replace(/^\+/gm, ""),
    );
    assert.equal(buttons.length, expected.length);
    for (const [index, button] of buttons.entries()) {
      assert.equal(await copiedBy(page, button), expected[index]);
    }
    const part = await copiedBy(page, page.getByLabel("Copy this run").first());
    assert.ok(expected[0].startsWith(part) && part.length < expected[0].length, part);
  }));

test("a command is copied without its prompt or its output, even with no clipboard", () =>
  visit(browser, lesson, async (page) => {
    const commands = fences("console").join("").match(/(?<=^\$ ).*/gm);
    const buttons = await page.getByLabel("Copy the command").all();
    assert.equal(buttons.length, commands.length);
    assert.equal(await copiedBy(page, buttons[0]), commands[0]);
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    assert.equal(await copiedBy(page, buttons[1]), commands[1]);
  }));
