// Shows a step of any algorithm, as ../record/painting.hpp describes it, for a Stepper.
// A user's characters only ever become text nodes.
/* global StepViews */
/* exported PanelViews */
const PanelViews = (() => {
  "use strict";

  const { element, phrase, reveal, fillText, showText, setPicture } = StepViews;

  /** In pixels. It is a little less than the height of a box in panels.css. */
  const tallest = 345;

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

  function makePanel({ title, svg, hasText }, scene) {
    const panel = element("section", "panel", element("h2", "caption", title));
    if (svg) {
      const box = panel.appendChild(element("div", "picture"));
      Object.assign(box, { role: "group", ariaLabel: title });
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      setPicture(box, picture.documentElement);
      // Both panels should be in sight at once, so a tall picture shrinks sooner.
      const { width, height } = box.firstChild.viewBox.baseVal;
      box.firstChild.style.maxWidth = `${width * Math.min(1, tallest / height)}px`;
      panel.style.flexBasis = `${width * 0.8}px`;
    }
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
    const panels = scene.panels.map((panel) => makePanel(panel, scene));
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
    if (focus) reveal(box, focus);
  }

  function showLists(panel, lists) {
    const rows = lists.map(({ title, chips }) => {
      const items = chips.map(([text, look]) => element("li", look, text));
      if (!items.length) items.push(element("li", "none", "none"));
      return [element("span", "caption", title), element("ol", "", ...items)];
    });
    panel.querySelector(".chips").replaceChildren(...rows.flat());
    for (const [, list] of rows) {
      reveal(list, list.querySelector(".now, .good") ?? list.lastChild);
    }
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
    [...root.querySelector(".panels").children].forEach((panel, index) => {
      const { lives, hasText } = scene.panels[index];
      const frame = step.frames[index];
      showPicture(panel, lives, frame.looks, number);
      if (hasText) showText(panel.querySelector(".text"), frame);
      showLists(panel, frame.lists);
    });
  }

  return { load, show, showAccount };
})();
