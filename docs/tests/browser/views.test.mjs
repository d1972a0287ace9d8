// The views of the algorithms, as a reader meets them in a lesson and the playground.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";

import {
  bookUrl,
  launch,
  overflowsSideways,
  playgroundUrl,
  settled,
  site,
  statesThatAre,
  visit,
} from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const phone = { viewport: { width: 390, height: 800 }, colorScheme: "dark" };
const textOf = (scope, selector) => scope.locator(selector).allTextContents();
const list = (scope, title) => textOf(scope, `.caption:text-is("${title}") + ol li`);
const present = (scope, selector) => textOf(scope, `${selector}:not(.absent) text`);

const link = (view, pattern, text = "", stage = "encore") =>
  playgroundUrl(
    `#stage=${stage}&view=${view}&pattern=${encodeURIComponent(pattern)}` +
      `&text=${encodeURIComponent(text)}`,
  );

/** For each view: its lesson, its name there, a step, and what that step shows. */
const inLessons = {
  parser: ["3-branches-1-", "parsing", 6, async (frame) => {
    assert.deepEqual(await list(frame, "Token"), ["d"]);
    assert.deepEqual(await list(frame, "Operators"), ["branch of 2", "sequence of 2"]);
    assert.deepEqual(await list(frame, "Operands"), ["ab", "c", "d"]);
    assert.deepEqual(await list(frame, "Postfix"), ["ab.cd"]);
    assert.deepEqual(await present(frame, ".node"), ["d", "c", "sequence", "b", "a"]);
  }],
  compiler: ["3-branches-3-", "compiling", 1, async (frame) => {
    assert.deepEqual(await textOf(frame, ".node.active"), ["branch"]);
    assert.deepEqual(await textOf(frame, ".arrow.fresh"), ["1stε", "2ndε"]);
    assert.deepEqual(await present(frame, ".arrow.consume"), []);
    assert.deepEqual(await present(frame, ".plan"), ["c", "ab"]);
    assert.deepEqual(await list(frame, "Planned"), ["ab 1→4", "c 3→4"]);
  }],
  runner: ["4-groups-4-", "rewinding", 4, async (frame) => {
    assert.deepEqual(await list(frame, "Slots"), ["open 1: 0", "close 1: -"]);
    assert.deepEqual(await list(frame, "Survivors"), ["3"]);
    await frame.click(".next");
    assert.deepEqual(await list(frame, "Slots"), ["open 1: -", "close 1: -"]);
    assert.deepEqual(await textOf(frame, ".arrow.taken"), ["2ndε"]);
  }],
  backtracking: ["3-branches-2-", "two-searches", 4, async (frame) => {
    assert.deepEqual(await textOf(frame, ".text .current"), ["d", "o"]);
    await frame.press(".slider", "End");
    assert.deepEqual(await list(frame, "Tried"), ["6", "10"]);
  }],
  reducer: ["6-reduction-3-", "reducing", 4, async (frame) => {
    assert.deepEqual(await statesThatAre(frame, "passed"), [0, 1, 2, 3, 4, 6]);
    assert.deepEqual(await textOf(frame, ".arrow.taken"), ["2ndε", "c"]);
    assert.deepEqual(await textOf(frame, ".arrow.fresh"), ["3rdc"]);
    await frame.press(".slider", "End");
    assert.deepEqual(await statesThatAre(frame, "fallen"), [1, 2, 3, 4, 6]);
  }],
  dfa: ["7-remembering-steps-2-", "filling-cells", 2, async (frame) => {
    assert.deepEqual(await statesThatAre(frame, "active"), [0, 1]);
    assert.deepEqual(await textOf(frame, ".cell.active:not(.unknown)"), ["{0, 1}", "D1"]);
    const cell = await frame.getAttribute(".cell.fresh", "data-part");
    await frame.fill(".slider", "5");
    assert.equal(await frame.getAttribute(".cell.taken", "data-part"), cell);
  }],
  reverse: ["7-remembering-steps-6-", "there-and-back", 3, async (frame) => {
    assert.deepEqual(await statesThatAre(frame, "active"), [1, 2, 3]);
    await frame.fill(".slider", "11");
    assert.deepEqual(await present(frame, ".cell.active"), ["b"]);
    assert.deepEqual(await present(frame, ".state.active"), ["was 0", "5"]);
    assert.deepEqual(await present(frame, ".cell.good"), ["5", "2"]);
    await frame.click(".next");
    assert.deepEqual(await present(frame, ".cell.good"), ["5", "1"]);
  }],
  bounded: ["7-remembering-steps-15-", "visiting", 9, async (frame) => {
    assert.deepEqual(await list(frame, "Put off"), ["1→2 at 1", "1→2 at 5"]);
    await frame.fill(".slider", "20");
    assert.deepEqual(await present(frame, ".cell.dropped"), ["✕"]);
    assert.equal((await present(frame, ".cell.lit")).length, 7);
    assert.deepEqual(await list(frame, "Put off"), ["3→4 at 3"]);
    const slots = ["open 1: 0", "close 1: 1", "open 2: 2", "close 2: -"];
    assert.deepEqual(await list(frame, "Slots"), slots);
  }],
  prefilter: ["8-skipping-text-3-", "skipping", 3, async (frame) => {
    assert.deepEqual(await present(frame, ".cell.bad"), ["✕", "false alarm"]);
    assert.equal((await present(frame, ".cell.lit")).join(""), "north␣Poles");
    await frame.press(".slider", "End");
    assert.deepEqual(await list(frame, "Bytes"), ["14 skipped", "22 read by the DFA"]);
    assert.deepEqual(await list(frame, "memchr"), ["3 stops", "1 did not fit"]);
    assert.deepEqual(await list(frame, "Found"), ["2 candidates", "1 false alarm"]);
  }],
  teddy: ["8-skipping-text-5-", "shuffling", 7, async (frame) => {
    assert.deepEqual(await present(frame, ".cell.taken"), ["4", "10", "10", "c", "d"]);
    await frame.press(".slider", "End");
    assert.deepEqual(await present(frame, ".cell.good"), ["10", "d", "o", "g"]);
  }],
};

