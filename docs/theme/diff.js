// The switch "Old and new side by side" on a stage's diff, which is remembered.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const key = "rx-diff";
  const input = document.querySelector(".rx-split input");
  if (!input) return;
  const apply = () =>
    document.documentElement.classList.toggle("rx-splitting", input.checked);

  input.addEventListener("change", () => {
    // Every listing changes its height, so keep the reader at the one that they were on.
    const parts = [...document.querySelectorAll("main :is(h2, p, figure)")];
    const place = parts.find((part) => part.getBoundingClientRect().bottom > 0);
    const top = place?.getBoundingClientRect().top;
    apply();
    if (place) scrollBy(0, place.getBoundingClientRect().top - top);
    try {
      localStorage.setItem(key, input.checked ? "split" : "unified");
    } catch {
      // With no storage, the choice lasts for this page.
    }
  });
  try {
    input.checked = localStorage.getItem(key) === "split";
  } catch {
    // As above.
  }
  apply();
});
