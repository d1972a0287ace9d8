// Drives the playground as a reader would.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import {
  launch,
  overflowsSideways,
  playgroundUrl,
  settled,
  statesThatAre,
  visit,
} from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const textOf = (scope, selector) =>
  scope.locator(`${selector}:visible`).allTextContents();
const fragmentOf = (page) => page.evaluate(() => location.hash);

const play = (fragment, body, settings) =>
  visit(
    browser,
    playgroundUrl(fragment),
    async (page) => {
      await settled(page);
      await body(page);
    },
    settings,
  );

async function follow(page, fragment) {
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

async function type(page, field, value) {
  await page.fill(field, value);
  await settled(page);
}

// Links like these are in the book and in readers' bookmarks. Add rows; change none.
const links = [
  ["#stage=3&pattern=dog%7Cdot&text=dot", ["v3 branches"], ["dot"]],
  ["#stage=3&pattern=a+&text=aa+a%20", ["v3 branches"], ["aa", "a"]],
  ["#stage=1&pattern=%25%26%3D%23&text=%25%26%3D%23", ["v1 characters"], ["%&=#"]],
  [
    "#stage=2&pattern=%C3%A9.&text=%C3%89%0A&options=ignore-case,dot-all",
    ["v2 wildcards"],
    ["É\n"],
  ],
  ["#stage=4&pattern=0.1&text=001&options=textbook", ["v4 groups"], ["01"]],
  ["#stage=5&pattern=%5Eb&text=a%0Ab&options=multiline", ["v5 anchors"], ["b"]],
  ["#stage=6&pattern=a&text=a&options=reduce-epsilons", ["v6 after reduction"], ["a"]],
  [
    "#stage=6&pattern=b&text=b&beside=reduced",
    ["v6 as compiled", "v6 after reduction"],
    ["b", "b"],
  ],
  ["#text=c&beside=5&pattern=c&stage=1", ["v1 characters", "v5 anchors"], ["c", "c"]],
  [
    "#stage=1&pattern=%&text=5%&options=x&step=y&beside=9&other=1",
    ["v1 characters"],
    ["%"],
  ],
  ["#stage=7", ["v6 as compiled"], ["dog"]],
  ["#stage=encore&beside=6", ["encore as compiled", "v6 as compiled"], ["sing", "sing"]],
  ["#stage=1&beside=encore", ["v1 characters", "encore as compiled"], ["abc", "abc"]],
];

test("links keep their meaning", () =>
  play("", async (page) => {
    for (const [fragment, panes, matches] of links) {
      await follow(page, fragment);
      assert.deepEqual(await textOf(page, ".heading h2"), panes, fragment);
      assert.deepEqual(await textOf(page, "mark"), matches, fragment);
    }
    await follow(page, "#stage=3&pattern=dog%7Cdot&text=dot&step=2");
    assert.deepEqual(
      await statesThatAre(page.locator(".pane").first(), "active"),
      [3, 6],
    );
  }));

test("each stepper in the book links to the same example", () =>
  play("", async (page) => {
    const book = fileURLToPath(new URL("..", playgroundUrl()));
    const read = (name) => fs.readFileSync(path.join(book, name), "utf8");
    const figure =
      /<iframe src="([^"#]+)[^]*?href="playground\/index.html(#[^"]+)">([^<]+)/g;
    const figures = fs
      .readdirSync(book)
      .filter((name) => name.endsWith(".html"))
      .flatMap((name) => [...read(name).matchAll(figure)]);
    assert.ok(figures.length > 0, "the book has no stepper");
    for (const [, stepper, link, words] of figures) {
      const scene = JSON.parse(/id="scene">(.*)<\/script>/.exec(read(stepper))[1]);
      await follow(page, link.replaceAll("&amp;", "&") + "&step=999");
      assert.deepEqual(await textOf(page, ".pattern:visible span"), scene.pattern, link);
      // The finished stage has another machine or DFA, and so other counts and rows.
      const isPlainView = scene.panels && words.includes("finished stage");
      if (scene.steps.length === 0 || isPlainView) continue;
      const sentence = scene.steps.at(-1).sentence.join("");
      // A lesson's plain version may number its states otherwise than its stage does.
      const plain = (text) =>
        words.includes("finished stage") ? text.replace(/State \d+/, "State") : text;
      const theirs = await textOf(page, ".sentence:visible");
      assert.deepEqual(theirs.map(plain), [plain(sentence)], link);
    }
  }));

test("typing redraws matches, groups, tokens, tree, postfix and machine", () =>
  play("#stage=4&pattern=&text=", async (page) => {
    await page.locator("#pattern").pressSequentially("(?<n>é|中)+(x)?😀");
    await type(page, "#text", "😀é中😀");
    assert.deepEqual(await textOf(page, "mark"), ["é中😀"]);
    assert.deepEqual(await textOf(page, "th"), [
      "Match, and its bytes",
      "Group n",
      "Group 2",
    ]);
    assert.deepEqual(await textOf(page, "td"), ["é中😀 4..13", "中 6..9", "not set"]);
    assert.equal(
      (await textOf(page, ".tokens code")).join(" "),
      "(?<n> é | 中 ) + ( x ) ? 😀",
    );
    assert.deepEqual((await textOf(page, ".tokens small")).slice(0, 3), [
      "open",
      "set",
      "bar",
    ]);
    assert.match((await textOf(page, ".tree"))[0], /branch/i);
    assert.match((await textOf(page, ".postfix"))[0], /^é中\|/);
    assert.deepEqual(await textOf(page, ".consume .symbol"), ["é", "中", "x", "😀"]);
  }));

test("the keyboard reaches everything, and the URL holds it all", () =>
  play("#stage=2&pattern=&text=", async (page) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      await settled(page);
    };
    await press(
      "Tab",
      "Tab",
      "ArrowRight",
      "Tab",
      "a",
      "+",
      "Enter",
      "Tab",
      "A",
      "Enter",
      "&",
    );
    await press("Tab", "ArrowDown", "ArrowDown", "Tab", "Space");
    await press(...Array(6).fill("Tab"), "ArrowRight");
    const fragment =
      "#stage=3&pattern=a%2B&text=A%0A%26&options=ignore-case&step=1&beside=2";
    assert.equal(await fragmentOf(page), fragment);
    await page.reload();
    await settled(page);
    assert.equal(await page.inputValue("#text"), "A\n&");
    assert.deepEqual(await textOf(page, "mark"), ["A"]);
    assert.deepEqual(await textOf(page, ".counter"), ["Step 1 of 2"]);
  }));

