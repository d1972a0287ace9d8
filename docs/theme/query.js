// Reads what was typed into the search box, and ranks the book's sections by it. In the
// index, which site/search.py writes, a code span stands between ⟦ and ⟧.
/* exported Query */
"use strict";

class Query {
  /** What the book may have for a gap between words, and for a quotation mark. */
  static #gap = "[\\s⟦⟧-]+";
  static #quotes = [
    [/['‘’]/g, "['‘’]"],
    [/["“”]/g, '["“”]'],
  ];

  /** Every term must be in a section. A term is there if all its `parts` are. */
  #terms;

  constructor(typed) {
    const words = typed
      .replace(/[⟦⟧]/g, "")
      .replace(/^\s*(page|lesson)\s+(?=\d\.\d)/i, "")
      .matchAll(/(?<!\S)["“]([^"”]*[^"”\s][^"”]*)["”](?!\S)|\S+/g);
    this.#terms = [...words].map(([word, phrase]) => Query.#term(phrase?.trim() ?? word));
  }

  get isEmpty() {
    return this.#terms.length === 0;
  }

  /** `Regex::find_all()` is also found where the two names stand apart. */
  static #term(typed) {
    const words = typed.replace(/^rx::(?=\w+::)|(?<=\w)\(\)$/g, "");
    if (!/^\w+(::\w+)+$/.test(words)) return { words, parts: [Query.#pattern(words)] };
    const parts = words.split("::").map((name) => new RegExp(`\\b${name}`, "g"));
    return { words, parts };
  }

  /** Words may differ in case and number. Syntax, such as `\B`, must be just so. */
  static #pattern(words) {
    let source = words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    for (const [sign, any] of Query.#quotes) source = source.replace(sign, any);
    source = source.replace(/\s+|(?<=[a-z])-(?=[a-z]{2})/gi, Query.#gap);
    if (/^\p{L}/u.test(words)) {
      const stem = source.replace(/(?<=[a-z]{3})(y|ies)$/i, "(?:y|ies)");
      const singular = stem.replace(/(?<=[a-z]{3})((?<=ch|ss|x)es|(?<!s)s)$/i, "");
      return new RegExp(`(?<![a-z])${singular}`, "gi");
    }
    if (/^\d/.test(words)) return new RegExp(`(?<![\\d.])${source}(?!\\d)`, "g");
    // A sign or two would be punctuation in a sentence, or an operator in a listing.
    return new RegExp(words.length <= 2 ? `${source}(?=[^⟦⟧]*⟧)` : source, "g");
  }

  /** 0 if a term is lacking. A definition counts most, then a heading. */
  score({ address, heading, terms, text }) {
    let sum = address.startsWith("stage-") ? 4 : 0;
    for (const { words, parts } of this.#terms) {
      const count = (within, part = parts.at(-1)) => within.match(part)?.length ?? 0;
      if (parts.some((part) => count(`${heading} ${text}`, part) === 0)) return 0;
      if (heading.startsWith(`${words} `) && /^\d/.test(words)) sum += 100;
      if (count(heading) > 0) sum += 10;
      if (count(terms) > 0) sum += 14;
      if (parts.length > 1 && text.includes(words)) sum += 10;
      sum += Math.min(count(text), 6);
      const spans = text.split(`⟦${words}⟧`).length - 1;
      sum += 3 * Math.min(spans, 4);
      // These two pages say in short what each name and each piece of syntax does.
      const table = /^\w/.test(words) ? "reference-library" : "reference-syntax";
      if (spans > 0 && address.startsWith(table)) sum += 20;
    }
    return sum;
  }

  /** Where the terms stand in `text`, as pairs of offsets, in order. */
  placesIn(text) {
    return this.#terms
      .flatMap(({ parts }) => parts.flatMap((part) => [...text.matchAll(part)]))
      .map((match) => [match.index, match.index + match[0].length])
      .sort((a, b) => a[0] - b[0]);
  }
}
