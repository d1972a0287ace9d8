// The parts of the stepper. Each shows its share of one step, as scene.hpp describes it.
// A user's characters only ever become text nodes.
/* global Zoom */
/* exported StepViews */
const StepViews = (() => {
  "use strict";

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className) made.className = className;
    made.append(...children);
    return made;
  }

  function shape(tag, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes))
      made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  /** Lets the keyboard reach `box`, once it has something to scroll to. */
  function offerFocus(box) {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = box;
    if (scrollWidth > clientWidth || scrollHeight > clientHeight) box.tabIndex = 0;
  }

  /**
   * How far to scroll so that `begin` to `end` is in the middle of `from` to `to`, unless
   * it is there already. Of what is too long, the beginning goes in the middle.
   */
  function distance(begin, end, from, to) {
    if (from <= begin && end <= to) return 0;
    const point = end - begin <= to - from ? (begin + end) / 2 : begin;
    return point - (from + to) / 2;
  }

  /**
   * Scrolls `box`, and nothing around it, until `inside` can be seen. Something may cover
   * the first pixels of the box, from its left and its top.
   */
  function reveal(box, inside, covered = { left: 0, top: 0 }) {
    const outer = box.getBoundingClientRect();
    const inner = inside.getBoundingClientRect();
    const left = outer.left + box.clientLeft;
    const top = outer.top + box.clientTop;
    box.scrollBy(
      distance(inner.left, inner.right, left + covered.left, left + box.clientWidth),
      distance(inner.top, inner.bottom, top + covered.top, top + box.clientHeight),
    );
    offerFocus(box);
  }

  /** A phrase is words and quoted characters in turn. */
  const phrase = (parts) => parts.map((p, i) => (i % 2 ? element("code", "", p) : p));

  const cell = (shown) => element("span", /^(\\.|␣)/.test(shown) ? "escaped" : "", shown);

  function fillText(box, characters) {
    const end = element("span", "end", element("small", "", "end"));
    box.replaceChildren(...characters.map(cell), end);
  }

  /** A picture's name, with what tells its stepper from the others on the page. */
  function pictureName(root, name) {
    const which = root.closest("[data-which]")?.dataset.which;
    return which ? `${name} (${which})` : name;
  }

  /** Lets a picture grow a little to fill its box, and shrink while it can be read. */
  function setPicture(box, picture) {
    if (!box.matches(".zoomable")) new Zoom(box);
    // An enlargement suits only the picture that it was chosen for.
    const extent = (each) => each?.getAttribute("viewBox");
    if (extent(picture) !== extent(box.firstElementChild)) Zoom.reset(box);
    box.replaceChildren(picture);
    const width = picture.viewBox?.baseVal.width;
    box.previousElementSibling.hidden = !width;
    if (!width) return;
    picture.style.maxWidth = `${width * 1.2}px`;
    picture.style.minWidth = `${width * 0.66}px`;
  }

  /** `picture` is the scene's SVG, or a note that stands in for it. */
  function load(root, scene, picture) {
    const box = root.querySelector(".picture");
    box.ariaLabel = pictureName(root, "The machine");
    setPicture(box, picture);
    fillText(root.querySelector(".text"), scene.text);
    for (const each of root.querySelectorAll("[data-needs]")) {
      each.hidden = !picture.querySelector(each.dataset.needs);
    }
    root.querySelector(".active-caption").textContent = scene.hasThreads
      ? "Active, preferred first"
      : "Current state";
  }

  /** Scrolls a long pattern to the part that is underlined. */
  function revealUsed(root) {
    const box = root.querySelector(".pattern");
    const used = box.querySelector(".used");
    if (used) reveal(box, used);
  }

  function showPattern(root, scene, step) {
    const cells = [...root.querySelector(".pattern").children];
    for (const each of cells) each.classList.remove("used", "crossed");
    for (const { begin, end, isBare } of step.taken.map((i) => scene.arrows[i])) {
      const name = isBare ? "crossed" : "used";
      for (const each of cells.slice(begin, end)) each.classList.add(name);
    }
    revealUsed(root);
  }

  function showText(box, step) {
    const { begin, end } = step.match ?? {};
    [...box.children].forEach(({ classList }, index) => {
      classList.toggle("consumed", index < step.at);
      classList.toggle("current", index === step.at);
      classList.toggle("matched", begin <= index && index < end);
      classList.toggle("matched-before", begin === index && end === index);
    });
    if (step.at !== null) reveal(box, box.children[step.at]);
  }

  function addBadge(state, kind, label) {
    const { cx, cy, rx, ry } = state.querySelector("ellipse");
    const width = 8 + 7 * label.length;
    const x = cx.baseVal.value + (kind === "cross" ? -0.75 : 0.75) * rx.baseVal.value;
    const y = cy.baseVal.value - ry.baseVal.value + 1;
    const rect = shape("rect", {
      x: x - width / 2,
      y: y - 7.5,
      width,
      height: 15,
      rx: 7.5,
    });
    const text = shape("text", { x, y: y + 3.5 }, label);
    state.append(shape("g", { class: `badge ${kind}` }, rect, text));
  }

  function showArrows(picture, step) {
    const arrow = (index) => picture.querySelector(`[data-arrow="${index}"]`);
    // Accepting has an arrow only where it needs a label.
    for (const index of step.taken) arrow(index)?.classList.add("taken");
    for (const index of step.refused) arrow(index).classList.add("refused");
    for (const index of step.blocked) arrow(index).classList.add("blocked");
  }

  function showStates(picture, scene, step) {
    const mark = (number, name) => {
      const state = picture.querySelector(`[data-state="${number}"]`);
      state.classList.add(name);
      return state;
    };
    for (const index of step.taken) mark(scene.arrows[index].from, "passed");
    for (const number of new Set(step.ended.map(({ state }) => state))) {
      addBadge(mark(number, "ended"), "cross", "✕");
    }
    const active = step.active.map(({ state }) => state);
    for (const number of new Set(active)) {
      const state = mark(number, "active");
      if (active.length > 1) addBadge(state, "order", `#${active.indexOf(number) + 1}`);
    }
    if (step.accepted !== null && !active.includes(step.accepted)) {
      addBadge(mark(step.accepted, "accepted"), "tick", "✓");
    }
    const focus = active[0] ?? step.accepted ?? step.ended[0]?.state ?? 0;
    reveal(picture, picture.querySelector(`[data-state="${focus}"]`));
  }

  function showPicture(root, scene, step) {
    const picture = root.querySelector(".picture");
    if (!picture.querySelector(".rx-machine")) return;
    for (const each of picture.querySelectorAll(".badge")) each.remove();
    for (const { classList } of picture.querySelectorAll(".state, .arrow")) {
      classList.remove("taken", "refused", "blocked");
      classList.remove("passed", "ended", "active", "accepted");
    }
    showArrows(picture, step);
    showStates(picture, scene, step);
  }

  function excerpt(scene, begin, end) {
    if (begin === end) return element("i", "", "empty");
    const cells = scene.text.slice(begin, end);
    if (cells.length > 24) cells.splice(10, cells.length - 20, "…");
    return element("code", "", cells.join(""));
  }

  function groups(scene, thread) {
    return thread.groups.map(({ name, begin, end, open }) => {
      const value = begin === null ? ["not set"] : [excerpt(scene, begin, end)];
      return element("span", "group", `group ${name}: `, ...value, open ? " so far" : "");
    });
  }

  const sign = (label) => element("span", "sign", label);

  function fillList(list, items) {
    list.replaceChildren(...(items.length ? items : [element("li", "none", "none")]));
  }

  function showLists(root, scene, step) {
    fillList(
      root.querySelector(".active-list"),
      step.active.map((thread, index) => {
        const { state, begin, end } = thread;
        const read = begin === end ? [] : [", after ", excerpt(scene, begin, end)];
        const order = sign(scene.hasThreads ? `#${index + 1}` : "●");
        return element(
          "li",
          "",
          order,
          `state ${state}`,
          ...read,
          ...groups(scene, thread),
        );
      }),
    );
    fillList(
      root.querySelector(".ended-list"),
      step.ended.map(({ state, why, isNew }) => {
        const whose = isNew ? [element("span", "none", " (new)")] : [];
        return element("li", "", sign("✕"), `state ${state} `, ...phrase(why), ...whose);
      }),
    );
  }

  function showMatch(root, scene, step) {
    const isLast = step === scene.steps.at(-1);
    root.querySelector(".match-caption").textContent = isLast
      ? "Match"
      : "Best match so far";
    const best = root.querySelector(".best");
    if (!step.match) return best.replaceChildren(element("span", "none", "none"));
    const { begin, end } = step.match;
    const bytes = ` at ${scene.offsets[begin]}..${scene.offsets[end]}`;
    best.replaceChildren(
      sign("✓"),
      excerpt(scene, begin, end),
      bytes,
      ...groups(scene, step.match),
    );
  }

  /** The sentence and the lists, which are all that changes height from step to step. */
  function showAccount(root, scene, step) {
    root.querySelector(".sentence").replaceChildren(...phrase(step.sentence));
    showLists(root, scene, step);
    showMatch(root, scene, step);
  }

  function show(root, scene, number) {
    const step = scene.steps[number];
    showAccount(root, scene, step);
    showPattern(root, scene, step);
    showText(root.querySelector(".text"), step);
    showPicture(root, scene, step);
    root.querySelectorAll(".lists :is(ol, ul)").forEach(offerFocus);
  }

  const parts = { element, cell, phrase, fillText, showText, pictureName, setPicture };
  return { load, show, showAccount, ...parts, offerFocus, reveal, revealUsed };
})();
