// Fits each stepper's frame to its content, opens the contents on a phone, and lets each
// still picture be enlarged.
/* global Zoom */
"use strict";

window.addEventListener("message", ({ source, data }) => {
  if (!Number.isFinite(data?.rxHeight)) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === source) frame.style.height = `${data.rxHeight}px`;
  }
});

document.addEventListener("DOMContentLoaded", () => {
  const menu = document.querySelector(".rx-menu");
  menu.addEventListener("click", () => {
    menu.setAttribute("aria-expanded", menu.getAttribute("aria-expanded") === "false");
  });
  for (const image of document.querySelectorAll("main img")) {
    const frame = Object.assign(document.createElement("div"), { className: "rx-zoom" });
    const box = frame.appendChild(document.createElement("div"));
    Object.assign(box, { role: "group", ariaLabel: "A picture" });
    image.replaceWith(frame);
    box.append(image);
    new Zoom(box);
  }
});
