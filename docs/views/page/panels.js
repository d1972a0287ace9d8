// Shows a step of any algorithm, as ../record/painting.hpp describes it, for a Stepper.
// A user's characters only ever become text nodes.
/* global fitView, StepViews, Tables */
/* exported PanelViews */
const PanelViews = (() => {
  "use strict";

  const { element, phrase, reveal, fillText, showText, setPicture } = StepViews;

  /** The least share of its width that a table has. Its print is small to begin with. */
  const leastTableScale = 0.85;

  /** The looks that the picture scrolls to, the most urgent first. */
  const urgent = ".fresh, .dropped, .failed, .taken, .accepted, .active".split(", ");

  /** For each panel's element: its parts by name, and each one's own classes. */
  const partsOf = new WeakMap();

  function findParts(panel) {
    const parts = new Map();
    const named = "[data-part], [data-state], [data-arrow]";
    for (const each of panel.querySelectorAll(named)) {
      const { part, state, arrow } = each.dataset;
      const name = part ?? (state ? `s${state}` : `a${arrow}`);
      if (!parts.has(name)) parts.set(name, []);
      parts.get(name).push({ shape: each, classes: each.getAttribute("class") });
    }
    return parts;
  }

  function addPicture(panel, svg, name) {
    const box = panel.appendChild(element("div", "picture"));
    Object.assign(box, { role: "group", ariaLabel: name });
    const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    setPicture(box, picture);
    // A picture shrinks to the height of its box, as well as to the width.
    const { width, height } = picture.viewBox.baseVal;
    const widthAtTallest = `(var(--tallest) - 4px) * ${width / height}`;
    picture.style.maxWidth = `min(${width}px, ${widthAtTallest})`;
    panel.style.flexBasis = `calc(${width}px * var(--share))`;
    if (!Tables.isIn(box)) return;
    Tables.pinHeadings(box);
    picture.style.minWidth = `${width * leastTableScale}px`;
    // It scrolls to make room for another panel only at the least of fit.js's shares.
    const whole = width * leastTableScale + 4;
    panel.style.flexBasis = `min(${whole}px, ${2 * width}px * var(--share))`;
  }

  /** The playground may put off a machine's picture. */
  function makePanel(root, { title, svg, isPutOff, hasText }, scene) {
    const panel = element("section", "panel", element("h2", "caption", title));
    if (svg) addPicture(panel, svg, StepViews.pictureName(root, title));
    if (isPutOff) panel.append(element("p", "note", "The steps work with no picture."));
    if (hasText) {
      const text = Object.assign(element("div", "cells text"), { dir: "ltr" });
      fillText(text, scene.text);
      panel.append(element("div", "inputs", element("span", "caption", "Text"), text));
    }
    panel.append(element("div", "inputs chips"));
    partsOf.set(panel, findParts(panel));
    return panel;
  }

  function load(root, scene) {
    const panels = scene.panels.map((panel) => makePanel(root, panel, scene));
    root.querySelector(".panels").replaceChildren(...panels);
    const legend = scene.legend.map((words) => element("li", "", words));
    root.querySelector(".legend .own").replaceChildren(...legend);
  }

  function showPicture(panel, lives, looks, number) {
    const parts = partsOf.get(panel);
    const give = (name, look) =>
      parts.get(name)?.forEach(({ shape }) => shape.classList.add(look));
    for (const { shape, classes } of [...parts.values()].flat()) {
      shape.setAttribute("class", classes);
    }
    for (const [name, from, until] of lives) {
      if (number < from || number >= until) give(name, "absent");
    }
    for (const [look, names] of looks) for (const name of names) give(name, look);
    const box = panel.querySelector(".picture");
    const focus = urgent.map((look) => box?.querySelector(look)).find(Boolean);
    if (focus) reveal(box, focus, Tables.covered(box));
  }

  function showChips(list, chips) {
    const items = chips.map(([text, look]) => element("li", look, text));
    list.replaceChildren(...(items.length ? items : [element("li", "none", "none")]));
    const chip = list.querySelector(".now") ?? list.querySelector(".good");
    // A list grows at its end, and so does a long chip such as the postfix.
    list.scrollLeft = list.scrollWidth;
    if (chip && chip.offsetWidth <= list.clientWidth) reveal(list, chip);
    StepViews.offerFocus(list);
  }

  // The rows stay from step to step, since one may have the keyboard's focus.
  function showLists(panel, lists) {
    const rows = panel.querySelector(".chips");
    if (rows.children.length !== 2 * lists.length) {
      const row = () => [element("span", "caption"), element("ol")];
      rows.replaceChildren(...lists.flatMap(row));
    }
    lists.forEach(({ title, chips }, index) => {
      rows.children[2 * index].textContent = title;
      showChips(rows.children[2 * index + 1], chips);
    });
  }

  function showAccount(root, scene, step) {
    root.querySelector(".sentence").replaceChildren(...phrase(step.sentence));
  }

  function show(root, scene, number) {
    const step = scene.steps[number];
    showAccount(root, scene, step);
    [...root.querySelector(".pattern").children].forEach(({ classList }, index) => {
      classList.toggle("used", step.source.begin <= index && index < step.source.end);
    });
    StepViews.revealUsed(root);
    [...root.querySelector(".panels").children].forEach((panel, index) => {
      const { lives, hasText } = scene.panels[index];
      const frame = step.frames[index];
      showPicture(panel, lives, frame.looks, number);
      if (hasText) showText(panel.querySelector(".text"), frame);
      showLists(panel, frame.lists);
    });
  }

  return { load, show, showAccount, fit: fitView };
})();
