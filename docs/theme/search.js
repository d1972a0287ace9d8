// Searches the book as the reader types. The index is loaded when it is first needed.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const mostResults = 30;
  const form = document.querySelector(".rx-search");
  const input = form.querySelector("input");
  const results = form.querySelector(".rx-results");
  let sections = null;

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function loadSections() {
    sections ??= new Promise((resolve) => {
      const script = Object.assign(element("script"), { src: "search-index.js" });
      script.onload = script.onerror = () => resolve(window.rxSections);
      document.head.append(script);
    });
    return sections;
  }

  /** A word is plain text. It must begin a word of the book, and may be a plural. */
  function patternFor(word) {
    const stem = word.replace(/^([a-z]{3,}[^s])s$/i, "$1");
    const start = /^[a-z]/i.test(stem) ? "(?<![a-z])" : "";
    return start + stem.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  }

  /** Every word must be there. A definition counts most, then a heading. */
  function score([address, , heading, terms, text], patterns) {
    let sum = address.startsWith("stage-") ? 4 : 0;
    for (const pattern of patterns) {
      const count = (words) => words.match(pattern)?.length ?? 0;
      if (count(heading) + count(text) === 0) return 0;
      if (count(heading) > 0) sum += 10;
      if (count(terms) > 0) sum += 14;
      sum += Math.min(count(text), 6);
    }
    return sum;
  }

  /** `any` has one group, so splitting by it gives what it matches at the odd places. */
  const marked = (words, any) =>
    words.split(any).map((part, index) => (index % 2 ? element("mark", part) : part));

  function item([address, page, heading, , text], any) {
    const begin = text.lastIndexOf(" ", text.search(any) - 40) + 1;
    const end = text.indexOf(" ", begin + 130);
    const near = text.slice(begin, end < 0 ? undefined : end);
    const excerpt = (begin > 0 ? "… " : "") + near + (end < 0 ? "" : " …");
    const link = element(
      "a",
      element("small", page),
      element("b", ...marked(heading, any)),
      element("span", ...marked(excerpt, any)),
    );
    return element("li", Object.assign(link, { href: address }));
  }

  function summary(count) {
    if (count === 0) return "No section has all of those words.";
    if (count > mostResults) return `The best ${mostResults} of ${count} sections`;
    return count === 1 ? "1 section" : `${count} sections`;
  }

  async function search() {
    const all = await loadSections();
    const sources = input.value.split(/\s+/).filter(Boolean).map(patternFor);
    const patterns = sources.map((source) => new RegExp(source, "gi"));
    const found = (patterns.length && all ? all : [])
      .map((section) => ({ section, score: score(section, patterns) }))
      .filter((each) => each.score > 0)
      .sort((a, b) => b.score - a.score);
    const any = new RegExp(`(${sources.join("|")})`, "i");
    const items = found.slice(0, mostResults).map(({ section }) => item(section, any));
    results.querySelector("ol").replaceChildren(...items);
    results.querySelector("p").textContent = all
      ? summary(found.length)
      : "The file search-index.js is missing. Build the book again.";
    results.hidden = patterns.length === 0;
  }

  function moveFocus(by) {
    const places = [input, ...results.querySelectorAll("a")];
    places[places.indexOf(document.activeElement) + by]?.focus();
  }

  form.hidden = false;
  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    moveFocus(1);
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      input.value = "";
      input.focus();
      search();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      moveFocus(event.key === "ArrowDown" ? 1 : -1);
    }
  });
  document.addEventListener("click", ({ target }) => {
    if (!form.contains(target) || target.closest("a")) results.hidden = true;
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
  });
});