test("a stage offers the options that it has", () =>
  play("#stage=1", async (page) => {
    const offered = [];
    for (const stage of [1, 2, 3, 4, 5, 6]) {
      await page.click(`.stages label:nth-child(${stage})`);
      offered.push(await page.locator("[type=checkbox]:visible").count());
    }
    assert.deepEqual(offered, [0, 2, 2, 3, 4, 5]);
    await follow(page, "#stage=1&pattern=a&text=A&options=ignore-case");
    assert.match((await textOf(page, ".lacking"))[0], /ignore-case arrives in v2/);
  }));

test("v6 before and after reduction have their counts, and step together", () =>
  play("#stage=6&pattern=cat%7Cdog&text=dog&beside=reduced", async (page) => {
    assert.deepEqual(await textOf(page, ".counts"), [
      "8 states · 8 transitions (2 ε) · 4 steps · 14 transitions tried",
      "6 states · 6 transitions · 4 steps · 8 transitions tried",
    ]);
    await page.locator(".next").last().click();
    assert.deepEqual(await statesThatAre(page, "active"), [5, 3]);
  }));

test("an error has its caret, and later syntax has links", () =>
  play("#stage=2&pattern=%E4%B8%AD%7Cb&text=b", async (page) => {
    assert.deepEqual(await textOf(page, ".error pre"), ["  中|b\n    ^\n"]);
    assert.match((await textOf(page, ".error p"))[0], /a branch arrives in v3/);
    assert.deepEqual(await textOf(page, ".result"), []);
    const lesson = await page.getByText("Read how v3 adds it").evaluate((a) => a.href);
    assert.match(lesson, /\/stage-3-[^/]*$/);
    assert.match(fs.readFileSync(fileURLToPath(lesson), "utf8"), /a branch/);
    await page.getByText("Try it in v3").click();
    await page.locator("mark").waitFor();
    assert.equal(await fragmentOf(page), "#stage=3&pattern=%E4%B8%AD%7Cb&text=b");
    await type(page, "#pattern", "[a");
    assert.equal((await textOf(page, ".error pre")).length, 1);
    assert.deepEqual(await textOf(page, ".error a"), []);
  }));

