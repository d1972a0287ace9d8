// The switch "Hide our code", which is remembered from page to page.
"use strict";

(() => {
  const key = "rx-code";
  // A browser may give each page at file:// its own storage, so links carry the choice.
  const address = new URL(location.href);
  let choice = address.searchParams.get(key);
  try {
    if (choice) localStorage.setItem(key, choice);
    choice ??= localStorage.getItem(key);
  } catch {
    // With no storage, links still carry it.
  }
  if (address.searchParams.has(key)) {
    address.searchParams.delete(key);
    history.replaceState(null, "", address);
  }
  const root = document.documentElement.classList;
  root.toggle("rx-hiding", choice === "hidden");

  function choose(chosen) {
    choice = chosen;
    root.toggle("rx-hiding", choice === "hidden");
    document.querySelector(".rx-hide input").checked = choice === "hidden";
    for (const fold of document.querySelectorAll(".rx-ours")) {
      fold.open = choice !== "hidden";
    }
  }

  /** A link to a place in our code opens that one fold. */
  function showTarget() {
    const target = document.querySelector(":target");
    const fold = target?.closest(".rx-ours");
    if (!fold || fold.open) return;
    fold.open = true;
    target.scrollIntoView();
  }

  function carryChoice({ target }) {
    const link = target.closest?.("a[href]");
    const isToPage = /^[\w-]+\.html([?#]|$)/.test(link?.getAttribute("href"));
    if (!choice || !isToPage || location.protocol !== "file:") return;
    if (link.pathname === location.pathname) return;
    const [page, anchor] = link.getAttribute("href").split("#");
    link.href = `${page.split("?")[0]}?${key}=${choice}${anchor ? `#${anchor}` : ""}`;
  }

  document.addEventListener("DOMContentLoaded", () => {
    const label = document.querySelector(".rx-hide");
    label.hidden = false;
    label.addEventListener("change", ({ target }) => {
      choose(target.checked ? "hidden" : "shown");
      try {
        localStorage.setItem(key, choice);
      } catch {
        // As above.
      }
    });
    for (const link of document.querySelectorAll(".rx-sections a")) {
      const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
      link.parentElement.classList.toggle("rx-in-ours", !!heading?.closest(".rx-ours"));
    }
    choose(choice);
    root.add("rx-folded");
    window.addEventListener("load", showTarget);
    window.addEventListener("hashchange", showTarget);
    window.addEventListener("storage", (event) => {
      if (event.key === key) choose(event.newValue);
    });
    document.addEventListener("click", carryChoice);
    document.addEventListener("auxclick", carryChoice);
  });
})();