for (const [view, [lesson, name, step, expect]] of Object.entries(inLessons)) {
  const file = fs.readdirSync(site).find((each) => each.startsWith(`stage-${lesson}`));
  test(`the ${view} is in its lesson, which leads to the playground`, () =>
    visit(browser, bookUrl(file), async (page) => {
      const figure = page.locator(`figure:has(iframe[src$="-${name}.html"])`);
      const frame = await (await figure.locator("iframe").elementHandle()).contentFrame();
      await frame.fill(".slider", String(step));
      await expect(frame);
      await figure.locator(".rx-change").click();
      await page.locator(".view .sentence").waitFor();
      assert.equal(await page.inputValue("[name=view]:checked"), view);
    }));

  test(`on a phone, the ${view} keeps still and keeps markup as text`, () => {
    const markup = "<b>&lt;'%";
    // One of these needs a match, and the other a text that fills a block.
    const ending = ["bounded", "teddy"].includes(view) ? `${markup}x` : ".";
    const url = link(view, `(${markup}|é)+?\\b`, `${markup}é${ending}`);
    const body = async (page) => {
      await settled(page);
      const heights = await page.$eval(".view", (root) => {
        const seen = new Set();
        const next = root.querySelector(".next");
        do {
          next.click();
          seen.add(root.offsetHeight);
        } while (next.ariaDisabled === "false");
        return seen.size;
      });
      assert.equal(heights, 1);
      assert.equal(await overflowsSideways(page), false);
      assert.equal(await page.locator(".view b").count(), 0);
      assert.ok((await textOf(page, ".view svg text")).includes("<"));
    };
    return visit(browser, url, body, phone);
  });
}

test("the runner shows a duplicate being dropped", () =>
  visit(browser, `${link("runner", "a?a?aa", "aa", 3)}&step=16`, async (page) => {
    await settled(page);
    assert.deepEqual(await statesThatAre(page, "dropped"), [4]);
    assert.deepEqual(await list(page, "Threads"), ["2", "4", "5"]);
  }));

test("the prefilter walks back from a cut", () => {
  const url = link("prefilter", "\\w+@\\w+\\.org", "Hi. See regex.org now");
  return visit(browser, `${url}&step=3`, async (page) => {
    await settled(page);
    assert.deepEqual(await list(page, "Lead-in"), ["0-9 @ A-Z _ a-z"]);
    assert.equal((await present(page, ".cell.taken")).join(""), "regex");
  });
});

test("choosing a view begins at its first step, and the link follows", () =>
  visit(browser, playgroundUrl("#stage=3&step=2"), async (page) => {
    await page.click(".views label:has([value=parser])");
    await page.click(".view .next");
    assert.match(await page.evaluate(() => location.hash), /&step=1&view=parser$/);
    assert.equal(await page.isVisible(".host"), false);
    await page.click('.views label:has([value=""])');
    await page.locator(".host").first().waitFor();
    assert.equal(await page.isVisible(".view-host"), false);
    assert.doesNotMatch(await page.evaluate(() => location.hash), /view|step/);
  }));

test("a stage that lacks an algorithm links to the one that has it", () =>
  visit(browser, link("dfa", "a+", "aa", 3), async (page) => {
    await page.getByText("Watch it in the encore").click();
    await page.locator(".view .cell").first().waitFor();
  }));

const extremes = [
  ["backtracking", "(a*)*b", "a".repeat(40), /leave out [\d,]+ steps.*1,000,000/],
  ["runner", "a*b", "a".repeat(900), /leave out [\d,]+ steps.*no match/],
  ["reducer", "(?:a?){240}", "", /out of budget|too large/],
  ["parser", "a".repeat(600), "", /tree is too large to draw: the limit is 500 nodes/],
  ["compiler", "a{600}", "", /the limit is 500 states/],
  ["dfa", "a{300}", "a".repeat(300), /the limit is 200 states/],
  ["teddy", "cat|dog", "a dog", /needs 18 bytes, and the text has 5/],
];
for (const [view, pattern, text, message] of extremes) {
  test(`the ${view} says what it leaves out`, () =>
    visit(browser, `${link(view, pattern, text)}&step=9999`, async (page) => {
      await settled(page);
      assert.match(await page.locator(".machine").first().innerText(), message);
    }));
}
