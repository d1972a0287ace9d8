// Your regex engine. The book's reference page "The protocol" explains the rest.
import { createInterface } from "node:readline";

/** Throw this, with any message, for a pattern that is not valid. */
class BadPattern extends Error {}

/**
 * The first match that begins at `start` or later, or null if there is none.
 *
 * With `whole`, the match must be all of the text. `flags` has some of "ism".
 * A match is an array of spans: [[begin, end]], and from page 4.4 one more for each
 * group, with null for a group that took no part. Positions count characters.
 *
 * @param {string[]} pattern One string for each character, as in `text`.
 * @param {string} flags
 * @param {string[]} text
 * @param {number} start
 * @param {boolean} whole
 * @returns {?Array<?[number, number]>}
 */
// eslint-disable-next-line no-unused-vars
function search(pattern, flags, text, start, whole) {
  return null;
}

/** @param {string} field */
function encode(field) {
  return field.replace(/[%\t\n\r]/g, encodeURIComponent);
}

/**
 * Later pages add requests here: replace, machine and first.
 * @param {string[]} fields
 */
function answer([request, flags, pattern, ...more]) {
  if (request !== "find" && request !== "full") return "skip";
  // The protocol counts bytes, and `search` counts characters.
  const text = [...more[0]];
  const offsets = [0];
  for (const character of text) {
    offsets.push(offsets[offsets.length - 1] + Buffer.byteLength(character));
  }
  const start = request === "find" ? offsets.indexOf(Number(more[1])) : 0;
  const spans = search([...pattern], flags, text, start, request === "full");
  if (!spans) return "none";
  const written = spans.map((span) => span?.map((end) => offsets[end] ?? end).join(".."));
  return written.map((span) => span ?? "-").join(" ");
}

// Keep this loop last: a const or a class below it would never be set up.
for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(`= ${answer(line.split("\t").map(decodeURIComponent))}`);
  } catch (error) {
    if (!(error instanceof BadPattern)) throw error;
    console.log(`= error ${encode(error.message)}`);
  }
}
