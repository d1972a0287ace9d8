// Searching the book.
import assert from "node:assert/strict";
import { after, test } from "node:test";

import { bookUrl, launch, overflowsSideways, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const front = bookUrl("index.html");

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
    return visit(browser, front, body, { viewport });
  });
}

test("a search finds code, needs every word, and takes what is typed as text", () =>
  visit(browser, front, async (page) => {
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

const addresses = (page) =>
  page.$$eval(".rx-results a", (links) => links.map((link) => link.getAttribute("href")));
const marks = async (page) => [
  ...new Set(await page.locator(".rx-results mark").allTextContents()),
];

test("solutions, hints and hidden code are shown only when they are asked for", () =>
  visit(browser, front, async (page) => {
    const shown = () => page.textContent(".rx-results ol");
    await search(page, "longest match");
    assert.equal((await addresses(page))[0], "exercises-longest-match.html");
    assert.doesNotMatch(String(await addresses(page)), /solution/);
    await page.getByRole("button", { name: /^Show \d+ more/ }).click();
    await page.locator('.rx-results [href*="longest-match-solution"]').waitFor();

    const folded = ["nudging the offset", "may not accept at position 1"];
    for (const words of folded) {
      assert.deepEqual(await search(page, `"${words}"`), []);
      await page.getByRole("button", { name: /^Show 1 more/ }).press("Enter");
      await page.locator(".rx-results a:focus").waitFor();
      assert.ok((await shown()).includes(words));
    }

    assert.ok((await search(page, "may_start_later")).length > 0);
    await page.keyboard.press("Escape");
    await page.getByLabel("Hide our code").check();
    assert.deepEqual(await search(page, "may_start_later"), []);
    assert.ok(!(await search(page, "runner threads")).includes("A runner for threads"));
  }));

test("a search knows names, phrases, syntax and the numbers of pages", () =>
  visit(browser, front, async (page) => {
    const first = async (words) => (await search(page, words), await addresses(page))[0];
    for (const name of ["Regex::find_all", "rx::Regex::find_all()"]) {
      assert.match(await first(name), /^(reference-library|details-regex)/);
    }
    assert.match(await first('"word boundary"'), /lines-and-words|#word-boundary/);
    for (const mark of await marks(page)) assert.match(mark, /^word boundar(y|ies)$/i);
    assert.match(await first("Thompson's construction"), /thompsons-construction/);

    assert.match(await first("3.2"), /^stage-3-branches-2-[\w-]+\.html$/);
    assert.match(await first("page 7.1"), /^stage-7-[a-z-]+-1-[\w-]+\.html$/);
    for (const [syntax, place] of [
      ["$", /reference-syntax/],
      ["?", /3-branches-4-loops/],
      ["\\B", /lines-and-words/],
      ["\\b", /lines-and-words/],
    ]) {
      await search(page, syntax);
      assert.deepEqual(await marks(page), [syntax]);
      assert.match(String((await addresses(page)).slice(0, 3)), place);
      assert.doesNotMatch(await page.textContent(".rx-results ol"), /\$ \.\/run/);
    }
    assert.ok(!(await search(page, "?")).includes("Which match?"));
  }));

test("the results close with Escape or when they are left, wherever the focus is", () =>
  visit(browser, front, async (page) => {
    const closed = () => page.locator(".rx-results").waitFor({ state: "hidden" });
    await search(page, '"word boundary"');
    await page.locator(".rx-results a").last().press("Tab");
    await closed();
    await search(page, '"word boundary"');
    await page.evaluate(() => document.activeElement.blur());
    await page.keyboard.press("Escape");
    await closed();
    assert.equal(await page.inputValue(".rx-search input:focus"), "");
  }));
