// The switch "Hide our code", which is remembered from page to page.
/* global Memory */
"use strict";

(() => {
  const root = document.documentElement.classList;
  let isHiding;

  /** It is first called before the page has a body, so that no code flashes past. */
  function apply(choice) {
    isHiding = choice === "hidden";
    root.toggle("rx-hiding", isHiding);
    if (document.body) fold();
  }

  function fold() {
    document.querySelector(".rx-hide input").checked = isHiding;
    for (const each of document.querySelectorAll(".rx-ours")) each.open = !isHiding;
  }

  /** A link to a place in our code opens that one fold. */
  function showTarget() {
    const target = document.querySelector(":target");
    const ours = target?.closest(".rx-ours");
    if (!ours || ours.open) return;
    ours.open = true;
    target.scrollIntoView();
  }

  const choose = Memory.choice("rx-code", apply);

  // The frame answers only when the page is already in sight, and it may have no
  // storage. So at file://, links carry the choice too.
  const address = new URL(location.href);
  if (address.searchParams.has("rx-code")) {
    choose(address.searchParams.get("rx-code"));
    address.searchParams.delete("rx-code");
    history.replaceState(null, "", address);
  }

  function carryChoice({ target }) {
    const link = target.closest?.("a[href]");
    const isToPage = /^[\w-]+\.html([?#]|$)/.test(link?.getAttribute("href"));
    if (!isToPage || location.protocol !== "file:") return;
    if (link.pathname === location.pathname) return;
    const [, page, anchor = ""] = /^([^?#]*)[^#]*(#.*)?/.exec(link.getAttribute("href"));
    link.href = page + (isHiding ? "?rx-code=hidden" : "") + anchor;
  }

  document.addEventListener("DOMContentLoaded", () => {
    const label = document.querySelector(".rx-hide");
    label.hidden = false;
    label.addEventListener("change", ({ target }) => {
      choose(target.checked ? "hidden" : "shown");
    });
    for (const link of document.querySelectorAll(".rx-sections a")) {
      const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
      link.parentElement.classList.toggle("rx-in-ours", !!heading?.closest(".rx-ours"));
    }
    fold();
    root.add("rx-folded");
    window.addEventListener("load", showTarget);
    window.addEventListener("hashchange", showTarget);
    document.addEventListener("click", carryChoice);
    document.addEventListener("auxclick", carryChoice);
  });
})();