test("a valid pattern that misleads has a note, until it is mended", () =>
  play("#stage=5&pattern=%5C%3Ccat%5C%3E&text=a%20cat", async (page) => {
    assert.deepEqual(await textOf(page, ".matches h3"), ["No match"]);
    assert.deepEqual(await textOf(page, ".surprises pre"), ["  \\<cat\\>\n  ^\n"]);
    assert.match((await textOf(page, ".surprises p"))[0], /^Note: .*write \\b /);
    await type(page, "#pattern", "\\<cat\\>(");
    assert.deepEqual(await textOf(page, ".surprises"), []);
    await type(page, "#pattern", "\\bcat\\b");
    assert.deepEqual(await textOf(page, ".surprises"), []);
    assert.deepEqual(await textOf(page, "mark"), ["cat"]);
  }));

test("what is too large to draw still has its matches, and a reason", () =>
  play("#stage=4&pattern=a%7B600%7D%7Cb&text=b", async (page) => {
    const shown = async () => [
      ...(await textOf(page, ".matches h3")),
      await page.locator(".rx-machine:visible").count(),
      await page.locator(".slider:visible").count(),
      /\d[\d,]+ \w+/.exec((await textOf(page, ".refusals"))[0])[0],
    ];
    assert.deepEqual(await shown(), ["1 match", 0, 0, "500 states"]);
    await type(page, "#pattern", "ba{0,200}");
    assert.deepEqual(await shown(), ["1 match", 0, 1, "12,000 states"]);
    await type(page, "#pattern", "b");
    await type(page, "#text", "b".repeat(5000));
    assert.deepEqual(await shown(), [
      "5,000 matches, of which the first 300 are shown",
      1,
      0,
      "2,000 characters",
    ]);
  }));

test("a search that would take hours gives way to the next edit", () =>
  play("#stage=4&pattern=x&text=", async (page) => {
    await type(page, "#text", "A".repeat(20_000));
    await page.fill("#pattern", "(?:.?){1000}.*[^A-Z]|[A-Z]");
    assert.equal(await page.locator('.pane[aria-busy="true"]').count(), 1);
    await type(page, "#pattern", "A+");
    assert.deepEqual(await textOf(page, "td small"), ["0..20000"]);
  }));

test("markup stays text", () =>
  play("#stage=5&pattern=&text=", async (page) => {
    const markup = '</script><img/src=x/onerror=alert`1`>"&amp;';
    await type(page, "#text", markup);
    await type(page, "#pattern", `\\Q${markup}`);
    assert.deepEqual(await textOf(page, "mark"), [markup]);
    assert.equal((await textOf(page, ".symbol")).join(""), markup);
    await type(page, "#pattern", `(?<${markup}`);
    assert.ok((await textOf(page, ".error pre"))[0].includes("<img"));
    assert.equal(await page.locator("img").count(), 0);
  }));

test("it fits a phone, in the dark", () =>
  play(
    "#stage=6&pattern=(%5Cw%2B)@(%5Cw%2B)&text=me@example&beside=reduced",
    async (page) => {
      assert.equal(await overflowsSideways(page), false);
      const background = await page.evaluate(
        () => getComputedStyle(document.body).backgroundColor,
      );
      assert.equal(background, "rgb(28, 29, 31)");
    },
    { colorScheme: "dark", viewport: { width: 360, height: 700 } },
  ));
