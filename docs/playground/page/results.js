// Shows the parts of an answer from bridge/exports.cpp, all but the stepper.
/* global State, StepViews */
/* exported ResultViews */
const ResultViews = (() => {
  "use strict";

  const { element, reveal } = StepViews;
  const pagesThatAdd = JSON.parse(document.getElementById("pages").textContent);

  const figure = (count) => count.toLocaleString("en");
  const capitalised = (words) => words[0].toUpperCase() + words.slice(1);

  function showCounts(root, { states, transitions, epsilons, steps, tries }) {
    const count = (number, one, many, ...more) =>
      element(
        "span",
        "",
        element("b", "", figure(number)),
        ` ${number === 1 ? one : many}`,
        ...more,
      );
    const ofThem = epsilons ? ` (${figure(epsilons)} ε)` : "";
    const counts = [
      count(states, "state", "states"),
      count(transitions, "transition", "transitions", ofThem),
    ];
    if (steps !== null) {
      counts.push(
        count(steps, "step", "steps"),
        count(tries, "transition tried", "transitions tried"),
      );
    }
    root
      .querySelector(".counts")
      .replaceChildren(...counts.flatMap((c) => [" · ", c]).slice(1));
  }

  function matchCell(part) {
    if (!part) return element("td", "", element("small", "", "not set"));
    const shown = part.shown
      ? element("code", "", part.shown)
      : element("i", "", "empty");
    return element(
      "td",
      "",
      shown,
      " ",
      element("small", "", `${part.begin}..${part.end}`),
    );
  }

  function showMatches(root, { count, groups, first, pieces }) {
    const title =
      count === 1 ? "1 match" : count ? `${figure(count)} matches` : "No match";
    const cut =
      first.length < count ? `, of which the first ${first.length} are shown` : "";
    root.querySelector(".matches h3").textContent = title + cut;
    root
      .querySelector(".highlighted")
      .replaceChildren(
        ...pieces.map((piece, index) => (index % 2 ? element("mark", "", piece) : piece)),
      );
    const headings = ["Match, and its bytes", ...groups.map((name) => `Group ${name}`)];
    root.querySelector(".matches .scroller").hidden = count === 0;
    root
      .querySelector("table")
      .replaceChildren(
        element("tr", "", ...headings.map((heading) => element("th", "", heading))),
        ...first.map((match) => element("tr", "", ...match.map(matchCell))),
      );
  }

  function showReading(root, { tokenCount, tokens, tree, postfix }) {
    const items = tokens.map(({ kind, place }) =>
      element("li", "", element("code", "", place.shown), element("small", "", kind)),
    );
    const more = tokenCount - tokens.length;
    if (more) items.push(element("li", "", `and ${figure(more)} more`));
    if (!tokenCount) items.push(element("li", "", "none"));
    root.querySelector(".tokens").replaceChildren(...items);
    root.querySelector(".tree").textContent = tree;
    root.querySelector(".postfix").textContent =
      postfix ?? "There are no operators until v3.";
    root.querySelector(".postfix").classList.toggle("absent", postfix === null);
  }

  function showRefusals(root, refusals) {
    // The command line's advice on formats does not apply here.
    const sentences = refusals.map(
      (why) => `${capitalised(why.replace(/; try --.*/, ""))}.`,
    );
    root.querySelector(".refusals").textContent = sentences.join(" ");
  }

  function link(href, label) {
    return Object.assign(element("a", "", label), { href });
  }

  /** `stateIn(stage)` is the playground's state with this pane turned to that stage. */
  function linksToLaterStage(cause, stateIn) {
    const [, feature, stage] = /^([a-z ]+) arrives in v(\d)/.exec(cause) ?? [];
    if (!stage) return [];
    const page = pagesThatAdd[feature] ?? pagesThatAdd[`v${stage}`] ?? "index.html";
    return [
      element(
        "p",
        "",
        link(State.toFragment(stateIn(Number(stage))), `Try it in v${stage}`),
        link(`../${page}`, `Read how v${stage} adds it`),
      ),
    ];
  }

  function linksToSideTrip(cause) {
    const [trip] = /side trip [a-z-]+/.exec(cause) ?? [];
    if (!pagesThatAdd[trip]) return [];
    return [element("p", "", link(`../${pagesThatAdd[trip]}`, `Read the ${trip}`))];
  }

  /** Two lines: the pattern, and a caret under one of its characters. */
  function caretDisplay(lines) {
    const at = lines.lastIndexOf("^");
    const caret = element("span", "caret", "^");
    return element("pre", "", lines.slice(0, at), caret, lines.slice(at + 1));
  }

  function revealCarets(root) {
    for (const caret of root.querySelectorAll(".caret")) reveal(caret.parentNode, caret);
  }

  function showLaterView(root, stage, stateIn) {
    const name = stage === State.encore ? "the encore" : `v${stage}`;
    const there = link(State.toFragment(stateIn(stage)), `Watch it in ${name}`);
    root
      .querySelector(".refusals")
      .replaceChildren(`This algorithm arrives in ${name}. `, there);
  }

  function showError(root, { cause, caret }, stateIn) {
    root.querySelector(".counts").replaceChildren();
    root
      .querySelector(".error")
      .replaceChildren(
        ...(caret ? [caretDisplay(caret)] : []),
        element("p", "", element("b", "", "Error: "), cause),
        ...linksToLaterStage(cause, stateIn),
        ...linksToSideTrip(cause),
      );
    revealCarets(root);
  }

  function showNotes(root, notes) {
    root
      .querySelector(".surprises")
      .replaceChildren(
        ...notes.flatMap(({ cause, caret }) => [
          caretDisplay(caret),
          element("p", "", element("b", "", "Note: "), cause),
        ]),
      );
    revealCarets(root);
  }

  const messages = { showRefusals, showLaterView, showError, showNotes };
  return { showCounts, showMatches, showReading, ...messages };
})();
