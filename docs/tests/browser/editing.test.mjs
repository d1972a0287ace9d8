// What an edit or a link changes in the playground, and what it must not leave behind.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import {
  launch,
  playgroundUrl,
  settled,
  statesThatAre,
  watchedPage,
} from "./support.mjs";

const browser = await launch();
after(() => browser.close());

// The tests share one page, since starting a stage is most of their cost.
const { page, faults } = await watchedPage(browser);
await page.goto(playgroundUrl());

const textOf = (selector) => page.locator(`${selector}:visible`).allTextContents();
const countOf = (selector) => page.locator(`${selector}:visible`).count();

async function follow(fields) {
  const fragment = Object.entries(fields)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        history.replaceState(null, "", "#elsewhere");
        window.addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
  await settled(page);
}

async function type(field, value) {
  await page.fill(field, value);
  await settled(page);
}

test("the lit button is that of the view that is shown", async () => {
  const lit = () => textOf(".views label:has(:checked)");
  assert.deepEqual(await lit(), ["The run"]);
  await page.getByText("Parser", { exact: true }).click();
  await follow({ stage: 6 });
  assert.deepEqual(await lit(), ["The run"]);
  await page.getByText("Parser", { exact: true }).click();
  await settled(page);
  assert.equal(await countOf(".view"), 1);
});

test("an edit begins again at step 0, and a link keeps its own step", async () => {
  const edits = {
    pattern: () => page.fill("#pattern", "cat|dot"),
    text: () => page.fill("#text", "a hot dog"),
    option: () => page.getByText("Ignore case").click(),
    stage: () => page.getByText("v2 wildcards").click(),
  };
  for (const [name, edit] of Object.entries(edits)) {
    await follow({ stage: 6, pattern: "dog", text: "hot dog", step: 3 });
    assert.match((await textOf(".counter"))[0], /^Step 3 /, name);
    await edit();
    await settled(page);
    assert.match((await textOf(".counter"))[0], /^Step 0 /, name);
    assert.doesNotMatch(page.url(), /step=/, name);
  }
});

test("an error links to the page that adds what is missing", async () => {
  const errors = [
    [2, "a|b", "stage-3-branches-1-precedence.html"],
    [2, "a*", "stage-3-branches-4-loops.html"],
    [6, "a(?=b)", "exercises-lookaround.html"],
    [6, "(a)\\1", "exercises-backreferences.html"],
    [6, "(?P=n)", "exercises-backreferences.html"],
  ];
  for (const [stage, pattern, name] of errors) {
    await follow({ stage, pattern, step: 3 });
    const links = await page.$$eval(".error a", (all) => all.map(({ href }) => href));
    assert.equal(links.at(-1), new URL(`../${name}`, playgroundUrl()).href, pattern);
    assert.ok(fs.existsSync(fileURLToPath(links.at(-1))), name);
    assert.doesNotMatch(links[0], /step=/);
  }
});

test("an enlargement lasts as long as its picture", async () => {
  const width = async () => (await page.locator(".host svg[role]").boundingBox()).width;
  for (const pattern of ["a", "abcdefghij".repeat(6)]) {
    await follow({ stage: 6, pattern });
    const usual = await width();
    await type("#pattern", "cat|dog");
    await page.locator(".picture:visible").press("+");
    const enlarged = await width();
    await type("#text", "dog");
    assert.equal(await width(), enlarged);
    await type("#pattern", pattern);
    assert.equal(await width(), usual, pattern);
  }
});

test("the reducer fades only what falls away", async () => {
  const examples = [
    ["abc", [], /nothing falls away/],
    ["ab|cd", ["1stε", "2ndε", "a", "c"], /they fall away/],
  ];
  for (const [pattern, faded, words] of examples) {
    await follow({ stage: 6, pattern, view: "reducer", step: 99 });
    assert.deepEqual(await page.locator(".arrow.fallen").allTextContents(), faded);
    assert.match((await textOf(".sentence"))[0], words);
  }
});

test("a slow picture waits to be asked for, and the steps work without it", async () => {
  const button = page.getByRole("button", { name: "Draw it anyway" });
  // Its arrows are a little too long, so that drawing it is cheap.
  await follow({ stage: 6, pattern: "a{0,34}", text: "aa", step: 1 });
  assert.equal(await countOf(".rx-machine"), 0);
  await button.press("Enter");
  await settled(page);
  assert.deepEqual(await statesThatAre(page.locator(".host"), "active"), [2]);
  assert.equal(await countOf(".picture:focus"), 1);
  await type("#text", "aaa");
  assert.deepEqual([await countOf(".rx-machine"), await button.count()], [1, 0]);

  const label = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
  const pattern = `^[a-zA-Z0-9.!#$%&'*+\\/=?^_\`{|}~-]+@${label}(?:\\.${label})*$`;
  for (const [view, pictures] of [["", 0], ["compiler", 1]]) {
    await follow({ stage: 6, pattern, text: "a@b.c", view });
    assert.deepEqual(await textOf("mark"), ["a@b.c"]);
    assert.deepEqual([await countOf(".rx-machine"), await button.count()], [pictures, 1]);
    await page.click(".next:visible");
    assert.match((await textOf(".counter"))[0], /^Step 1 /);
  }
  await follow({ stage: 6, pattern: "a{0,34}", view: "compiler" });
  assert.equal(await countOf(".rx-machine"), 2);
});

test("an old machine does not stay beside a new answer", async () => {
  await follow({ stage: 6, pattern: "cat|dog", text: "a cow" });
  // This stands in for a slow device: the next picture never arrives.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      const hear = this.onmessage;
      this.onmessage = (event) => event.data.kind !== "picture" && hear(event);
      post.call(this, request);
    };
  });
  await page.fill("#pattern", "cow");
  await page.locator("mark").waitFor();
  await page.locator(".host .rx-machine").waitFor({ state: "hidden" });
});

test("nothing went wrong on the page", () => assert.deepEqual(faults, []));
