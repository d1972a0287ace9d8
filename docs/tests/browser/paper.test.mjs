// The PDF, and one page printed from the browser. Poppler reads what was printed.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { bookUrl, launch, repository, scratch, site, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const pdf = path.join(site, "rx.pdf");
assert.ok(fs.existsSync(pdf), "there is no PDF: make it with ./run book --pdf");

const poppler = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", maxBuffer: Infinity });
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");

/** The text between each sheet's margins, which are 21 and 22 mm, with no spaces. */
function sheetsOf(file) {
  const area = ["-x", "59", "-y", "60", "-W", "478", "-H", "722"];
  return poppler("pdftotext", "-raw", ...area, file, "-")
    .split("\f")
    .map(squeezed);
}

/** In the page, as wide as A4's text: what reaches past that, or past its own box. */
function overflowing() {
  const blocks = [...document.querySelectorAll("main :is(.rx-row, table, img, p, li)")];
  const faults = blocks.filter(
    (block) =>
      block.getBoundingClientRect().right > innerWidth + 1 ||
      block.scrollWidth > block.clientWidth + 1,
  );
  return faults.map((block) => block.textContent.slice(0, 100) || block.src);
}

/** In the page: the rows of code that are short enough for a source, and yet wrap. */
const wrapped = () =>
  [...document.querySelectorAll(".rx-row:is(.added, .removed, .context)")]
    .filter((row) => row.textContent.trimEnd().length <= 91 && row.offsetHeight > 22)
    .map((row) => row.textContent);

const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent));

const paper = { viewport: { width: 635, height: 900 } };
const rowsOf = (page) => textsOf(page, "main .rx-row:not(.place)");
/** Fonts for other scripts may be lacking, and some do not give their letters back. */
const isAscii = (text) => /^[ -~]*$/.test(text);
const lacking = (rows, sheets) => {
  const whole = sheets.join("");
  return rows.map(squeezed).filter((row) => isAscii(row) && !whole.includes(row));
};

const sheets = sheetsOf(pdf);

test("in the PDF, no listing or table overflows, and no caption is stranded", () => {
  const body = async (page) => {
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await page.evaluate(overflowing), []);
    assert.deepEqual(await page.evaluate(wrapped), []);
    const rows = await rowsOf(page);
    assert.ok(rows.length > 10000);
    assert.deepEqual(lacking([...new Set(rows)], sheets), []);
    const captions = (await textsOf(page, ".rx-caption:has(+ .rx-code)")).map(squeezed);
    const stranded = sheets.filter((text) => captions.some((c) => text.endsWith(c)));
    assert.deepEqual(stranded, []);
    const broken = (images) => images.filter((image) => !image.naturalWidth).length;
    assert.equal(await page.$$eval("img", broken), 0);
  };
  return visit(browser, bookUrl("print.html"), body, paper);
});

const source = fs.readFileSync(path.join(site, "print.html"), "utf8");
const all = (text, pattern) => [...text.matchAll(pattern)];
const destinations = new Map(
  all(poppler("pdfinfo", "-dests", pdf), /^ *(\d+) .*"(.*)"$/gm).map(([, n, name]) => [
    name,
    Number(n),
  ]),
);

test("each link leads to a sheet, and each number is that sheet's", () => {
  const links = all(source, /<a href="#([^"]*)"/g).map(([, name]) => name);
  assert.ok(links.length > 1000);
  assert.deepEqual(
    links.filter((name) => !destinations.has(name)),
    [],
  );
  for (const [, name, number] of all(source, /data-of="([^"]*)">(\d+)/g)) {
    assert.equal(Number(number), destinations.get(name), name);
  }
  assert.doesNotMatch(poppler("pdfinfo", "-url", pdf), /file:/);
});

test("each lesson begins where the contents and the bookmarks say", () => {
  const first = ["-stdout", "-xml", "-i", "-f", "1", "-l", "1", pdf];
  const bookmarks = all(poppler("pdftohtml", ...first), /<item page="(\d+)">(.*?)</g);
  const lessons = fs.readdirSync(site).filter((name) => name.startsWith("stage-"));
  for (const name of lessons) {
    const html = fs.readFileSync(path.join(site, name), "utf8");
    const title = squeezed(/<title>(.*) · rx</.exec(html)[1].replace("&#x27;", "’"));
    const sheet = destinations.get(name.replace(".html", ""));
    assert.ok(sheets[sheet - 1].slice(0, 90).includes(title), title);
    assert.ok(sheets.slice(0, 4).join("").includes(title + sheet), title);
    const bookmark = bookmarks.find(([, , words]) => squeezed(words) === title);
    assert.equal(Number(bookmark?.[1]), sheet, title);
  }
});

test("hints, answers and solutions are at the back, and nowhere else", () => {
  const starts = ["Hints", "Answers", "Solutions"].map((title) =>
    destinations.get(`part-${title}`),
  );
  const samples = ["nudging the offset", "accept at position 1", "!search_.longest"];
  samples.forEach((words, part) => {
    const sheet = sheets.findIndex((text) => text.includes(squeezed(words))) + 1;
    assert.ok(starts[part] <= sheet && sheet < (starts[part + 1] ?? Infinity), words);
  });
  const pages = fs.readdirSync(path.join(repository, "docs"), { recursive: true });
  const folds = pages
    .filter((name) => /^(tutorial|exercises).*\.md$/.test(name))
    .map((name) => fs.readFileSync(path.join(repository, "docs", name), "utf8"))
    .flatMap((text) => all(text, /^<details>/gm));
  assert.equal(all(source, /class="rx-moved"/g).length, folds.length);
});

for (const [name, folded] of [
  ["stage-3-branches-2-many-states-at-once.html", "may not accept at position 1"],
  ["reference-performance.html", "Where rx loses"],
]) {
  test(`${name} prints whole from the browser`, () => {
    const body = async (page) => {
      const file = path.join(scratch, "page.pdf");
      await page.pdf({ path: file, format: "A4", preferCSSPageSize: true });
      const printed = sheetsOf(file);
      assert.deepEqual(lacking([folded, ...(await rowsOf(page))], printed), []);
      assert.equal(await page.locator("main details[open]:not(.rx-ours)").count(), 0);
      await page.emulateMedia({ media: "print" });
      assert.deepEqual(await page.evaluate(overflowing), []);
    };
    return visit(browser, bookUrl(name), body, paper);
  });
}
