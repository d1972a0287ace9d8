// Remembers where the reader is. It ticks the pages that they have read to the
// end, and on the front page offers to go on from where they stopped.
/* global Memory */
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const addressOf = (link) => link?.getAttribute("href").replace(/\?[^#]*/, "");
  const here = document.querySelector('meta[name="rx-page"]').content;
  const isFront = here === "index.html";
  const entries = [...document.querySelectorAll("#rx-contents a")];
  // Looking something up does not move the place.
  const isOnPath = (page) => /^(stage|exercises|details)-/.test(page);
  let offer, offered, timer;

  /** The page, and the last heading to have passed the upper third of the window. */
  function position() {
    const headings = document.querySelectorAll("main :is(h2, h3)[id]");
    const isPassed = (heading) =>
      heading.checkVisibility?.() !== false &&
      heading.getBoundingClientRect().top < innerHeight / 3;
    const heading = [...headings].findLast(isPassed);
    return heading ? `${here}#${heading.id}` : here;
  }

  function report() {
    const last = position();
    const end = document.querySelector("main").getBoundingClientRect().bottom;
    const isRead = end < innerHeight && !isFront;
    const next = addressOf(document.querySelector("a[rel=next]"));
    const stop = isRead && isOnPath(next) ? next : last;
    Memory.tell({ last, stop: isOnPath(here) ? stop : null, read: isRead ? [here] : [] });
  }

  function offerToContinue(stop) {
    offer?.remove();
    offered = stop;
    const entry = entries.find((each) => addressOf(each) === stop?.split("#")[0]);
    if (!entry) return;
    const title = [...entry.children].map((part) => part.textContent).join(" ");
    const make = (tag, own) => Object.assign(document.createElement(tag), own);
    const forget = make("button", { textContent: "Forget my place" });
    forget.addEventListener("click", () => Memory.tell({ forget: true }));
    offer = make("div", { className: "rx-place" });
    offer.append(make("a", { href: stop, textContent: `Continue: ${title}` }), forget);
    document.querySelector(".rx-article").before(offer);
  }

  function show({ stop, read }) {
    const listed = isFront ? document.querySelectorAll("#contents ~ ul a") : [];
    for (const link of [...entries, ...listed]) {
      link.classList.toggle("rx-read", read.includes(addressOf(link)));
    }
    if (isFront && stop !== offered) offerToContinue(stop);
  }

  Memory.listen(show);
  window.addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(report, 150);
  });
  window.addEventListener("pageshow", report);
  window.addEventListener("focus", report);
  document.addEventListener("click", report, { capture: true });
  report();
});
