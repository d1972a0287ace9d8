// Copying the book's commands and listings.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";

import { bookUrl, launch, repository, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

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

const lesson = bookUrl("stage-3-branches-2-many-states-at-once.html");
const markdown = fs.readFileSync(
  path.join(repository, "docs/tutorial/3-branches/2-many-states-at-once.md"),
  "utf8",
);

/** The fences that these directives have made. */
const fences = (...kinds) =>
  markdown
    .split(/^(?=<!-- (?!generated|end))/m)
    .filter((part) => kinds.includes(/^<!-- ([\w-]+)/.exec(part)?.[1]))
    .map((part) => /^```\w+\n(.*?)^```/ms.exec(part)[1]);

test("a button copies only new lines that stand together in the file", () =>
  visit(browser, lesson, async (page) => {
    const runs = fences("listing")
      .flatMap((code) => code.replace(/^-.*\n/gm, "").match(/(^\+.*\n)+/gm) ?? [])
      .map((run) => run.replace(/^\+/gm, ""))
      .filter((run) => run.trim());
    const buttons = page.locator(".rx-listing .rx-copy");
    assert.equal(await buttons.count(), runs.length);
    const loop = runs.findIndex((run) => run.includes("for (position_ ="));
    for (const index of [0, loop - 1, loop]) {
      assert.equal(await copiedBy(page, buttons.nth(index)), runs[index]);
    }
    await buttons.nth(loop).focus();
    const lines = runs[loop].split("\n").length - 1;
    assert.equal(await page.locator(".rx-lit").count(), lines);

    assert.ok((await page.locator(".rx-wrong-way").count()) > 0);
    assert.equal(await page.locator('[class^="rx-wrong"] .rx-copy').count(), 0);
  }));

test("a command is copied without its prompt or its output, even with no clipboard", () =>
  visit(browser, lesson, async (page) => {
    const commands = fences("transcript", "progress", "checkpoint")
      .join("")
      .match(/(?<=^\$ ).*/gm);
    const buttons = await page.getByLabel("Copy command").all();
    assert.equal(buttons.length, commands.length);
    assert.equal(await copiedBy(page, buttons[0]), commands[0]);
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    assert.equal(await copiedBy(page, buttons[1]), commands[1]);
  }));

/** In the page: what is wrong with the places of the buttons. */
function misplacedButtons() {
  const blocks = [...document.querySelectorAll(".rx-code")];
  const widths = () => String(blocks.map((block) => block.scrollWidth));
  const buttons = [...document.querySelectorAll(".rx-ours .rx-copy")];
  const faults = buttons.flatMap((button) => {
    button.scrollIntoView({ block: "center" });
    const { x, y, width, height, right } = button.getBoundingClientRect();
    const isInSight =
      right <= innerWidth &&
      button.checkVisibility({ opacityProperty: true }) &&
      document.elementFromPoint(x + width / 2, y + height / 2) === button;
    const isBeside = Math.abs(button.parentElement.getBoundingClientRect().y - y) < 3;
    return isInSight && isBeside ? [] : [button.ariaLabel];
  });
  const withButtons = widths();
  for (const button of document.querySelectorAll(".rx-copy")) button.remove();
  if (widths() !== withButtons) faults.push("they widen the code");
  return buttons.length > 5 ? faults : ["there are too few"];
}

for (const width of [390, 1280]) {
  test(`at ${width} px, each button is in sight, and widens no listing`, () => {
    const body = async (page) =>
      assert.deepEqual(await page.evaluate(misplacedButtons), []);
    return visit(browser, lesson, body, { viewport: { width, height: 800 } });
  });
}
