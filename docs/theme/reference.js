// Gives a page of a stage's reference the landmarks and names that Doxygen leaves out.
"use strict";

(() => {
  const source = (link) => `The source of ${link.nextElementSibling?.textContent}`;
  const attributes = {
    "#top": () => ({ role: "banner" }),
    "#side-nav": () => ({ role: "navigation", ariaLabel: "Contents" }),
    "#doc-content": () => ({ role: "main", tabIndex: 0 }),
    "#nav-path": () => ({ role: "contentinfo" }),
    "#MSearchField": () => ({ ariaLabel: "Search the names" }),
    "#MSearchResults": () => ({ title: "The names found" }),
    "#main-menu-state": () => ({ ariaLabel: "Menu" }),
    "a:has(> .icondoc)": (link) => ({ ariaLabel: source(link) }),
    ".memproto, div.fragment": (box) =>
      box.scrollWidth > box.clientWidth && {
        role: "group",
        ariaLabel: "Code",
        tabIndex: 0,
      },
  };

  // Doxygen's own scripts make the menu, at a moment that differs between its releases.
  function mend() {
    for (const [selector, attributesOf] of Object.entries(attributes)) {
      for (const each of document.querySelectorAll(selector)) {
        Object.assign(each, attributesOf(each));
      }
    }
  }

  window.addEventListener("load", () => {
    mend();
    const changes = { childList: true, subtree: true };
    new MutationObserver(mend).observe(document.getElementById("top"), changes);
  });
})();
