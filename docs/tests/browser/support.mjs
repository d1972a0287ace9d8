// What the browser tests share: the stages' rx programs, and a watched page. It is
// Chromium's, or with RX_BROWSER=firefox, Firefox's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium, firefox } from "playwright-core";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const stages = [1, 2, 3, 4, 5, 6, 7];
export const nameOf = (stage) => (stage === 7 ? "encore" : `v${stage}`);

const build = path.resolve(repository, process.env.RX_BUILD ?? "build/all");
export const rxProgram = (stage) => path.join(build, nameOf(stage), "rx");

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "rx-browser-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** What the stage's `rx` prints. It must succeed. */
export const rx = (stage, ...args) =>
  execFileSync(rxProgram(stage), args, { encoding: "utf8" });

let files = 0;

/** Writes `content` to a new scratch file, and returns its URL. */
export function scratchUrl(content, extension = "html") {
  const file = path.join(scratch, `${files++}.${extension}`);
  fs.writeFileSync(file, content);
  return pathToFileURL(file).href;
}

/** The URL of the page that `rx draw` makes of these arguments. */
export const drawnPage = (stage, ...args) =>
  scratchUrl(rx(stage, "draw", "--format", "html", ...args));

const isFirefox = process.env.RX_BROWSER === "firefox";

function find(variable, ...names) {
  const folders = process.env.PATH.split(path.delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  const program = process.env[variable] ?? found;
  assert.ok(program, `no ${names[0]} on the PATH: install it, or set ${variable}`);
  return program;
}

export function launch() {
  if (!isFirefox) {
    // The shell has no window to build for each test, so it takes half of the time.
    const names = ["chromium-headless-shell", "chromium", "chromium-browser"];
    return chromium.launch({
      executablePath: find("CHROMIUM", ...names, "google-chrome"),
      args: ["--disable-gpu", "--disable-quic"],
    });
  }
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: find("FIREFOX", "firefox-esr", "firefox"),
    // Playwright relaxes these. A reader's Firefox keeps each file and frame apart.
    firefoxUserPrefs: {
      "security.fileuri.strict_origin_policy": true,
      "browser.contentblocking.category": "custom",
      "network.cookie.cookieBehavior": 5,
    },
  });
}

/**
 * Opens a page, offline, and gathers in `faults` whatever must never happen there: an
 * error, a dialog, or a request for anything but a local file. With `home`, the address
 * of a test's own server, it may ask for what is there.
 */
export async function watchedPage(browser, { home, ...settings } = {}) {
  const page = await browser.newPage({ offline: !home, ...settings });
  const faults = [];
  page.on("pageerror", (error) => faults.push(`exception: ${error.message}`));
  page.on("console", (message) => {
    if (message.type() === "error") faults.push(`console: ${message.text()}`);
  });
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on("request", (request) => {
    const url = request.url();
    if (!/^(file|data|blob):/.test(url) && !url.startsWith(home)) {
      faults.push(`request: ${url}`);
    }
  });
  return { page, faults };
}

/** Runs `body` on a watched page at `url`, and fails if anything went wrong there. */
export async function visit(browser, url, body, settings) {
  const { page, faults } = await watchedPage(browser, settings);
  try {
    await page.goto(url);
    await body(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** The numbers of the states that have `name` among their classes. */
export const statesThatAre = (scope, name) =>
  scope
    .locator(`.state.${name}`)
    .evaluateAll((states) => states.map((state) => Number(state.dataset.state)));

export const overflowsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth);

export const site = path.resolve(repository, process.env.RX_BOOK ?? "build/book");
export const bookUrl = (name) => pathToFileURL(path.join(site, name)).href;

const playground = path.resolve(
  repository,
  process.env.RX_PLAYGROUND ?? "build/book/playground",
);

/** The built playground's URL, with a fragment. */
export function playgroundUrl(fragment = "") {
  assert.ok(
    fs.existsSync(path.join(playground, "v1.source.js")),
    `${playground} has no playground: build it with ./run book --playground`,
  );
  return pathToFileURL(path.join(playground, "index.html")).href + fragment;
}

/** Waits until no pane of the playground is working. */
export const settled = (page) =>
  page.waitForFunction(
    () => !document.querySelector('.pane[aria-busy="true"]:not([hidden])'),
  );
