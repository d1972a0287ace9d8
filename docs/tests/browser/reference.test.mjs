// A stage's reference and source, whose look depends on the release of Doxygen.
import assert from "node:assert/strict";
import path from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch, repository, visit } from "./support.mjs";

const site = path.resolve(repository, process.env.RX_BOOK ?? "build/book");

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/** In the page: the pieces of text that are about as bright as what lies behind them. */
function faintTexts() {
  const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
  const brightness = ([red, green, blue]) => 0.3 * red + 0.6 * green + 0.1 * blue;
  const behind = (node) => {
    if (!node) return 255;
    const colour = channels(getComputedStyle(node).backgroundColor);
    return (colour[3] ?? 1) > 0.5 ? brightness(colour) : behind(node.parentElement);
  };
  return [...document.querySelectorAll(".contents *")]
    .filter((node) => node.childElementCount === 0 && /\w/.test(node.textContent))
    .filter((node) => {
      const ink = brightness(channels(getComputedStyle(node).color));
      return Math.abs(ink - behind(node)) < 50;
    })
    .map((node) => node.textContent);
}

for (const colorScheme of ["light", "dark"]) {
  for (const [name, text] of [
    ["classrx_1_1Regex.html", "Whether the pattern matches anywhere"],
    ["compiler_8cpp_source.html", "struct Fragment"],
  ]) {
    test(`${name} has its text, and can be read on a ${colorScheme} system`, () =>
      visit(
        browser,
        pathToFileURL(path.join(site, "v6", name)).href,
        async (page) => {
          assert.ok((await page.textContent(".contents")).includes(text));
          assert.deepEqual(await page.evaluate(faintTexts), []);
        },
        { colorScheme },
      ));
  }
}
