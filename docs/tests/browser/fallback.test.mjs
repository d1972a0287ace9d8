// The page that stands in for the playground in a book that was built without it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch, overflowsSideways, repository, scratch, visit } from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const folder = path.join(scratch, "fallback");
const script = `import pathlib, sys
from book.site.playground import write_fallback
write_fallback(pathlib.Path(sys.argv[1]))`;
const cwd = path.join(repository, "docs/tools");
execFileSync("python3", ["-c", script, folder], { cwd });
const url = pathToFileURL(path.join(folder, "index.html")).href;

const shells = ["bash", ...(spawnSync("zsh", ["-fc", ""]).error ? [] : ["zsh"])];

/** The words that `shell` would give to ./run. */
const wordsOf = (shell, command) =>
  execFileSync(shell, ["-c", command.replace("./run", "printf '%s\\0'")])
    .toString()
    .split("\0")
    .slice(0, -1);

/** A link's other fields, its pattern and text, and the words that come before those. */
const examples = [
  ["stage=4", "(a|b)*c", "", "v4 draw"],
  ["stage=encore&options=multiline", "it's $x!", '<b>"\\é😀', "encore draw --multiline"],
  ["stage=2&options=dot-all,textbook", "a", "-a", "v2 draw --dot-all --"],
  ["stage=1", "\\n'\t!", "a\r\nb\x1bc\u202ed".repeat(9), "v1 draw"],
];

test("it says how to get the playground, and how to draw the link's example", () => {
  const body = async (page) => {
    for (const [fields, pattern, text, words] of examples) {
      const [one, other] = [pattern, text].map(encodeURIComponent);
      await page.goto(`${url}#${fields}&pattern=${one}&text=${other}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const [build, draw] = await page.locator("pre").allTextContents();
      assert.equal(build, "./run book --playground");
      assert.doesNotMatch(draw, /\p{C}/u);
      for (const shell of shells) {
        assert.deepEqual(wordsOf(shell, draw), [...words.split(" "), pattern, text]);
      }
      assert.equal(await overflowsSideways(page), false);
    }
    await page.goto(`${url}#pattern=a%00`);
    await page.getByText("has a NUL").waitFor();
  };
  return visit(browser, url, body, { viewport: { width: 390, height: 800 } });
});
