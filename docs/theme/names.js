// Names the listings, tables and pictures, so that a screen reader can tell them apart.
/* exported Names */
"use strict";

const Names = (() => {
  const kinds = [
    ["img", "Picture"],
    ["table", "Table"],
    [".rx-wrong-way *", "Wrong way"],
    [":has(.rx-sign)", "Listing"],
    [":has(.command)", "Transcript"],
    ["*", "Code"],
  ];
  let names = null;

  function nameAll() {
    const counts = {};
    const blocks = [...document.querySelectorAll("main :is(.rx-code, table, img)")];
    const named = blocks.map((block) => {
      const [, kind] = kinds.find(([selector]) => block.matches(selector));
      counts[kind] = (counts[kind] ?? 0) + 1;
      return [block, `${kind} ${counts[kind]}`];
    });
    return new Map(named);
  }

  /** Like "Listing 3". No two on a page have the same. */
  const of = (block) => (names ??= nameAll()).get(block);

  /** Only what scrolls needs the keyboard. */
  function offerTabStops(changes) {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    const sizes = new ResizeObserver(offerTabStops);
    for (const block of document.querySelectorAll("main :is(.rx-code, table)")) {
      const file = block.closest(".rx-listing")?.querySelector(".rx-caption code");
      block.ariaLabel = of(block) + (file ? `, ${file.textContent}` : "");
      if (block.matches("pre")) block.role = "group";
      sizes.observe(block);
    }
  });

  return { of };
})();
