// Each kind of picture can be enlarged and moved, by mouse, touch and keyboard.
import assert from "node:assert/strict";
import { after, test } from "node:test";

import {
  bookUrl,
  drawnPage,
  launch,
  overflowsSideways,
  playgroundUrl,
  settled,
  visit,
} from "./support.mjs";

const browser = await launch();
after(() => browser.close());

const viewport = { width: 390, height: 800 };
const places = {
  "a drawn page": drawnPage(3, "dog|dot", "dot"),
  "a whole DFA": drawnPage(7, "--dfa", "ab", "aab"),
  "a view": playgroundUrl("#stage=3&view=backtracking"),
  "a still picture": bookUrl("reference-drawings.html"),
};

async function firstPicture(page) {
  const box = page.locator(".zoomable:visible").first();
  await box.evaluate((each) => each.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await box.boundingBox();
  return {
    box,
    x: x + width / 2,
    y: y + height / 2,
    width: () => box.evaluate((each) => each.firstChild.getBoundingClientRect().width),
    left: () => box.evaluate((each) => each.scrollLeft),
  };
}

async function touch(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", from);
  for (let step = 1; step <= 6; step++) {
    const along = ({ x, y }, id) => ({ id, y, x: x + ((to[id] - x) * step) / 6 });
    await send("touchMove", from.map(along));
  }
  await send("touchEnd", []);
}

const ways = {
  async mouse(page, { x, y, width, left }) {
    const usual = await width();
    await page.mouse.move(x, y);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    await page.locator(".zoomed").waitFor();
    const before = await left();
    await page.mouse.down();
    await page.mouse.move(x - 30, y, { steps: 3 });
    await page.mouse.up();
    assert.equal(await left(), before + 30);
    await page.locator('.zoom [value="+"]:visible').first().click();
    assert.ok((await width()) > usual * 1.9);
    await page.locator('.zoom [value="0"]:visible').first().click();
    assert.equal(await width(), usual);
  },
  async touch(page, { box, x, y, width, left }) {
    const usual = await width();
    const fingers = [-40, 40].map((aside, id) => ({ x: x + aside, y, id }));
    await touch(page, fingers, [x - 100, x + 100]);
    assert.ok((await width()) > usual * 2);
    const before = await left();
    assert.ok(before > 0, "the point between the fingers has moved");
    await touch(page, [{ x, y }], [x - 90]);
    await page.waitForFunction(
      ([each, old]) => each.scrollLeft > old,
      [await box.elementHandle(), before],
    );
  },
  async keyboard(page, { box, width, left }) {
    const usual = await width();
    await box.press("+");
    await box.press("+");
    assert.ok((await width()) > usual * 1.9);
    const before = await left();
    await box.press("Shift+ArrowRight");
    assert.equal(await left(), before + 60);
    assert.doesNotMatch(page.url(), /step=1/);
    await box.press("-");
    assert.ok((await width()) < usual * 1.5);
    await box.press("0");
    assert.equal(await width(), usual);
    const button = page.locator('.zoom [value="+"]:visible').first();
    for (const key of ["0", "-", "Escape"]) {
      await button.press("+");
      assert.ok((await width()) > usual * 1.3);
      await button.press(key);
      assert.ok(Math.abs((await width()) - usual) < 1, key);
    }
  },
};

for (const [place, url] of Object.entries(places)) {
  for (const [way, use] of Object.entries(ways)) {
    test(`${place} is enlarged and moved by ${way}`, () => {
      const body = async (page) => {
        await use(page, await firstPicture(page));
        assert.equal(await overflowsSideways(page), false);
      };
      return visit(browser, url, body, { viewport, hasTouch: way === "touch" });
    });
  }
}

test("each button is named after its picture, even in two panes of one stage", () =>
  visit(browser, playgroundUrl("#stage=3&beside=3"), async (page) => {
    const expectNames = async (first, count) => {
      await settled(page);
      const names = await page
        .locator(".zoom button:visible")
        .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel));
      assert.deepEqual([names[0], new Set(names).size], [first, count]);
    };
    await expectNames("Smaller: The machine", 6);
    await page.getByText("Backtracking", { exact: true }).click();
    await expectNames("Smaller: Backtracking: depth first", 12);
  }));
