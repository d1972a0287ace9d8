// The switch "Old and new side by side" on a stage's diff, which is remembered.
/* global Memory */
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const input = document.querySelector(".rx-split input");
  if (!input) return;

  const choose = Memory.choice("rx-diff", (choice) => {
    // Every listing changes its height, so keep the reader at the one that they were on.
    const parts = [...document.querySelectorAll("main :is(h2, p, figure)")];
    const place = parts.find((part) => part.getBoundingClientRect().bottom > 0);
    const top = place?.getBoundingClientRect().top;
    input.checked = choice === "split";
    document.documentElement.classList.toggle("rx-splitting", input.checked);
    if (place && scrollY > 0) scrollBy(0, place.getBoundingClientRect().top - top);
  });
  input.addEventListener("change", () => choose(input.checked ? "split" : "unified"));
});
