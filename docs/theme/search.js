// Searches the book as the reader types. The index is loaded when it is first needed.
/* global Query */
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const mostResults = 30;
  // How far a text is folded away, as site/search.py numbers it.
  const [open, ours, folded] = [0, 1, 2];
  const form = document.querySelector(".rx-search");
  const input = form.querySelector("input");
  const results = form.querySelector(".rx-results");
  const unfold = results.querySelector("button");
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

  /** What can be seen of a section, if folds are open as far as `deepest`. */
  function seen(section, deepest) {
    const texts = section.texts.filter(([fold]) => fold <= deepest);
    const text = texts.map(([, words]) => words).join(" ");
    if (section.fold <= deepest) return { ...section, text };
    return { ...section, address: section.address.split("#")[0], heading: "", text };
  }

  function best(all, query, deepest) {
    return all
      .map((section) => seen(section, deepest))
      .map((section) => ({ ...section, score: query.score(section) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  }

  const bare = (text) => text.replace(/[⟦⟧]/g, "");

  function marked(text, places, from = 0, to = text.length) {
    const nodes = [];
    for (const [begin, end] of places) {
      if (begin < from || end > to) continue;
      nodes.push(bare(text.slice(from, begin)));
      nodes.push(element("mark", bare(text.slice(begin, end))));
      from = end;
    }
    return [...nodes, bare(text.slice(from, to))];
  }

  function excerpt(text, places) {
    const begin = text.lastIndexOf(" ", (places[0]?.[0] ?? 0) - 40) + 1;
    const end = text.indexOf(" ", begin + 130);
    const near = marked(text, places, begin, end < 0 ? undefined : end);
    return [begin > 0 ? "… " : "", ...near, end < 0 ? "" : " …"];
  }

  function item({ address, page, heading, text }, query) {
    const link = element(
      "a",
      element("small", bare(page)),
      element("b", ...marked(heading, query.placesIn(heading))),
      element("span", ...excerpt(text, query.placesIn(text))),
    );
    return element("li", Object.assign(link, { href: address }));
  }

  function summary(count) {
    if (count === 0) return "No section has all of those words.";
    if (count > mostResults) return `The best ${mostResults} of ${count} sections`;
    return count === 1 ? "1 section" : `${count} sections`;
  }

  /** Hints, answers and solutions are shown only if the reader asks, each time. */
  async function search(isUnfolded = false) {
    const all = await loadSections();
    const query = new Query(input.value);
    results.hidden = query.isEmpty;
    if (query.isEmpty) return;
    const isHiding = document.documentElement.matches(".rx-hiding");
    const everything = best(all ?? [], query, folded);
    const deepest = isHiding ? open : ours;
    const found = isUnfolded ? everything : best(all ?? [], query, deepest);
    const items = found.slice(0, mostResults).map((section) => item(section, query));
    results.querySelector("ol").replaceChildren(...items);
    results.querySelector("p").textContent = all
      ? summary(found.length)
      : "The file search-index.js is missing. Build the book again.";
    const more = everything.length - found.length;
    const where = `${isHiding ? "our code, " : ""}hints, answers and solutions`;
    unfold.textContent = `Show ${more} more, from ${where}`;
    unfold.hidden = more === 0;
  }

  function moveFocus(by) {
    const places = [input, ...results.querySelectorAll("button:not([hidden]), a")];
    places[places.indexOf(document.activeElement) + by]?.focus();
  }

  form.hidden = false;
  input.addEventListener("input", () => search());
  input.addEventListener("focus", () => results.hidden && search());
  unfold.addEventListener("click", async () => {
    await search(true);
    results.querySelector("a").focus();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    moveFocus(1);
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      moveFocus(event.key === "ArrowDown" ? 1 : -1);
    }
  });
  document.addEventListener("focusin", ({ target }) => {
    if (!form.contains(target)) results.hidden = true;
  });
  document.addEventListener("click", ({ target }) => {
    if (!form.contains(target) || target.closest("a")) results.hidden = true;
  });
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && !results.hidden) input.value = "";
    else if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.focus();
    search();
  });
});
