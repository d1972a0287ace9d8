// Fits each stepper's frame to its content, brings the current page into the contents'
// view, lets each still picture be enlarged, and opens the folds for printing.
/* global Names, Zoom */
"use strict";

window.addEventListener("message", ({ source, data }) => {
  if (!Number.isFinite(data?.rxHeight)) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === source) frame.style.height = `${data.rxHeight}px`;
  }
});

document.addEventListener("DOMContentLoaded", () => {
  const contents = document.getElementById("rx-contents");
  const current = contents.querySelector("[aria-current]")?.parentElement;
  function showCurrentPage() {
    if (!current) return;
    const inner = current.getBoundingClientRect();
    const outer = contents.getBoundingClientRect();
    if (inner.bottom <= outer.bottom) return;
    const room = Math.max(outer.height - inner.height, 0);
    contents.scrollTop += inner.top - outer.top - room / 2;
  }
  showCurrentPage();

  const menu = document.querySelector(".rx-menu");
  menu.addEventListener("click", () => {
    menu.setAttribute("aria-expanded", menu.getAttribute("aria-expanded") === "false");
    showCurrentPage();
  });
  for (const image of document.querySelectorAll("main img")) {
    const frame = Object.assign(document.createElement("div"), { className: "rx-zoom" });
    const box = frame.appendChild(document.createElement("div"));
    Object.assign(box, { role: "group", ariaLabel: Names.of(image) });
    image.replaceWith(frame);
    box.append(image);
    new Zoom(box);
  }
});

// What "Hide our code" has folded stays so.
window.addEventListener("beforeprint", () => {
  const folds = document.querySelectorAll("main details:not([open], .rx-ours)");
  for (const fold of folds) fold.open = true;
  const close = () => folds.forEach((fold) => (fold.open = false));
  window.addEventListener("afterprint", close, { once: true });
});
